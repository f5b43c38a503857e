method: The reading was also corrected for the chamber's averaging over the peak of an unflattened beam.
qualities: [6 MV FFF, 10 MV FFF]
equations:
  - TPR = 1.2661 / J - 0.0595
  - k_vol = 1 + (0.0062 * TPR - 0.0036) * (d_0 / SDD)^2 * (L_c / L_0)^2
  - D = M * N * k_Q * k_TP * k_s * k_vol * n0 / n / PDD
intermediates:
  - {name: TPR, label: "Tissue-phantom ratio, 20 cm over 10 cm"}
  - {name: k_vol, label: Volume averaging}
inputs:
  - name: J
    label: Ionisation at 10 cm over that at 20 cm
    min: 1.4
    max: 2.1
    group: &volume Volume averaging
    components:
      - {label: Ionisation ratio, standard: 0.17, relative: true, source: "Two readings, each with its own depth."}
  - name: SDD
    label: Source-detector distance
    per: run
    unit: cm
    min: 50
    max: 200
    group: *volume
    components:
      - {label: Distance, half_width: 0.05, distribution: triangular, source: As the source-surface distance.}
  - name: L_c
    label: Length of the cavity
    per: run
    unit: cm
    min: 0.1
    max: 3
    group: *volume
    components:
      - {label: Length of the cavity, half_width: 0.01, distribution: rectangular, source: The maker's tolerance.}
  - {name: d_0, label: The formula's distance, from: fixed, value: 100, unit: cm}
  - {name: L_0, label: The formula's unit of length, from: fixed, value: 1, unit: cm}
best:
  quality: 6 MV FFF
  entries: {J: 1.83, SDD: 110, L_c: 2.3}
