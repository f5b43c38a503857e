include: [reference-chamber, air, customer-chamber]
qualities: [Co-60]
inputs:
  - {name: d, label: Distance from the source, per: run, unit: m, value: 1.000, min: 0.5, max: 5, reported: true}
  - {name: t_ref, label: "Collection time, reference", per: run, unit: s, value: 60, min: 5, max: 3600}
  - {name: t, label: "Collection time, instrument", per: run, unit: s, value: 60, min: 5, max: 3600}
components:
  - {group: &A Reference measurement, label: Uniformity of the beam, standard: 0.06, source: From the beam's profile across the chamber.}
  - {group: *A, label: Difference between Co-60 spectra, standard: 0.05, source: This source against that of the laboratory that calibrated the reference.}
  - {group: *A, label: Position of the reference, half_width: 2 * 1 mm / d, distribution: rectangular, source: &square The inverse-square law doubles the relative error of distance.}
  - {group: Instrument under calibration, label: Position of the instrument, half_width: 2 * 1 mm / d, distribution: rectangular, source: *square}
best: {quality: Co-60}
