# A desktop machine fed from short tapes, with boards changed by hand. Round figures, not measurements.
format: 1
name: workshop
transfer-time: 30
fiducial-time: 6
dwell-variation: 0.1
retries: 2
operator: {refill-time: 120, jam-time: 90, variation: 0.3}
parts: {mispick: 0.01, reject: 0.003, jam: 0.0005, reel: 250, stock: random}
rules:
  - {package: ["*0201*", "*0402*"], mispick: 0.03, reel: 1000}
  - {package: ["*0603*", "*0805*"], reel: 1000}
