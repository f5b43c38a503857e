method: Recombination was found from readings at two voltages.
equations:
  - k_s = 1 + (M_1 / M_2 - 1) / (V_1 / V_2 - 1)
intermediates:
  - {name: k_s, label: Recombination factor, min: 1, max: 1.03}
inputs:
  - {name: V_1, label: Usual voltage, per: run, unit: V, magnitude: true, min: 100, max: 1000, reported: true}
  - {name: V_2, label: Lower voltage, per: run, unit: V, magnitude: true, min: 20, max: 500}
  - {name: M_1, label: At V_1, from: readings, unit: "{M}", magnitude: true, polarity_of: M, least: 2, group: &corrections Corrections, readings_label: Readings at the usual voltage, source: &mean Standard deviation of the mean.}
  - {name: M_2, label: At V_2, from: readings, unit: "{M}", magnitude: true, polarity_of: M, least: 2, group: *corrections, readings_label: Readings at the lower voltage, source: *mean}
components:
  - {group: *corrections, label: Recombination, standard: 0.16, source: "Two-voltage method in a pulsed photon beam, which holds while k_s is below 1.03."}
best:
  entries: {V_1: 300, V_2: 100, M_1: 1.4600 1.4602, M_2: 1.4520 1.4522}
