include: [reference-chamber, air, protection-field]
method: >-
  The air-kerma rate at the point of test was measured with the laboratory's reference chamber, corrected
  for air density, and multiplied by a conversion coefficient to give the reference value.
equations:
  - K_rate = N_ref * M_ref * k_TP_ref / t_ref
inputs:
  - name: N_ref
    components:
      - {label: Stability of the reference, draw: [checks], of: source, quantity: Output, source: "Standard deviation of the source's output checks, which test chamber and source together."}
  - {name: t_ref, label: "Collection time, reference", unit: s, value: 60, min: 5, max: 36000}
components:
  - {group: &A Reference measurement, label: Uniformity of the beam, standard: 0.58, source: The field varies by 1 % over a large chamber.}
  - {group: *A, label: Difference between spectra, standard: 0.1, source: This source against that of the laboratory that calibrated the reference.}
  - {group: *A, label: Temperature between thermometer and chamber, standard: 0.02, source: The probe stands outside the beam.}
  - {group: *A, label: Position of the reference, half_width: 2 * 2 mm / d, distribution: rectangular, source: The inverse-square law doubles the relative error of distance.}
best:
  entries: {M_ref: 0.1000 0.1000 0.1001 0.1000 0.1000}
