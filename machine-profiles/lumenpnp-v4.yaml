# The LumenPnP v4, with Photon feeders. Travel, speeds and nozzle offsets are those of public OpenPnP
# configurations. Slots, heights, board origin, bin and changing place are nominal: teach or correct
# them on your machine before it moves (docs/rig.md). No physical machine has run this profile.
format: 1
name: lumenpnp-v4
description: LumenPnP v4 over serial, nozzles changed by hand

metric: coordinated              # x and y share one speed profile, as in any G-code move

gantry:
  x: {speed: 200, accel: 1000, min: 0, max: 433}   # the REV4 firmware allows 500 and 2000
  y: {speed: 200, accel: 1000, min: 0, max: 487}
  home: [218, 420]               # out of the way of the board
  start-delay: 0.1               # Marlin starts each move from rest this late

head:
  kind: inline
  spindles: 2
  offsets: [[-23.4, -64.9], [23.9, -64.4]]   # from the top camera
  pick-time: 1.09                # two strokes of 0.233, the dwell, a start delay and the lines
  place-time: 0.765
  rotation: {speed: 500, accel: 3000}

# Photon addresses 1 to 25 run along the front, and 26 to 50 back along the rear.
# advance-time is a 4 mm feed and the start delay after it.
banks:
  - {name: front, first-slot: [38, 25], pitch: 15, slots: 25, slot-width: 12, advance-time: 1}
  - {name: rear, first-slot: [398, 400], pitch: -15, slots: 25, slot-width: 12, advance-time: 1}

table:
  origin: [60, 170]

# There is no vision, so there is no camera stop. To change a nozzle, the head comes to the front
# and the job waits for you; the time is what that is taken to cost.
changer: {at: [218, 70], time: 15}
discard: {at: [60, 90], time: 0.53}

rig:
  base: lumenpnp-v4              # its commands are in firmware-bridge/lumenpnp-v4.yaml
  # The rear feeders face the other way. Check both angles with a polarised part.
  feeders: {angle: {front: 0, rear: 180}}
  heights: {travel: 31.5, safe: 26.5, obstacles: 10, board: 6, feeder: 5, discard: 20}
