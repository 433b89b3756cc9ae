# The commands of a LumenPnP v4 with its maker's Marlin build. See README.md in this folder.
format: 1
base: marlin

commands:
  connect:
    - G21
    - G90
    - M84 S0
    # Behind the multiplexer at 112, set each pressure sensor at 109 to measure all the time.
    - M260 A112 B1 S1
    - M260 A109 B48
    - M260 B27 S1
    - M260 A112 B2 S1
    - M260 A109 B48
    - M260 B27 S1
  home: [G28, G92 A0 B0]

# One motor rocks a seesaw: as nozzle 1 goes down, nozzle 2 goes up.
z: {speed: 200, accel: 2000, min: 0, max: 63}

spindles:
  - z: Z
    rotation: A
    vacuum-on: [M106 P1 S180, M106]
    vacuum-off: [M107 P1, M107]
    read-vacuum: [M260 A112 B1 S1, M260 A109 B6 S1, M261 A109 B1 S2]
  - z: Z
    mirror: 63
    rotation: B
    vacuum-on: [M106 P2 S255, M106 P3 S180]
    vacuum-off: [M107 P2, M107 P3]
    read-vacuum: [M260 A112 B2 S1, M260 A109 B6 S1, M261 A109 B1 S2]

# The reading is 0 with the pump off, then falls from 255 as the vacuum builds.
sensor: {reply: 'data:\s*(-?\d+)', holding: [180, 232]}

dwell: {pick: 0.5, place: 0.2}

feeders: {kind: photon, seconds-per-mm: 0.22}
