qualities: [4 MV, 6 MV, 8 MV, 10 MV, 15 MV, 18 MV]
components:
  - {group: &setup Set-up, label: Depth, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.6, source: &measured The sensitivity was measured by moving the set-up.}
  - {group: *setup, label: Source-surface distance, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.15, source: *measured}
  - {group: *setup, label: Field size, half_width: 2, unit: mm, distribution: triangular, sensitivity: 0.15, source: *measured}
best: {quality: 6 MV}
