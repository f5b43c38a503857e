method: >-
  Chamber and electrometer were calibrated apart, so the reading was also corrected with the electrometer's
  factor, and for polarity from readings at both signs of the voltage.
standards:
  - {name: electrometer, label: Electrometer, kind: electrometer}
equations:
  - k_pol = (abs(M_1) + abs(M_opp)) / (2 * abs(M_1))
  - D = M * N * k_Q * k_TP * k_s * k_pol * k_elec * n0 / n / PDD
intermediates:
  - {name: k_pol, label: Polarity factor, min: 0.97, max: 1.03}
inputs:
  - {name: M, of: electrometer, like: [nC]}
  - name: M_opp
    label: Opposite polarity
    from: readings
    of: electrometer
    unit: "{M}"
    least: 2
    group: &corrections Corrections
    readings_label: "Polarity, readings"
    source: Standard deviation of the mean.
    components:
      - {label: "Polarity, resolution", draw: [resolution], source: "One step of the display, taken as the half-width."}
  - name: k_elec
    label: Electrometer's factor
    from: certificate
    of: electrometer
    quantity: k_elec
    like: ["1"]
    min: 0.9
    max: 1.1
    group: *corrections
    components:
      - {label: Calibration of the electrometer, draw: [certificate], source: U/k on the certificate that was in force on the day.}
best:
  entries: {M: 27.20, L: 0.003, M_1: 27.20 27.21, M_2: 27.05 27.06, M_opp: -27.24 -27.25}
