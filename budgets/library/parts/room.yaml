# The air of the room, which the certificate states (ISO/IEC 17025, 7.8.4.1 b) and a vented meter depends on.
equations:
  - k_TP_M = T / T0_M * p0_M / p
inputs:
  - name: T
    label: Temperature
    per: run
    unit: °C
    min: 15
    max: 30
    reported: true
    group: &air Air density
    components:
      - {label: Room thermometer, half_width: 1, distribution: rectangular, source: &room "An allowance, since the run names no standard for it."}
  - name: p
    label: Pressure
    per: run
    unit: kPa
    min: 70
    max: 110
    reported: true
    group: *air
    components:
      - {label: Room barometer, half_width: 0.5, distribution: rectangular, source: *room}
best:
  entries: {T: 22, p: 100}
