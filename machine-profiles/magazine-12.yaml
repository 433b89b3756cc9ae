# A revolver head with one long feeder magazine that slides along x, so that the next feeder comes
# to meet the head. The figures are typical of the class and come from no data sheet.
# Millimetres, seconds and degrees. Every key is explained in docs/machine-profiles.md.
format: 1
name: magazine-12
description: Revolver head with a moving feeder magazine

# With no accel, an axis runs at constant speed, and the planned motion is exactly optimal for its
# order of steps.
gantry:
  x: {speed: 550, min: -350, max: 1250}   # mm/s, and the ends of travel
  y: {speed: 550, min: 0, max: 450}
  home: [450, 40]                # every cycle starts and ends here

head:
  kind: revolver
  spindles: 12
  index-time: 0.06               # one step round, either way, while the gantry travels
  pick-time: 0.045
  place-time: 0.045

banks:
  - name: magazine
    first-slot: [-345, 0]        # where slot 1 is picked while the magazine is at its start
    pitch: 10
    slots: 160
    slot-width: 8                # a wider tape takes further slots
    advance-time: 0.09           # from one pick until the feeder has the next part ready
    x: {speed: 350, min: -750, max: 750}   # travel from the start, either way

table:
  origin: [350, 90]              # where the board's (0, 0) lies

changer: {at: [180, 90], time: 0.9}    # any number of small, medium and large nozzles
discard: {at: [280, 50], time: 0.1}    # the bin for rejected parts
