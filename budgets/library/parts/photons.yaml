qualities: [4 MV, 6 MV, 8 MV, 10 MV, 15 MV, 18 MV]
inputs:  # wide enough for every chamber of TRS-398 Rev. 1, at the usual TPR20,10 of each beam
  - name: k_Q
    likely: {4 MV: [0.980, 1.005], 6 MV: [0.975, 1.005], 8 MV: [0.970, 1.000], 10 MV: [0.960, 0.995], 15 MV: [0.950, 0.990], 18 MV: [0.940, 0.985], 6 MV FFF: [0.975, 1.005], 10 MV FFF: [0.965, 1.000]}
components:
  - {group: &setup Set-up, label: Depth, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.6, source: &measured The sensitivity was measured by moving the set-up.}
  - {group: *setup, label: Source-surface distance, half_width: 0.5, unit: mm, distribution: triangular, sensitivity: 0.15, source: *measured}
  - {group: *setup, label: Field size, half_width: 2, unit: mm, distribution: triangular, sensitivity: 0.15, source: *measured}
best: {quality: 6 MV}
