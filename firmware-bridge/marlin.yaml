# Marlin 2. A profile takes this over with `rig: {base: marlin}`, and may set any key anew.
# The keys are explained in docs/rig-profiles.md.
format: 1
baud: 115200

dialect:
  protocol: marlin               # numbered lines with checksums; M410 stops, M112 halts homing
  settle: M400                   # `ok` alone means queued, not done
  dwell: G4 P{ms}
  dwell-step: 0.001
  acceleration: M204 T{accel}
  feed-axes: [XYZ, UVW, ABC]     # F is along the first of these groups that moves
  start-delay: 0.1               # a move into an empty queue starts this late
  line-time: 0.002               # a line and its answer, for the estimate; time your own link
  line-length: 80                # of 95; the number and the checksum take the rest
  reply-time: 1
  give-up-time: 8
  homing-time: 40

commands:
  connect: [G21, G90, M84 S0]    # M84 S0 keeps the motors holding while a job waits
  home: [G28]

dwell: {pick: 0.2, place: 0.1, stroke: 0.2}

feeders:
  pitch: {8: 4, 12: 8, 16: 12, 24: 16}                 # by tape width
  package-pitch: {"01005": 2, "0201": 2, "0402": 2}
