title: Direct comparison, for any quantity
method: >-
  The instrument and the laboratory's standard measured the same quantity together. The error is the
  instrument's indication less the standard's corrected reading: subtract it from a reading to correct that
  reading.
standards:
  - {name: standard, label: Standard}
equations:
  - X = X_ref + c
  - E = M - X
results:
  - {name: E, label: Error of indication, units: ["Δ{M}"]}
intermediates:
  - {name: X, label: Reference value, units: ["{M}"]}
inputs:
  - name: X_ref
    label: Standard's reading
    from: readings
    of: standard
    like: [any]
    group: &A Standard
    readings_label: Repeatability of the standard
    source: &mean Standard deviation of the mean.
    components:
      - {label: Resolution of the standard, draw: [resolution], source: &step "One step, taken as the half-width."}
  - name: c
    label: Standard's correction
    from: certificate
    of: standard
    quantity: correction
    like: [Δ°C, any]
    group: *A
    components:
      - {label: Calibration of the standard, draw: [certificate], source: U/k on the certificate that was in force on the day.}
  - name: M
    label: Instrument's reading
    from: readings
    of: item
    like: [any]
    reported: true
    group: Instrument under calibration
    readings_label: Repeatability of the instrument
    source: *mean
    components:
      - {label: Resolution of the instrument, draw: [resolution], source: *step}
best:
  instrument: {unit: kPa, resolution: 0.01}
  entries: {X_ref: 100.00 100.01 100.00, M: 100.05 100.05 100.06}
