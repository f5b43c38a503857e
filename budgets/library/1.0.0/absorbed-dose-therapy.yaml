include: [therapy]
title: Absorbed-dose calibration coefficient N_D,w, therapy level
method: >-
  The chamber was calibrated by substitution in a water phantom. The absorbed-dose rate was measured with
  the laboratory's reference chamber, and the chamber under calibration was then put at the same depth.
  Both readings were corrected for the density of the air in the cavity. The coefficient holds at the
  reference temperature and pressure stated here. No correction was made for recombination or polarity.
equations:
  - D_rate = N_ref * M_ref * k_TP_ref / t_ref
  - N_D_w = D_rate * t / (M * k_TP)
results:
  - {name: N_D_w, label: Calibration coefficient for absorbed dose to water, units: [mGy/nC, Gy/Gy], min: 0}
intermediates:
  - {name: D_rate, label: Absorbed-dose rate, units: [mGy/min], min: 10, max: 10000}
inputs:
  - {name: N_ref, quantity: "N_D,w"}
  - {name: T0_ref, quantity: "N_D,w"}
  - {name: p0_ref, quantity: "N_D,w"}
  - {name: z, label: Depth in water, per: run, unit: cm, value: 5, min: 1, max: 10, reported: true}
components:
  - {group: Instrument under calibration, label: Position of the instrument, half_width: 2 * 0.5 mm / d, source: "The phantom stays in place, so only the chamber's seat in its holder counts."}
best:
  entries: {T_ref: &water 21.82 22.00 22.18, T: *water}
