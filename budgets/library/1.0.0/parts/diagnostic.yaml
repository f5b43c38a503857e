include: [reference-chamber, air, customer-chamber]
method: >-
  The dosimeter was calibrated by substitution in each beam quality. The reference chamber and then the
  dosimeter took exposures of the same settings at the same point, and both readings were corrected for air
  density. The coefficient holds at the reference temperature and pressure stated here.
qualities: [RQR 2, RQR 3, RQR 4, RQR 5, RQR 6, RQR 7, RQR 8, RQR 9, RQR 10, RQT 8, RQT 9, RQT 10]
equations:
  - K = N_ref * M_ref * k_TP_ref
intermediates:
  - {name: K, label: Air kerma of one exposure, units: [mGy], min: 0}
inputs:
  - {name: d, label: Distance from the focus, per: run, unit: m, value: 1.000, min: 0.5, max: 5, reported: true}
components:
  - {group: &A Reference measurement, label: Uniformity of the beam, standard: 0.58, source: The heel effect changes the field by 1 % over the chamber.}
  - {group: *A, label: Difference between spectra, standard: 0.5, source: This tube's half-value layer against that of the reference's calibration.}
  - {group: *A, label: Position of the reference, half_width: &position 2 * 5 mm / d, distribution: rectangular, source: &square The inverse-square law doubles the relative error of distance.}
  - {group: &B Instrument under calibration, label: Position of the instrument, half_width: *position, distribution: rectangular, source: *square}
  - {group: *B, label: Reproducibility of the procedure, standard: "", status: included_elsewhere, source: "Unless the set-up is repeated, the repeatability of the exposures stands for it."}
  - {group: *B, label: Ionisation measurement, standard: "", status: included_elsewhere, source: &shown It shows in the repeatability of the readings.}
  - {group: *B, label: "Shutter timer, accuracy and reproducibility", status: included_elsewhere, source: *shown}
best:
  quality: RQR 5
  instrument: {unit: mGy, resolution: 0.001}
  entries: {M_ref: 0.9990 1.0000 1.0010, M: 0.9993 1.0000 1.0007, T_ref: &air 21.5 22.0 22.5, T: *air}
