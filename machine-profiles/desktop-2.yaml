# A belt-driven desktop machine with two nozzles. The figures are typical of the class and come
# from no data sheet: time your own machine before you quote from it.
# Millimetres, seconds and degrees. Every key is explained in docs/machine-profiles.md.
format: 1
name: desktop-2
description: Desktop machine, up-looking camera, slow feeders

# x and y run at once, so a move takes as long as its slower axis.
metric: tchebychev

gantry:
  x: {speed: 450, accel: 2200, min: -25, max: 520}   # mm/s, mm/s², and the ends of travel
  y: {speed: 450, accel: 1800, min: 0, max: 480}
  home: [10, 240]                # every cycle starts and ends here

head:
  kind: inline                   # the spindles stand side by side
  spindles: 2
  offsets: [[-22, 0], [22, 0]]   # each spindle's position from the gantry
  pick-time: 0.45                # down, vacuum on, up
  place-time: 0.4

banks:
  - name: front
    first-slot: [12, 15]         # where slot 1 is picked
    pitch: 15                    # from one slot to the next, along x
    slots: 34
    slot-width: 12               # a wider tape takes further slots
    advance-time: 0.8            # from one pick until the feeder has the next part ready
  - {name: rear, first-slot: [12, 465], pitch: 15, slots: 34, slot-width: 12, advance-time: 0.8}

table:
  origin: [90, 160]              # where the board's (0, 0) lies

camera: {at: [250, 100], time: 0.45}   # every part is inspected between pick and place
changer: {at: [470, 100], time: 3.5}   # one nozzle off and another on
discard: {at: [40, 100], time: 0.3}    # the bin for rejected parts

# With no list of nozzles, the machine has any number of each: small, medium, large or any other.
# To limit the stock:
# nozzles: {small: 2, medium: 1, large: 1}
