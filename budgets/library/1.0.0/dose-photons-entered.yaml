include: [dose, photons, together]
title: Absorbed dose to water, photons, with k_s entered
inputs:
  - name: k_s
    label: Recombination factor
    min: 1
    max: 1.03
    reported: true
    group: Corrections
    components:
      - {label: Recombination, standard: 0.16, relative: true, source: Two-voltage method in a pulsed photon beam.}
best:
  entries: {k_s: 1.003}
