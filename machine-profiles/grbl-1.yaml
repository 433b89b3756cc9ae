# A plain one-nozzle rig on a stock grbl board, to copy and correct for your own build. The figures
# are round ones, and no physical machine has run them. The wiring is in firmware-bridge/README.md.
format: 1
name: grbl-1
description: One nozzle on grbl over serial, changed by hand

metric: coordinated

gantry:
  x: {speed: 150, accel: 800, min: 0, max: 400}    # $110 = 60 × speed, $120 = accel, $130 = travel
  y: {speed: 150, accel: 800, min: 0, max: 350}
  home: [200, 340]

head:
  kind: inline
  spindles: 1
  pick-time: 0.52                # two strokes, the dwell and the lines
  place-time: 0.42
  rotation: {speed: 500, accel: 4000}

banks:
  - {name: front, first-slot: [20, 15], pitch: 15, slots: 25, slot-width: 12, advance-time: 0.4}
  - {name: rear, first-slot: [20, 320], pitch: 15, slots: 25, slot-width: 12, advance-time: 0.4}

table:
  origin: [60, 80]

changer: {at: [200, 45], time: 15}
discard: {at: [25, 50], time: 0.4}

rig:
  base: grbl-1
  # The rear feeders face the other way. Check both angles with a polarised part.
  feeders: {angle: {front: 0, rear: 180}}
  # The cylinder has no positions. These only say how much room a carried part has.
  heights: {travel: 35, board: 0, feeder: 0, obstacles: 8}
