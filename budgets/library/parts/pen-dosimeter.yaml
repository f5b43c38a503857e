include: [meter-air]
method: >-
  The dosimeter was irradiated at that point for a timed interval. The response is the rise of its
  indication over the reference value: divide a reading by it to correct that reading.
equations:
  - H = H_rate * t
  - M_net = (M - M_0) * k_TP_M
  - R = M_net / H
results:
  - {name: R, label: Response to personal dose equivalent, units: ["1"], min: 0.05, max: 20}
intermediates:
  - {name: H, label: Reference value of H_p(10), units: ["{M}"]}
  - {name: M_net, label: Rise of the indication, units: ["{M}"]}
deviations: {reference: H, indication: M_net}
inputs:
  - {name: t, label: Irradiation time, unit: min, min: 0.1, max: 10000, reported: true}
  - {name: M_0, label: Reading before, unit: "{M}", min: 0}
  - name: M
    label: Reading after
    of: item
    like: [mSv]
    group: &B Instrument under calibration
    components:
      - {label: Resolution, draw: [resolution], distribution: rectangular, source: "One division, taken as the half-width."}
      - {label: Reading precision, status: not_applicable, source: The fibre stands still.}
components:
  - {group: *B, label: Position of the instrument, half_width: 2 * 20 mm / d, distribution: rectangular, source: Several dosimeters share the holder.}
  - {group: *B, label: Field inhomogeneity, standard: 0.6, source: From the beam's profile across the holder.}
  - {group: *B, label: Radiation background, standard: 0.2, source: An allowance for what it adds during the irradiation.}
best:
  instrument: {unit: mSv, resolution: 0.05}
  entries: {t: 333, M_0: 0, M: 1.00}
items: [dosimeter]
