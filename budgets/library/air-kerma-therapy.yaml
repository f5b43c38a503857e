include: [therapy]
title: Air-kerma calibration coefficient N_K, therapy level
method: >-
  The chamber was calibrated by substitution, free in air and with its build-up cap. The air-kerma rate
  was measured with the laboratory's reference chamber, and the chamber under calibration was then put at
  the same point. Each reading that depends on the density of the air was corrected for it.
  No correction was made for recombination or polarity.
equations:
  - K_rate = N_ref * M_ref * k_TP_ref / t_ref
  - N_K = K_rate * t / (M * k_TP)
results:
  - {name: N_K, label: Air-kerma calibration coefficient, units: [mGy/nC, Gy/Gy], min: 0}
intermediates:
  - {name: K_rate, label: Air-kerma rate, units: [mGy/min], min: 10, max: 10000}
