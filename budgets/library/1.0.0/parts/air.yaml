# The thermometer and barometer of a calibration room, whose corrections are applied.
standards:
  - {name: thermometer, label: Thermometer, kind: thermometer}
  - {name: barometer, label: Barometer, kind: barometer}
inputs:
  - {name: dT, label: Thermometer's correction, from: certificate, of: thermometer, quantity: correction, like: [Δ°C], min: -2, max: 2}
  - {name: dp, label: Barometer's correction, from: certificate, of: barometer, quantity: correction, like: [kPa], min: -2, max: 2}
