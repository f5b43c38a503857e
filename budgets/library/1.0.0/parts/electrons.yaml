qualities: [6 MeV, 9 MeV, 12 MeV, 15 MeV, 16 MeV, 18 MeV, 20 MeV]
inputs:
  - name: k_Q
    min: 0.85
    components:
      - {label: Beam quality, standard: 0.73, source: "TRS-398 Rev. 1, electrons."}
components:
  - {group: Corrections, label: Recombination, standard: 0.21, source: Two-voltage method in a pulsed electron beam.}
  - {group: &setup Set-up, label: Depth, half_width: 1, unit: mm, distribution: triangular, sensitivity: 0.4, source: &measured The sensitivity was measured by moving the set-up.}
  - {group: *setup, label: Source-surface distance, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.45, source: *measured}
best:
  quality: 12 MeV
  entries: {k_Q: 0.91, PDD: 99.5}
