# The thermometer and barometer of a calibration room. Each correction is taken at the reading that it corrects.
standards:
  - {name: thermometer, label: Thermometer, kind: thermometer}
  - {name: barometer, label: Barometer, kind: barometer}
