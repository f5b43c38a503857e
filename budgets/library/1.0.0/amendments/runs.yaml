# What the equations of this release mean, for runs on a laboratory's copy of them. An amendment holds where a
# procedure has every equation under `where`, word for word, with its `terms` in some equation, its `certified` inputs
# from a certificate, and no correction yet of the `uncorrected` standards. With `sole_air`, no other equation may
# use a pressure. An input with a label is added; the others only gain keys.

# Substitution.
- where:
    - k_TP_ref = (T_ref + dT) / T0_ref * p0_ref / (p_ref + dp)
  equations:
    - k_TP_ref = (T_ref + dT_ref) / T0_ref * p0_ref / (p_ref + dp_ref)
  air_density:
    - {factor: k_TP_ref, of: reference, temperature: T0_ref, pressure: p0_ref}
  inputs:
    - {name: N_ref, magnitude: true}
    - {name: M_ref, magnitude: true}
    - {name: dT_ref, label: Thermometer's correction, from: certificate, of: thermometer, quantity: correction, at: T_ref, like: [Δ°C], min: -2, max: 2}
    - {name: dp_ref, label: Barometer's correction, from: certificate, of: barometer, quantity: correction, at: p_ref, like: [kPa], min: -2, max: 2}
  rows:
    - sourced: It is checked to be far below the signal.
      unless: [standard, expanded, half_width]
      becomes: {label: Leakage current (not measured), source: It is assumed to be far below the signal.}

- where:
    - k_TP = (T + dT) / T0 * p0 / (p + dp)
    - K_rate = N * k_elec * M_ref * k_TP * k_E * k_pulse
  air_density:
    - {factor: k_TP, of: chamber, temperature: T0, pressure: p0}
  inputs:
    - {name: N, magnitude: true}
    - {name: M_ref, magnitude: true}
    - {name: k_elec, at: M_ref}
    - {name: dT, at: T}
    - {name: dp, at: p}

- where:
    - k_TP = (T + dT) / T0 * p0 / (p + dp)
  terms: [/ (M * k_TP]
  air_density:
    - {factor: k_TP, of: item, temperature: T0, pressure: p0}
  inputs:
    - {name: M, magnitude: true}
    - {name: dT, at: T}
    - {name: dp, at: p}
  rows:
    - sourced: It is checked to be far below the signal.
      unless: [standard, expanded, half_width]
      becomes: {label: Leakage current (not measured), source: It is assumed to be far below the signal.}

# Dose to water.
- where:
    - k_TP = T / T0 * p0 / p
  certified: [T0, p0]
  air_density:
    - {factor: k_TP, of: chamber, temperature: T0, pressure: p0}
  inputs:
    - {name: N, magnitude: true}
    - {name: M, magnitude: true}
    - {name: M_1, magnitude: true, polarity_of: M}
    - {name: M_2, magnitude: true, polarity_of: M}
    - {name: M_opp, magnitude: true}
    - {name: V_1, magnitude: true}
    - {name: V_2, magnitude: true}
    - {name: k_elec, at: M}
    - name: k_Q
      likely: {4 MV: [0.980, 1.005], 6 MV: [0.975, 1.005], 8 MV: [0.970, 1.000], 10 MV: [0.960, 0.995], 15 MV: [0.950, 0.990], 18 MV: [0.940, 0.985], 6 MV FFF: [0.975, 1.005], 10 MV FFF: [0.965, 1.000],
        6 MeV: [0.915, 0.960], 9 MeV: [0.900, 0.945], 12 MeV: [0.890, 0.935], 15 MeV: [0.885, 0.930], 16 MeV: [0.885, 0.930], 18 MeV: [0.880, 0.925], 20 MeV: [0.880, 0.925]}

- where:
    - k_TP = T / T0 * p0 / p
  certified: [T0, p0]
  uncorrected: [thermometer, barometer]
  equations:
    - k_TP = (T + dT) / T0 * p0 / (p + dp)
  inputs:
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

# Meters.
- where:
    - K_rate = K_0 * k_decay * (d_0 / d)^2
  rows:
    - sourced: Within the kerma-distance curve, provided that the laboratory has shown the inverse-square law to hold at this distance.
      unless: [standard, expanded, half_width]
      becomes: {status: counted, draw: [inverse_square], of: source, quantity: Distance, at: d, source: "How far the source's checks depart from the inverse-square law at this distance, and 1 % for each metre beyond them."}

- where:
    - M_net = M - M_bg
    - k_TP_ref = (T_ref + dT) / T0_ref * p0_ref / (p_ref + dp)
  sole_air: true
  equations:
    - M_net = (M - M_bg) * k_TP_M
    - k_TP_M = (T_ref + dT_ref) / T0_M * p0_M / (p_ref + dp_ref)
  air_density: &meter
    - {factor: k_TP_M, of: item, temperature: T0_M, pressure: p0_M, assumed: false}
  intermediates: &factor
    - {name: k_TP_M, label: "Air density, instrument"}
  inputs: &reference
    - &T0 {name: T0_M, label: Reference temperature, from: fixed, value: 20, unit: °C}
    - &p0 {name: p0_M, label: Reference pressure, from: fixed, value: 101.325, unit: kPa}

- where:
    - M_net = M - M_bg
    - K_rate = K_0 * k_decay * (d_0 / d)^2
  sole_air: true
  equations:
    - M_net = (M - M_bg) * k_TP_M
    - k_TP_M = T / T0_M * p0_M / p
  air_density: *meter
  intermediates: *factor
  inputs: &in_room
    - *T0
    - *p0
    - name: T
      group: &air Air density
      components:
        - {label: Room thermometer, half_width: 1, distribution: rectangular, source: &room "An allowance, since the run names no standard for it."}
    - name: p
      group: *air
      components:
        - {label: Room barometer, half_width: 0.5, distribution: rectangular, source: *room}

- where:
    - M_net = M - M_0
    - k_TP_ref = (T_ref + dT) / T0_ref * p0_ref / (p_ref + dp)
  sole_air: true
  equations:
    - M_net = (M - M_0) * k_TP_M
    - k_TP_M = (T_ref + dT_ref) / T0_M * p0_M / (p_ref + dp_ref)
  air_density: *meter
  intermediates: *factor
  inputs: *reference

- where:
    - M_net = M - M_0
    - K_rate = K_0 * k_decay * (d_0 / d)^2
  sole_air: true
  equations:
    - M_net = (M - M_0) * k_TP_M
    - k_TP_M = T / T0_M * p0_M / p
  air_density: *meter
  intermediates: *factor
  inputs: *in_room

- where:
    - R = M / H_rate
    - k_TP = (T + dT) / T0 * p0 / (p + dp)
    - K_rate = N * k_elec * M_ref * k_TP * k_E * k_pulse
  sole_air: true
  equations:
    - k_TP_M = (T + dT) / T0_M * p0_M / (p + dp)
    - M_c = M * k_TP_M
    - R = M_c / H_rate
  air_density: *meter
  intermediates:
    - {name: k_TP_M, label: "Air density, instrument"}
    - {name: M_c, label: Indication, units: ["{M}"]}
  inputs: *reference
  deviations: {reference: H_rate, indication: M_c}
