# Two cut strips of LEDs, taped to the table of revolver-12 along either side of led-panel.csv.
format: 1
machine: revolver-12
trays:
  - {name: near, first-pocket: [306, 108], columns: 40, rows: 1, pitch: [8, 0]}
  - {name: far, first-pocket: [306, 140], columns: 40, rows: 1, pitch: [8, 0]}
feeders:
  - {tray: near, value: White, package: LED_0805_2012Metric}
  - {tray: far, value: White, package: LED_0805_2012Metric}
