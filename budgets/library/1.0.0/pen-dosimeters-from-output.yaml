include: [protection-from-output, room, pen-dosimeter]
title: Pen dosimeters, against a source's output
