include: [diagnostic]
title: Diagnostic dosimeters, by beam quality
equations:
  - N_K = K / (M * k_TP)
results:
  - {name: N_K, label: Air-kerma calibration coefficient, units: [mGy/nC, Gy/Gy], min: 0}
