# grbl 1.1. A profile takes this over with `rig: {base: grbl}`, and may set any key anew.
# The keys are explained in docs/rig-profiles.md.
format: 1
baud: 115200

dialect:
  protocol: grbl                 # no checksums; `!` holds and 0x18 resets
  settle: G4 P0
  dwell: G4 P{seconds}
  dwell-step: 0.05               # pauses are rounded up to this
  feed-axes: [XYZABC]            # stock grbl has X, Y and Z only
  start-delay: 0
  line-time: 0.002               # a line and its answer, for the estimate; time your own link
  line-length: 79
  reply-time: 1
  give-up-time: 6
  homing-time: 40

commands:
  connect: []                    # sent after homing, since grbl is locked until then
  home: [$H, G92 X0 Y0]          # homed coordinates are negative; G92 gives them the profile's

dwell: {pick: 0.2, place: 0.1, stroke: 0.2}

feeders:
  pitch: {8: 4, 12: 8, 16: 12, 24: 16}                 # by tape width
  package-pitch: {"01005": 2, "0201": 2, "0402": 2}
