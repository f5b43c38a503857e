method: Chamber and electrometer were calibrated together, so the coefficient holds the polarity and electrometer corrections.
standards:
  - {name: chamber, label: Chamber with its electrometer}
components:
  - {group: Corrections, label: Polarity and electrometer factor, status: included_elsewhere, source: "Both are inside N_D,w."}
