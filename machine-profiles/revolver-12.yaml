# A collect-and-place machine: a revolver fills twelve spindles at the feeders and empties them on
# the board. The figures are typical of the class and come from no data sheet.
# Millimetres, seconds and degrees. Every key is explained in docs/machine-profiles.md.
format: 1
name: revolver-12
description: Collect-and-place machine with two fixed banks

gantry:
  x: {speed: 2200, accel: 22000, min: 0, max: 820}   # mm/s, mm/s², and the ends of travel
  y: {speed: 1800, accel: 18000, min: 0, max: 540}
  home: [410, 40]                # every cycle starts and ends here

head:
  kind: revolver                 # the working spindle is at the gantry's position
  spindles: 12
  index-time: 0.055              # one step round, either way, while the gantry travels
  pick-time: 0.04
  place-time: 0.045

banks:
  - name: front
    first-slot: [10, 0]          # where slot 1 is picked
    pitch: 10                    # from one slot to the next, along x
    slots: 80
    slot-width: 8                # a wider tape takes further slots
    advance-time: 0.07           # from one pick until the feeder has the next part ready
  - {name: rear, first-slot: [10, 540], pitch: 10, slots: 80, slot-width: 8, advance-time: 0.07}

table:
  origin: [300, 110]             # where the board's (0, 0) lies

# The head inspects parts as it turns, at no cost in time, so there is no camera stop.
changer: {at: [120, 90], time: 0.9}    # any number of small, medium and large nozzles
discard: {at: [700, 90], time: 0.1}    # the bin for rejected parts
