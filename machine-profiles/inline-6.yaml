# A fast gantry with six spindles in a row that pick together. The figures are typical of the class
# and come from no data sheet.
# Millimetres, seconds and degrees. Every key is explained in docs/machine-profiles.md.
format: 1
name: inline-6
description: Gang-picking machine with two fixed banks

gantry:
  x: {speed: 1500, accel: 16000, min: -170, max: 1020}   # mm/s, mm/s², and the ends of travel
  y: {speed: 1300, accel: 14000, min: 0, max: 720}
  home: [400, 45]                # every cycle starts and ends here

head:
  kind: inline
  spindles: 6
  # Each spindle's position from the gantry. They stand two slots apart, so that several can be
  # over feeders at once.
  offsets: [[0, 0], [32, 0], [64, 0], [96, 0], [128, 0], [160, 0]]
  gang-pick: true                # one stroke fills every spindle that is over its feeder
  pick-time: 0.08
  place-time: 0.055

banks:
  - name: front
    first-slot: [0, 0]           # where slot 1 is picked
    pitch: 16                    # from one slot to the next, along x
    slots: 64
    slot-width: 12               # a wider tape takes further slots
    advance-time: 0.07           # from one pick until the feeder has the next part ready
  - {name: rear, first-slot: [0, 720], pitch: 16, slots: 64, slot-width: 12, advance-time: 0.07}

table:
  origin: [380, 100]             # where the board's (0, 0) lies

changer: {at: [300, 520], time: 1.5}   # any number of small, medium and large nozzles
discard: {at: [200, 60], time: 0.1}    # the bin for rejected parts

# Raise this to let the planner load a much-used part twice and pick both in one stroke.
feeders-per-part: 1
