document: Measurement certificate
performed_at: customer
method: >-
  The absorbed dose to water was measured in a water phantom with an ionisation chamber, following IAEA
  TRS-398. The reading was corrected for beam quality, air density and recombination, and taken to the depth
  of maximum dose with the percentage depth dose.
standards:
  - {name: chamber, label: Chamber, kind: chamber}
  - {name: thermometer, label: Thermometer, kind: thermometer}
  - {name: barometer, label: Barometer, kind: barometer}

equations:
  - k_TP = (T + dT) / T0 * p0 / (p + dp)
  - D = M * N * k_Q * k_TP * k_s * n0 / n / PDD

results:
  - {name: D, label: Absorbed dose to water per 100 MU, units: [Gy], min: 0.3, max: 3}
intermediates:
  - {name: k_TP, label: Air density}
air_density:
  - {factor: k_TP, of: chamber, temperature: T0, pressure: p0}
rounding: two-digits-up

inputs:
  - name: M
    label: Reading
    from: readings
    of: chamber
    like: [nC, Gy]
    magnitude: true
    least: 1
    type_a: single
    known: {percent: 0.0757, dof: 9}
    group: &reading Reading
    readings_label: Repeatability
    source: Standard deviation of one reading, from a series of ten.
    components:
      - {label: Electrometer range, draw: [specification], source: The maker's accuracy for the range in use.}
      - {label: Resolution, draw: [resolution], source: "One step of the display, taken as the half-width."}
      - {label: Leakage, half_width: L, distribution: rectangular, source: "Not subtracted, so all of it is the half-width."}
  - {name: L, label: Leakage during one reading, unit: "{M}"}
  - name: N
    label: Calibration coefficient
    from: certificate
    of: chamber
    quantity: N_D,w
    quality: Co-60
    magnitude: true
    group: &chamber Chamber
    components:
      - {label: Calibration, draw: [certificate], source: U/k on the certificate that was in force on the day.}
      - {label: Long-term stability, draw: [stability, history], source: "The maker's figure for a year, or else the spread of past calibrations."}
  - {name: T0, label: Reference temperature, from: reference_temperature, of: chamber, quantity: "N_D,w", quality: Co-60}
  - {name: p0, label: Reference pressure, from: reference_pressure, of: chamber, quantity: "N_D,w", quality: Co-60}
  - name: k_Q
    label: Beam quality factor
    min: 0.9
    max: 1.05
    reported: true
    group: *chamber
    components:
      - {label: Beam quality, standard: 0.62, relative: true, source: "TRS-398 Rev. 1, photons. The edition of 2000 gives 1.0 %."}
  - name: T
    label: Water temperature
    unit: °C
    min: 15
    max: 30
    reported: true
    of: thermometer
    group: &corrections Corrections
    components:
      - {label: Thermometer, draw: [specification], source: "The maker's accuracy: triangular for a scale, rectangular for a display."}
      - {label: Reading the thermometer, draw: [resolution], source: "One step, taken as the half-width."}
  - name: p
    label: Air pressure
    unit: kPa
    min: 70
    max: 110
    reported: true
    of: barometer
    group: *corrections
    components:
      - {label: Barometer, draw: [specification], source: "The maker's accuracy, its parts added."}
  - name: dT
    label: Thermometer's correction
    from: certificate
    of: thermometer
    quantity: correction
    at: T
    optional: true
    like: [Δ°C]
    min: -2
    max: 2
    group: Corrections
    components:
      - {label: Calibration of the thermometer, draw: [certificate], status: not_applicable, source: "U/k on its certificate, where that gives a correction."}
  - name: dp
    label: Barometer's correction
    from: certificate
    of: barometer
    quantity: correction
    at: p
    optional: true
    like: [kPa]
    min: -2
    max: 2
    group: Corrections
    components:
      - {label: Calibration of the barometer, draw: [certificate], status: not_applicable, source: "U/k on its certificate, where that gives a correction."}
  - name: PDD
    label: Depth dose
    from: readings
    unit: "%"
    min: 30
    max: 100
    least: 1
    known: {percent: 0.06, dof: 10}
    reported: true
    group: *corrections
    readings_label: Depth dose
    source: Standard deviation of the mean of eleven scans.
  - {name: n, label: Monitor units given, unit: MU, min: 1, max: 10000, reported: true}
  - {name: n0, label: Monitor units reported for, from: fixed, value: 100, unit: MU}

components:
  - {group: Set-up, label: Other sources, standard: 0.2, source: "An allowance for what is not listed, such as humidity."}
best:
  entries: {M: 1.460, L: 0.000167, k_Q: 1, T: 20, p: 101.3, PDD: 66.4, n: 200}
items: [radiation_unit]
