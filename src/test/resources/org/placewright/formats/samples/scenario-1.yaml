# Frozen: every release must read this file the same way.
format: 1
name: night shift
transfer-time: 4.5
fiducial-time: 1.25
dwell-variation: 0.05
retries: 3
operator: {present: true, refill-time: 45, jam-time: 70, variation: 0.2}
parts: {mispick: 0.001, reject: 0.0005, jam: 0.0001, reel: 3000, stock: random}
rules:
  - {value: 100n, package: "*0402*", stock: 120}
  - {package: ["*0201*", "*0402*"], mispick: 0.004, reel: 10000}
  - {package: 0603, reject: 0, stock: full}
