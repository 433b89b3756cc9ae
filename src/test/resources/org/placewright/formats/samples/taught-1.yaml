format: 1
machine: lumenpnp-v4
slots:
  front: {1: [38.4, 24.7], 25: [398.6, 25.1]}
heights: {board: 6.35, feeder: 4.8}
boards:
  sample (top):
    - {ref: FID1, board: [1, 2], machine: [101, 182]}
    - {ref: FID2, board: [70, 41], machine: [170, 221]}
