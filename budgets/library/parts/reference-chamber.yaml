# Part A of a substitution: the field, measured with the laboratory's reference chamber.
standards:
  - {name: reference, label: Reference chamber, kind: chamber}
equations:
  - k_TP_ref = (T_ref + dT_ref) / T0_ref * p0_ref / (p_ref + dp_ref)
intermediates:
  - {name: k_TP_ref, label: "Air density, reference"}
air_density:
  - {factor: k_TP_ref, of: reference, temperature: T0_ref, pressure: p0_ref}
inputs:
  - name: N_ref
    label: Coefficient of the reference
    from: certificate
    of: reference
    quantity: N_K
    by_quality: true
    magnitude: true
    group: &A Reference measurement
    components:
      - {label: Calibration of the reference, draw: [certificate], source: U/k on the certificate that was in force on the day.}
      - {label: Spread of its calibrations, type: A, draw: [history], status: not_applicable, source: "Standard deviation of its successive coefficients, once there are three."}
      - {label: Stability of the reference, draw: [checks, stability], source: "Standard deviation of its check readings; until there are three, the maker's figure."}
  - {name: T0_ref, label: Reference temperature of the standard, from: reference_temperature, of: reference, quantity: N_K, by_quality: true}
  - {name: p0_ref, label: Reference pressure of the standard, from: reference_pressure, of: reference, quantity: N_K, by_quality: true}
  - name: M_ref
    label: Reading
    from: readings
    of: reference
    like: [nC, Gy]
    magnitude: true
    group: *A
    readings_label: Repeatability of the readings
    source: Standard deviation of the mean.
    components:
      - {label: Resolution, draw: [resolution], source: "One step of the display, taken as the half-width."}
  - name: T_ref
    label: Temperature
    from: readings
    unit: °C
    min: 15
    max: 30
    least: 2
    type_a: single
    group: *A
    reported: false
    readings_label: Temperature during the run
    source: &varied Standard deviation of the readings, since the air varies while the charge collects.
    components:
      - {label: Thermometer, draw: [certificate], of: thermometer, quantity: correction, source: &once "U/k on its certificate, counted once in each part."}
  - name: p_ref
    label: Pressure
    from: readings
    unit: kPa
    min: 70
    max: 110
    least: 2
    type_a: single
    group: *A
    reported: false
    readings_label: Pressure during the run
    source: *varied
    components:
      - {label: Barometer, draw: [certificate], of: barometer, quantity: correction, source: *once}
  - {name: dT_ref, label: Thermometer's correction, from: certificate, of: thermometer, quantity: correction, at: T_ref, like: [Δ°C], min: -2, max: 2}
  - {name: dp_ref, label: Barometer's correction, from: certificate, of: barometer, quantity: correction, at: p_ref, like: [kPa], min: -2, max: 2}
  - {name: leak_ref, label: "Leakage of the reference, as a share of its reading", per: run, unit: "%", min: -5, max: 5, optional: true}
components:
  - {group: *A, label: Electrometer accuracy, status: negligible, source: The electrometer was calibrated with the chamber.}
  - {group: *A, label: Current measurement, status: not_applicable, source: "Charge is measured, not current."}
  - {group: *A, label: Electrometer's timer, status: included_elsewhere, source: It shows in the repeatability of the readings.}
  - {group: *A, label: Leakage current, half_width: leak_ref, distribution: rectangular, source: "Not subtracted, so all of it is the half-width. Where none is entered, it is assumed to be far below the signal."}
  - {group: *A, label: Recombination, status: negligible, source: Collection is all but complete in a continuous beam at this rate.}
best:
  entries: {M_ref: 10.0000 10.0001 10.0002 10.0001 10.0001, T_ref: 21.53 22.00 22.47, p_ref: 100.00 100.01}
