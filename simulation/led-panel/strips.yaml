# Two cut strips of LEDs, taped to the table of desktop-2 along either side of led-panel.csv.
format: 1
machine: desktop-2
trays:
  - {name: near, first-pocket: [96, 150], columns: 40, rows: 1, pitch: [8, 0]}
  - {name: far, first-pocket: [96, 198], columns: 40, rows: 1, pitch: [8, 0]}
feeders:
  - {tray: near, value: White, package: LED_0805_2012Metric}
  - {tray: far, value: White, package: LED_0805_2012Metric}
