include: [diagnostic]
title: Kerma-area product meters, by beam quality
method: The reference value is the air kerma times the field's area, measured on film in the same plane.
equations:
  - P_KA = K * w * l
  - N_KA = P_KA / (M * k_TP)
results:
  - {name: N_KA, label: Calibration coefficient for kerma-area product, units: [mGy·cm²/nC, "1"], min: 0}
intermediates:
  - {name: P_KA, label: Kerma-area product, units: [mGy·cm²]}
inputs:
  - {name: M, like: [nC, Gy·cm²]}
  - name: w
    label: Width of the field
    per: run
    unit: mm
    min: 1
    max: 500
    reported: true
    group: &field Field area
    components:
      - {label: Width of the field, half_width: 0.5, distribution: rectangular, source: &film The edge on film differs from the true edge by up to 0.5 mm.}
  - name: l
    label: Length of the field
    per: run
    unit: mm
    min: 1
    max: 500
    reported: true
    group: *field
    components:
      - {label: Length of the field, half_width: 0.5, distribution: rectangular, source: *film}
best:
  instrument: {unit: mGy·cm²}
  entries: {w: 7, l: 200}
