title: Activity concentration of Cs-137 in a sample
document: Test report
method: >-
  A weighed portion of the sample was counted in the geometry for which the detector is calibrated, and the
  background was counted separately. The activity concentration is stated twice, for the day of measurement.
  As a_target it stands for the target from which the sample was taken, and its uncertainty includes that of
  sampling, from the laboratory's study of this material. As a_sample it stands for the sample as received,
  and its uncertainty does not.
items: [sample]
# A study has few degrees of freedom, so k = 2 would cover too little.
coverage: {probability: 0.95}
standards:
  - {name: detector, label: Detector}
equations:
  - r_n = N_g / t_g - N_0 / t_0
  - a_sample = r_n / (ε * m)
  - a_target = a_sample * f_s
results:
  - {name: a_target, label: "Activity concentration, with U including sampling", units: [Bq/kg]}
  - {name: a_sample, label: "Activity concentration, with U excluding sampling", units: [Bq/kg]}
intermediates:
  - {name: r_n, label: Net count rate, units: [1/s]}
inputs:
  - name: N_g
    label: Gross counts
    min: 0
    group: &analysis Analysis
    components:
      - {label: Counting of the sample, type: A, distribution: poisson, source: &poisson "Counts follow Poisson's distribution."}
  - {name: t_g, label: Live time of the sample, unit: s, min: 1, reported: true}
  - name: N_0
    label: Background counts
    per: run
    min: 0
    group: *analysis
    components:
      - {label: Counting of the background, type: A, distribution: poisson, source: *poisson}
  - {name: t_0, label: Live time of the background, per: run, unit: s, min: 1, reported: true}
  - {name: u_geo, label: Uncertainty of filling and self-absorption, per: run, unit: "%", min: 0, max: 50}
  - name: ε
    label: Counts for each decay
    from: certificate
    of: detector
    quantity: efficiency
    quality: Cs-137
    like: ["1"]
    min: 0.000001
    max: 1
    group: *analysis
    components:
      - label: Efficiency
        draw: [certificate]
        source: U/k on the detector's certificate. The efficiency includes the emission probability.
      - label: Filling and self-absorption
        standard: u_geo
        relative: true
        source: A standard uncertainty for how far the portion differs from the calibration source, entered in the run.
  - name: m
    label: Mass of the portion
    unit: g
    min: 1
    reported: true
    group: *analysis
    components:
      - {label: Weighing, half_width: 0.1, distribution: rectangular, source: "A balance that is good to 0.1 g is assumed."}
  - name: f_s
    label: Sample to target
    from: fixed
    value: 1
    group: Sampling
    components:
      - label: Sampling
        draw: [sampling]
        quantity: Cs-137
        relative: true
        source: Sampling only, since the scatter of analysis is in the counting rows.
best:
  entries: {N_g: 100000, t_g: 60000, N_0: 1000, t_0: 60000, u_geo: 1, m: 500}
