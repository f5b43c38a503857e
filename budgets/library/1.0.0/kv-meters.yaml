title: kV meters
method: >-
  The meter stood in the beam while the laboratory's analyser measured the tube voltage of the same
  exposures. The response is the indication over the reference value: divide a reading by it to correct
  that reading.
standards:
  - {name: analyser, label: Reference analyser, kind: kv_meter}
equations:
  - V = f * V_ref
  - R = M / V
results:
  - {name: R, label: Response to tube voltage, units: ["1"], min: 0.05, max: 20}
intermediates:
  - {name: V, label: Tube voltage, units: [kV]}
deviations: {reference: V, indication: M}
inputs:
  - name: f
    label: Analyser's calibration factor
    from: certificate
    of: analyser
    quantity: factor
    like: ["1"]
    min: 0.9
    max: 1.1
    group: &A Reference analyser
    components:
      - {label: Calibration of the analyser, draw: [certificate], source: U/k on the certificate that was in force on the day.}
  - name: V_ref
    label: Analyser's reading
    from: readings
    of: analyser
    unit: kV
    min: 20
    max: 160
    group: *A
    readings_label: Repeatability of the analyser
    source: &mean Standard deviation of the mean.
    components:
      - {label: Accuracy of the analyser, draw: [specification], half_width: 0.75 kV + 0.5 % of the reading, distribution: rectangular, source: "The maker's accuracy, its parts added."}
      - {label: Resolution of the analyser, draw: [resolution], source: &step "One step, taken as the half-width."}
  - name: M
    label: Meter's reading
    from: readings
    of: item
    unit: kV
    min: 10
    max: 200
    group: &B Instrument under calibration
    readings_label: Repeatability of the meter
    source: *mean
    components:
      - {label: Resolution of the meter, draw: [resolution], source: *step}
components:
  - {group: *B, label: Reproducibility of the procedure, type: A, draw: [setups], standard: 0.47, source: "Standard deviation of the results of at least three complete set-ups: this run's, or else an earlier study's."}
best:
  instrument: {unit: kV, resolution: 0.1}
  entries: {V_ref: 80.00 80.00 80.05, M: 80.0 80.0 80.1}
items: [kv_meter]
