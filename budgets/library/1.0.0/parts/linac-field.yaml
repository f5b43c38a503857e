method: >-
  The air-kerma rate in the accelerator's photon field was measured with a calibrated chamber and
  electrometer, and corrected for air density. A conversion coefficient for the field's mean photon energy
  then gave the ambient dose equivalent rate.
performed_at: customer
standards:
  - {name: chamber, label: Chamber, kind: chamber}
  - {name: electrometer, label: Electrometer, kind: electrometer}
equations:
  - k_TP = (T + dT) / T0 * p0 / (p + dp)
  - K_rate = N * k_elec * M_ref * k_TP * k_E * k_pulse
  - H_rate = h_K * K_rate
intermediates:
  - {name: k_TP, label: Air density}
include: [air]
inputs:
  - name: M_ref
    label: Kerma reading
    from: readings
    of: chamber
    like: [mGy/h, pA]
    least: 4
    type_a: bayesian
    group: &kerma "Stage 1: air-kerma rate"
    readings_label: Kerma readings
    source: "Standard deviation of the mean, with the factor for a small sample."
  - name: N
    label: Chamber's coefficient
    from: certificate
    of: chamber
    quantity: N_K
    group: *kerma
    components:
      - {label: Calibration of the chamber, draw: [certificate], source: &certificate U/k on the certificate that was in force on the day.}
  - {name: T0, label: Reference temperature, from: reference_temperature, of: chamber, quantity: N_K}
  - {name: p0, label: Reference pressure, from: reference_pressure, of: chamber, quantity: N_K}
  - name: k_elec
    label: Electrometer's factor
    from: certificate
    of: electrometer
    quantity: k_elec
    like: ["1"]
    min: 0.9
    max: 1.1
    group: *kerma
    components:
      - {label: Calibration of the electrometer, draw: [certificate], source: *certificate}
  - {name: C, label: Chamber's energy correction, per: run, min: 0.8, max: 1.2}
  - name: k_E
    label: "Energy correction, not applied"
    from: fixed
    value: 1
    group: *kerma
    components:
      - {label: Energy correction, half_width: abs(1 - C), distribution: rectangular, source: "The correction is not applied, so all of it is the half-width."}
  - name: T
    label: Temperature
    unit: °C
    min: 10
    max: 35
    reported: true
    group: *kerma
    components:
      - {label: Thermometer, draw: [certificate], of: thermometer, quantity: correction, source: *certificate}
  - name: p
    label: Pressure
    unit: kPa
    min: 70
    max: 110
    reported: true
    group: *kerma
    components:
      - {label: Barometer, draw: [certificate], of: barometer, quantity: correction, source: *certificate}
  - name: k_pulse
    label: Pulse structure
    from: fixed
    value: 1
    group: *kerma
    components:
      - {label: Pulse length, status: negligible, source: The chamber collects the charge of a pulse whatever its length.}
      - {label: Pulse rate, half_width: 1.7, relative: true, distribution: rectangular, source: The accelerator holds its pulse rate within this.}
  - name: h_K
    label: Conversion coefficient from air kerma
    from: cited
    unit: Sv/Gy
    group: "Stage 2: ambient dose equivalent rate"
    components:
      - {label: Conversion coefficient, standard: 2, relative: true, source: The standard uncertainty that is usual for tabulated conversion coefficients.}
      - {label: Mean photon energy, half_width: 4, relative: true, distribution: rectangular, source: "The energy is known only roughly, which leaves the coefficient between 1.09 and 1.13 Sv/Gy."}
best:
  entries: {M_ref: 41.7 42.4 40.2 42.1 41.5 40.5, C: 1.039, T: 23, p: 100}
