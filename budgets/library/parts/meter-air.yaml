# Most meters do not depend on air density, so k_TP_M is 1 unless the record says that this one does.
# Each procedure gives its equation.
air_density:
  - {factor: k_TP_M, of: item, temperature: T0_M, pressure: p0_M, assumed: false}
intermediates:
  - {name: k_TP_M, label: "Air density, instrument"}
inputs:
  - {name: T0_M, label: Reference temperature, from: fixed, value: 20, unit: °C}
  - {name: p0_M, label: Reference pressure, from: fixed, value: 101.325, unit: kPa}
