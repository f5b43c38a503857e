qualities: [6 MeV, 9 MeV, 12 MeV, 15 MeV, 16 MeV, 18 MeV, 20 MeV]
inputs:
  - name: k_Q
    min: 0.85
    # Wide enough for every chamber of TRS-398 Rev. 1 that is calibrated in Co-60, at the usual R50 of each beam.
    likely: {6 MeV: [0.915, 0.960], 9 MeV: [0.900, 0.945], 12 MeV: [0.890, 0.935], 15 MeV: [0.885, 0.930], 16 MeV: [0.885, 0.930], 18 MeV: [0.880, 0.925], 20 MeV: [0.880, 0.925]}
    components:
      - {label: Beam quality, standard: 0.73, source: "TRS-398 Rev. 1, electrons."}
components:
  - {group: Corrections, label: Recombination, standard: 0.21, source: Two-voltage method in a pulsed electron beam.}
  - {group: &setup Set-up, label: Depth, half_width: 1, unit: mm, distribution: triangular, sensitivity: 0.4, source: &measured The sensitivity was measured by moving the set-up.}
  - {group: *setup, label: Source-surface distance, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.45, source: *measured}
best:
  quality: 12 MeV
  entries: {k_Q: 0.91, PDD: 99.5}
