include: [protection-measured, survey-meter]
title: Survey meters by range, against the reference chamber
equations:
  - k_TP_M = (T_ref + dT_ref) / T0_M * p0_M / (p_ref + dp_ref)
inputs:  # the only record of the air in which the instrument stood
  - {name: T_ref, reported: true}
  - {name: p_ref, reported: true}
