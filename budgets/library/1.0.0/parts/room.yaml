# For a model that needs no air density. The certificate still states the air (ISO/IEC 17025, 7.8.4.1 b).
inputs:
  - {name: T, label: Temperature, per: run, unit: °C, min: 15, max: 30, reported: true}
  - {name: p, label: Pressure, per: run, unit: kPa, min: 70, max: 110, reported: true}
best:
  entries: {T: 22, p: 100}
