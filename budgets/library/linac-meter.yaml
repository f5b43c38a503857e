include: [linac-field, meter-air]
title: Dose-rate meters in a linac's photon field
method: >-
  The meter was then put at the same point. The response is its indication over the reference value: divide
  a reading by it to correct that reading.
equations:
  - k_TP_M = (T + dT) / T0_M * p0_M / (p + dp)
  - M_c = M * k_TP_M
  - R = M_c / H_rate
results:
  - {name: R, label: Response to ambient dose equivalent rate, units: ["1"], min: 0.05, max: 20}
intermediates:
  - {name: H_rate, label: Reference rate of H*(10), units: ["{M}"]}
  - {name: M_c, label: Indication, units: ["{M}"]}
deviations: {reference: H_rate, indication: M_c}
permitted: {percent: e_max, citation: "The field is fit for a meter only while U is below the meter's permitted error."}
inputs:
  - {name: e_max, label: Meter's permitted error, per: run, unit: "%", min: 1, max: 100, reported: true}
  - name: M
    label: Meter's reading
    from: readings
    of: item
    like: [mSv/h]
    least: 4
    type_a: bayesian
    group: Instrument under calibration
    readings_label: Meter's readings
    source: "Standard deviation of the mean, with the factor for a small sample."
    components:
      - {label: Resolution, draw: [resolution], source: "One step of the display, taken as the half-width."}
best:
  instrument: {unit: mSv/h, resolution: 0.1}
  entries: {e_max: 15, M: 46.0 46.2 45.9 46.1 46.0}
items: [dosimeter, survey_meter]
