include: [protection-measured, protection-chamber]
title: Protection-level chambers, against the reference chamber
