include: [linac-field]
title: Ambient dose equivalent rate in a linac's photon field
document: Measurement certificate
results:
  - {name: H_rate, label: Ambient dose equivalent rate H*(10), units: [mSv/h], min: 0}
  - {name: K_rate, label: Air-kerma rate, units: [mGy/h], min: 0}
items: [radiation_unit]
