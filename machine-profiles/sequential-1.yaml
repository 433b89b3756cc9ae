# One spindle that fetches one part at a time, while the feeder rack and the worktable both move
# to meet it. The figures are typical of the class and come from no data sheet.
# Millimetres, seconds and degrees. Every key is explained in docs/machine-profiles.md.
format: 1
name: sequential-1
description: One spindle; arm, rack and table all move

metric: tchebychev               # manhattan, if x and y cannot run at once

# With no accel, an axis runs at constant speed, and the planned motion is exactly optimal for its
# order of steps.
gantry:
  x: {speed: 650, min: -350, max: 1250}   # mm/s, and the ends of travel
  y: {speed: 650, min: 0, max: 450}
  home: [450, 40]                # every cycle starts and ends here

head: {kind: inline, spindles: 1, pick-time: 0.09, place-time: 0.09}

banks:
  - name: rack
    first-slot: [-345, 0]        # where slot 1 is picked while the rack is at its start
    pitch: 10
    slots: 160
    slot-width: 8                # a wider tape takes further slots
    advance-time: 0.1            # from one pick until the feeder has the next part ready
    x: {speed: 280, min: -750, max: 750}   # the rack travels while the arm is away placing

table:
  origin: [350, 110]             # where the board's (0, 0) lies while the table is at its start
  x: {speed: 220, min: -180, max: 180}     # the table travels while the arm is away picking
  y: {speed: 220, min: -70, max: 70}

changer: {at: [180, 90], time: 1.4}    # any number of small, medium and large nozzles
discard: {at: [280, 30], time: 0.1}    # the bin for rejected parts
