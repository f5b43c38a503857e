include: [protection-measured, survey-meter]
title: Survey meters by range, against the reference chamber
inputs:  # the only record of the air in which the instrument stood
  - {name: T_ref, reported: true}
  - {name: p_ref, reported: true}
