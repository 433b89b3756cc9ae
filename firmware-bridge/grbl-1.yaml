# One nozzle on a stock three-axis grbl board. See README.md in this folder for the wiring.
format: 1
base: grbl

commands:
  home: [$H, G92 X0 Y0 Z200]     # Z homes on a flag at the end of its turn

# The third motor turns the nozzle, so an air cylinder or a solenoid lowers it.
spindles:
  - rotation: Z
    down: [M3 S1000]
    up: [M5]
    vacuum-on: [M8]
    vacuum-off: [M9]

dwell: {pick: 0.2, place: 0.1, stroke: 0.15}

feeders: {kind: automatic}
