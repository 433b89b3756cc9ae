# A well-kept line. Round figures to start from, not measurements: copy this file and enter your own.
format: 1
name: typical
transfer-time: 4        # seconds to take one board out and the next one in
fiducial-time: 1.5      # seconds for all of a board's fiducials
dwell-variation: 0.05   # standard deviation of each pick, place and other dwell, as a share of it
retries: 2              # further tries before a feeder is given up and the operator is called
operator:
  refill-time: 45       # seconds for a new reel or tray
  jam-time: 60          # seconds for a feeder that has jammed or was given up
  variation: 0.25
# Chances are per attempt: 0.001 is one in a thousand. Rejects need a machine with a camera.
parts: {mispick: 0.001, reject: 0.0005, jam: 0.00002, reel: 3000, stock: random}
# For each key, the first rule that matches a part and has that key wins over `parts`.
rules:
  - {package: ["*01005*", "*0201*"], mispick: 0.004, reject: 0.002, reel: 15000}
  - {package: "*0402*", mispick: 0.002, reel: 10000}
  - {package: ["*0603*", "*0805*", "*1206*"], reel: 5000}
  - {package: ["*QFN*", "*QFP*", "*BGA*", "*SOIC*", "*SSOP*"], mispick: 0.0005, reject: 0.002, reel: 1000}
