# A revolver head, a sliding feeder rack and a moving table, all on one Marlin controller, so that
# the planned meeting points reach motors. It is a design to build on: no such machine has run it.
format: 1
name: revolver-rig
description: Revolver, moving rack and table on Marlin over serial

metric: coordinated

gantry:
  x: {speed: 300, accel: 2500, min: 0, max: 500}
  y: {speed: 300, accel: 2500, min: 0, max: 400}
  home: [250, 60]
  start-delay: 0.1

head:
  kind: revolver
  spindles: 4
  index-time: 0.275              # a quarter turn and the start delay
  pick-time: 0.475
  place-time: 0.435
  rotation: {speed: 1200, accel: 20000}

banks:
  - name: rack
    first-slot: [5, 10]
    pitch: 10
    slots: 50
    slot-width: 8
    advance-time: 0.25
    x: {speed: 250, accel: 2000, min: -150, max: 150}

table:
  origin: [150, 150]
  x: {speed: 200, accel: 1500, min: -100, max: 100}
  y: {speed: 200, accel: 1500, min: -100, max: 60}

changer: {at: [470, 40], time: 15}   # by hand
discard: {at: [20, 40], time: 0.3}

rig:
  base: revolver-rig
  heights: {travel: 35, obstacles: 10, board: 4, feeder: 5, discard: 25}
