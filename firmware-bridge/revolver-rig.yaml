# A four-spindle revolver, a sliding rack and a moving table on one eight-axis Marlin controller.
# See README.md in this folder for the wiring.
format: 1
base: marlin

commands:
  home: [G28, G92 A0 B0 U0 V0 W0]

z: {speed: 300, accel: 8000, min: 0, max: 40}

# Z lowers whichever spindle is down, and A turns them all through one gear.
spindles:
  - {z: Z, rotation: A, vacuum-on: [M106 P0 S255], vacuum-off: [M107 P0]}
  - {z: Z, rotation: A, vacuum-on: [M106 P1 S255], vacuum-off: [M107 P1]}
  - {z: Z, rotation: A, vacuum-on: [M106 P2 S255], vacuum-off: [M107 P2]}
  - {z: Z, rotation: A, vacuum-on: [M106 P3 S255], vacuum-off: [M107 P3]}

axes:
  banks: {rack: U}
  table-x: V
  table-y: W
  index: B
  index-speed: 900               # degrees a second
  index-accel: 12000

dwell: {pick: 0.08, place: 0.05}

# A feeder board on the I2C bus, at address 32, is told the slot and the millimetres to advance.
feeders:
  kind: command
  advance: ["M260 A32 B{address}", "M260 B{pitch} S1"]
