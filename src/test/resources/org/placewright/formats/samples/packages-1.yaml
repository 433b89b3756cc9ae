format: 1
packages:
  - {match: "SOT-23*", rotation: 180}
  - {contains: [BigCan], body: [10, 12], height: 14, nozzle: wide, tape-width: 32, speed: 0.4}
