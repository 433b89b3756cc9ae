# Frozen: every later release must read this file as it stands.
format: 1
name: sample
description: Every key of format 1 but the rig's
metric: manhattan
gantry:
  x: {speed: 400, accel: 2000, min: -20, max: 400}
  y: {speed: 300, accel: 1500, min: 0, max: 300}
  home: [0, 150]
  start-delay: 0.01
head:
  kind: inline
  spindles: 2
  offsets: [[0, 0], [20, 0]]
  gang-pick: true
  pick-time: 0.2
  place-time: 0.25
  rotation: {speed: 720, accel: 7200}
  clearance: 2
banks:
  - {name: front, first-slot: [10, 5], pitch: 10, slots: 20, slot-width: 8, advance-time: 0.3}
  - name: rack
    first-slot: [300, 295]
    pitch: -10
    slots: 10
    slot-width: 8
    x: {speed: 100, min: -50, max: 50}
trays:
  - {name: chips, first-pocket: [300, 50], columns: 3, rows: 2, pitch: [12, 15]}
  - {name: strip, pockets: [[250, 50], [250, 54]]}
table:
  origin: [100, 100]
  y: {speed: 80, min: -30, max: 30}
camera: {at: [50, 60], time: 0.3}
changer: {at: [20, 200], time: 2}
discard: {at: [20, 60], time: 0.1}
nozzles: {small: 2, medium: 1, large: 1}
part-limits: {height: 12, length: 40}
feeders-per-part: 2
feeders:
  - {bank: front, slot: 3, value: 10k, package: "0603", tape-width: 8}
  - {tray: chips, value: MCU, package: LQFP-32}
