include: [meter-air]
method: >-
  The meter was put at that point and read on each range, less its reading of the background. The response
  is the indication over the reference value: divide a reading by it to correct that reading.
equations:
  - M_net = (M - M_bg) * k_TP_M
  - R = M_net / H_rate
results:
  - {name: R, label: Response to ambient dose equivalent rate, units: ["1"], min: 0.05, max: 20}
intermediates:
  - {name: H_rate, label: Reference rate of H*(10), units: ["{M}"]}
  - {name: M_net, label: Indication less background, units: ["{M}"]}
deviations: {reference: H_rate, indication: M_net}
inputs:
  - name: M
    label: Reading
    from: readings
    of: item
    like: [µSv/h]
    least: 2
    type_a: swing
    group: &B Instrument under calibration
    readings_label: Reading precision
    source: "Half the swing between the least and the largest reading, rectangular."
    components:
      - {label: Resolution, half_width: r, distribution: rectangular, source: "One step of this range, taken as the half-width."}
  - {name: M_bg, label: Background, unit: "{M}", min: 0, reported: true}
  - {name: r, label: One step of this range, unit: "{M}", min: 0}
components:
  - {group: *B, label: Position of the instrument, half_width: 2 * 10 mm / d, distribution: rectangular, source: The detector's centre is known to 10 mm.}
  - {group: *B, label: Field inhomogeneity, standard: 0.6, source: From the beam's profile across the detector.}
  - {group: *B, label: Radiation background, standard: 0.2, source: An allowance for its change during the run.}
best:
  instrument: {unit: µSv/h}
  entries: {M: 178.2 181.8, M_bg: 0, r: 9}
items: [survey_meter]
