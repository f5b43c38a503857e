include: [protection-field]
method: >-
  The air-kerma rate at the point of test was taken from the source's recorded output, corrected for decay
  and by the inverse-square law, and multiplied by a conversion coefficient to give the reference value.
equations:
  - k_decay = exp(-ln(2) * t_since / T_half)
  - K_rate = K_0 * k_decay * (d_0 / d)^2
intermediates:
  - {name: k_decay, label: Decay since the output was recorded}
inputs:
  - name: K_0
    label: Recorded air-kerma rate
    from: certificate
    of: source
    quantity: output
    by_quality: true
    like: [Gy/h]
    group: &A Reference measurement
    components:
      - {label: Recorded output, draw: [certificate], source: "U/k on the source's record, which holds the reference chamber's rows."}
      - {label: Stability of the output, draw: [checks], quantity: Output, source: Standard deviation of the source's output checks.}
  - name: d_0
    label: Distance of the recorded rate
    from: certificate
    of: source
    quantity: distance
    like: [m]
    group: *A
    components:
      - {label: Distance of the recorded rate, draw: [certificate], source: "U/k on the source's record. That is 0 where the output's own U holds it."}
  - {name: t_since, label: Time since it was recorded, from: elapsed, of: source, quantity: output, by_quality: true}
  - name: T_half
    label: Half-life
    from: half_life
    of: source
    group: *A
    components:
      - {label: Half-life, draw: [half_life], source: The standard uncertainty of the evaluated half-life.}
components:
  - {group: *A, label: Attenuation and scatter in air, draw: [inverse_square], of: source, quantity: Distance, at: d, source: "How far the source's checks depart from the inverse-square law at this distance, and 1 % for each metre beyond them."}
