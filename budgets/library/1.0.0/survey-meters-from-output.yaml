include: [protection-from-output, room, survey-meter]
title: Survey meters by range, against a source's output
