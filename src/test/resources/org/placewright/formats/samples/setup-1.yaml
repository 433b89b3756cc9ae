# Frozen: every later release must read this file as it stands.
format: 1
machine: sample
trays:
  - {name: loose, pockets: [[200, 40], [210, 40], [220, 40]]}
feeders:
  - {bank: front, slot: 3, value: 10k, package: "0603"}
  - {bank: rack, slot: 2, value: 22u, package: "1210", tape-width: 12}
  - {tray: loose, value: USB-C, package: GT-USB-7010}
