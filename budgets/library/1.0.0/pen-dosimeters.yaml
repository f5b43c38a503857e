include: [protection-measured, pen-dosimeter]
title: Pen dosimeters, against the reference chamber
inputs:  # the only record of the air in which the instrument stood
  - {name: T_ref, reported: true}
  - {name: p_ref, reported: true}
