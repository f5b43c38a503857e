# Part B of a substitution: the customer's vented chamber, at the same point.
equations:
  - k_TP = (T + dT) / T0 * p0 / (p + dp)
intermediates:
  - {name: k_TP, label: "Air density, instrument"}
inputs:
  - {name: T0, label: Reference temperature, per: run, unit: °C, value: 20, min: 0, max: 25, reported: true}
  - {name: p0, label: Reference pressure, per: run, unit: kPa, value: 101.325, min: 100, max: 102, reported: true}
  - {name: RH, label: Relative humidity, per: run, unit: "%", min: 20, max: 80, reported: true}
  - name: M
    label: Reading
    from: readings
    of: item
    like: [nC, Gy]
    group: &B Instrument under calibration
    readings_label: Repeatability of the readings
    source: Standard deviation of the mean.
    components:
      - {label: Resolution, draw: [resolution], source: "One step of the display, taken as the half-width."}
  - name: T
    label: Temperature
    from: readings
    unit: °C
    min: 15
    max: 30
    least: 2
    type_a: single
    group: *B
    reported: true
    readings_label: Temperature during the run
    source: &varied Standard deviation of the readings, since the air varies while the charge collects.
    components:
      - {label: Thermometer, draw: [certificate], of: thermometer, quantity: correction, source: &once "U/k on its certificate, counted once in each part."}
  - name: p
    label: Pressure
    from: readings
    unit: kPa
    min: 70
    max: 110
    least: 2
    type_a: single
    group: *B
    reported: true
    readings_label: Pressure during the run
    source: *varied
    components:
      - {label: Barometer, draw: [certificate], of: barometer, quantity: correction, source: *once}
components:
  - {group: *B, label: Reproducibility of the procedure, type: A, draw: [setups], standard: 0.3, source: "Standard deviation of the results of at least three complete set-ups: this run's, or else an earlier study's."}
  - {group: *B, label: Ionisation measurement, standard: 0.01, source: The laboratory's allowance for measuring the charge.}
  - {group: *B, label: "Uniformity, for chambers of unlike size", status: negligible, source: The chamber is close in size to the reference.}
  - {group: *B, label: Temperature between thermometer and chamber, status: negligible, source: The probe stands beside the chamber.}
  - {group: *B, label: Leakage current, status: negligible, source: It is checked to be far below the signal.}
  - {group: *B, label: Radiation background, status: negligible, source: It is far below the rate of the beam.}
  - {group: *B, label: Electrometer accuracy, status: not_applicable, source: The coefficient is for chamber and electrometer together.}
  - {group: *B, label: Electrometer's timer, status: negligible, source: Its error is far below the collection time.}
  - {group: *B, label: Humidity, status: negligible, source: Nearly constant in its effect from 20 % to 80 %.}
  - {group: *B, label: Recombination, status: negligible, source: Collection is all but complete in a continuous beam at this rate.}
best:
  instrument: {unit: nC, resolution: 0.0001}
  entries: {RH: 50, M: 10.0000 10.0001 10.0002 10.0001 10.0001, T: 21.53 22.00 22.47, p: 100.00 100.01}
items: [chamber, dosimeter]
