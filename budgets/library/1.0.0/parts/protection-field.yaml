# What both ways to a protection-level reference rate share. Each gives K_rate.
qualities: [Cs-137]
standards:
  - {name: source, label: Source, kind: source}
equations:
  - H_rate = h_K * K_rate
intermediates:
  - {name: K_rate, label: Air-kerma rate, units: [µGy/h], min: 0}
inputs:
  - {name: d, label: Distance from the source, unit: m, min: 0.5, max: 10, reported: true}
  - name: h_K
    label: Conversion coefficient from air kerma
    from: cited
    unit: Sv/Gy
    group: Conversion
    components:
      - {label: Conversion coefficient, standard: 2, relative: true, source: The standard uncertainty that is usual for tabulated conversion coefficients.}
components:
  - {group: &A Reference measurement, label: Kerma-distance curve, type: A, draw: [checks], of: source, quantity: Distance, source: "The worst standard deviation, over time, of the source's checks at any one distance."}
  - {group: *A, label: Backscatter, status: negligible, source: The point of test stands well clear of walls and floor.}
best:
  quality: Cs-137
  entries: {d: 2}
