include: [air, customer-chamber]
method: >-
  The chamber under calibration was put at that point. Its reading was corrected for air density if it
  depends on that.
equations:
  - N_H = H_rate * t / (M * k_TP)
results:
  - {name: N_H, label: Calibration coefficient for ambient dose equivalent H*(10), units: [µSv/nC, Sv/Sv], min: 0}
intermediates:
  - {name: H_rate, label: Ambient dose equivalent rate, units: [µSv/h]}
inputs:
  - {name: M, like: [nC, Sv]}
  - {name: t, label: "Collection time, instrument", unit: s, value: 60, min: 5, max: 36000}
components:
  - {group: &B Instrument under calibration, label: Position of the instrument, half_width: 2 * 10 mm / d, distribution: rectangular, source: The centre of a large chamber is known to 10 mm.}
  - {group: *B, label: "Uniformity, for chambers of unlike size", status: counted, standard: 0.58, source: The field varies by 1 % between the two volumes.}
  - {group: *B, label: Temperature between thermometer and chamber, status: counted, standard: 0.02, source: The probe stands outside the beam.}
best:
  entries: {T: 21.09 22.00 22.91}
