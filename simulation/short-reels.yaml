# A line fed from short reels, whose operator is in demand: an example for `placewright refills`.
format: 1
name: short-reels
transfer-time: 4
fiducial-time: 1.5
operator: {refill-time: 30, jam-time: 45, variation: 0.25}
parts: {mispick: 0.001, jam: 0.00002, reel: 500, stock: random}
