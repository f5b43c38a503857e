include: [protection-from-output, protection-chamber]
title: Protection-level chambers, against a source's output
