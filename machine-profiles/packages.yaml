# The bundled package library. To correct or add packages, write a file of the same form with only
# your entries and pass it with --packages; see docs/package-library.md.
#
# Sizes that a name spells out (IPC-7351, 1608Metric, 3.9x4.9mm, SOIC-14) are read from the name and
# need no entry. Here the first entry that fits wins, so special cases come before general ones.
# Millimetres. Nozzle and tape follow from the body unless given. The figures are nominal and
# model-labelled, not taken from one maker's data sheet.
format: 1
packages:
  # Chip arrays.
  - {contains: [4x0402, 0402x4, "0804", 741C083, 741X083, EXB28V], body: [2, 1], height: 0.5}
  - {contains: [4x0603, 0603x4, "0612", CAY16, CAT16, EXB38V, R-Array, ResistorArray, ChipResistorArray],
     body: [3.2, 1.6], height: 0.6}
  - {contains: [EXB2HV], body: [3.8, 1.6], height: 0.5}

  # Chips by inch code. The height is that of a thick capacitor.
  - {contains: ["01005"], body: [0.4, 0.2], height: 0.2}
  - {contains: ["0201"], body: [0.6, 0.3], height: 0.3}
  - {contains: ["0402"], body: [1, 0.5], height: 0.5}
  - {contains: ["0404"], body: [1, 1], height: 0.5}
  - {contains: ["0603"], body: [1.6, 0.8], height: 0.8}
  - {contains: ["0606"], body: [1.6, 1.6], height: 0.6}
  - {contains: ["0805", "0508"], body: [2, 1.25], height: 1.25}
  - {contains: ["0806"], body: [2, 1.6], height: 1}
  - {contains: ["1008"], body: [2.5, 2], height: 1.2}
  - {contains: ["1206"], body: [3.2, 1.6], height: 1.6}
  - {contains: ["1210"], body: [3.2, 2.5], height: 2.5}
  - {contains: ["1806"], body: [4.5, 1.6], height: 1.6}
  - {contains: ["1808"], body: [4.5, 2], height: 2}
  - {contains: ["1812"], body: [4.5, 3.2], height: 2.5}
  - {contains: ["2010"], body: [5, 2.5], height: 0.7}
  - {contains: ["2220"], body: [5.7, 5], height: 2.5}
  - {contains: ["2512"], body: [6.3, 3.2], height: 0.7}
  - {contains: ["2920"], body: [7.4, 5.1], height: 1.5, tape-width: 16}

  # Metric codes that are not also inch codes: chips, crystals, LEDs and tantalum cases.
  - {contains: ["1005"], body: [1, 0.5], height: 0.5}
  - {contains: ["1608", "0816"], body: [1.6, 0.8], height: 0.8}
  - {contains: ["1612"], body: [1.6, 1.2], height: 0.4}
  - {contains: ["2012"], body: [2, 1.25], height: 1.25}
  - {contains: ["2016"], body: [2, 1.6], height: 0.6}
  - {contains: ["2020"], body: [2, 2], height: 0.9}
  - {contains: ["2520"], body: [2.5, 2], height: 1}
  - {contains: ["3215", ABS07], body: [3.2, 1.5], height: 0.9}
  - {contains: ["3216", Tant-A, Tantal-A, Case-A], body: [3.2, 1.6], height: 1.8}
  - {contains: ["3225", ABM8, FA-238], body: [3.2, 2.5], height: 1}
  - {contains: ["3528", "2835", Tant-B, Tantal-B, Case-B, PLCC-2, PLCC-4], body: [3.5, 2.8], height: 2}
  - {contains: ["3535"], body: [3.5, 3.5], height: 2}
  - {contains: ["4532"], body: [4.5, 3.2], height: 2.5}
  - {contains: ["5032", ABM3], body: [5, 3.2], height: 1.3}
  - {contains: ["5050", PLCC-6, WS2812, WS2813, SK6812], body: [5, 5], height: 1.6}
  - {contains: ["6032", Tant-C, Tantal-C, Case-C], body: [6, 3.2], height: 2.8}
  - {contains: ["7050"], body: [7, 5], height: 1.8}
  - {contains: ["7343", Tant-D, Tantal-D, Case-D, Case-E],
     body: [7.3, 4.3], height: 3.1, tape-width: 12}

  # Transistor outlines.
  - {contains: [SOT-23-5, SOT-23-6, SOT-23-8, SOT-25, SOT-26, SOT-457, SOT-753, TSOT, TSOP-5, TSOP-6, SC-74, SC-59],
     body: [2.9, 1.6], height: 1.45}
  - {contains: [SOT-23, SOT-233, SOT-235, SOT-236, SOT-143, TO-236], body: [2.9, 1.3], height: 1.1}
  - {contains: [SOT-323, SOT-343, SOT-353, SOT-363, SC-70, SC-88], body: [2, 1.25], height: 1.1}
  - {contains: [SOT-523, SOT-416, SC-75], body: [1.6, 0.8], height: 0.8}
  - {contains: [SOT-553, SOT-563, SOT-583, SOT-665, SOT-666, SOT-963, SC-89],
     body: [1.6, 1.2], height: 0.6}
  - {contains: [SOT-723], body: [1.2, 0.8], height: 0.5}
  - {contains: [SOT-886, SOT-891], body: [1.45, 1], height: 0.5}
  - {contains: [SOT-89], body: [4.5, 2.5], height: 1.6}
  - {contains: [SOT-223], body: [6.5, 3.5], height: 1.8}
  - {contains: [D2PAK, DDPAK, TO-263], body: [10, 9.2], height: 4.6}
  - {contains: [DPAK, D-PAK, TO-252], body: [6.6, 6.1], height: 2.4, tape-width: 16}
  - {contains: [TO-277], body: [6.1, 4.3], height: 1.1}
  - {contains: [PowerPAK-1212, TSDSON], body: [3.3, 3.3], height: 1}
  - {contains: [PowerPAK, LFPAK, PowerDI, PowerFLAT, SOT-669, TDSON, VSON-CLIP],
     body: [6, 5], height: 1.1}
  - {contains: [MicroFET], body: [2, 2], height: 0.8}

  # Diodes.
  - {contains: [DFN0603, X3DFN2, SOD-962], body: [0.6, 0.3], height: 0.3}
  - {contains: [DFN1006, X1DFN2, SOD-882, SOT-883, SOD-923], body: [1, 0.6], height: 0.5}
  - {contains: [SOD-523, SC-79], body: [1.2, 0.8], height: 0.6}
  - {contains: [SOD-323, SC-76], body: [1.7, 1.25], height: 1}
  - {contains: [SOD-123], body: [2.7, 1.6], height: 1.2}
  - {contains: [SOD-128], body: [3.8, 2.5], height: 1}
  - {contains: [MiniMELF, SOD-80, LL-34, DO-213], body: [3.5, 1.5], height: 1.5}
  - {contains: [MELF], body: [5, 2.5], height: 2.5}
  - {contains: [SMA-Edge, SMA-EdgeLaunch, SMA-Vert, SMA-Vertical, SMA-H, SMA-Amphenol, SMA-Molex, SMA-Samtec, SMA-Conn],
     body: [9.5, 6.5], height: 9.5, tape-width: 24}
  - {contains: [DO-214AC, SMA, SMAJ, SMAF], body: [4.3, 2.6], height: 2.3}
  - {contains: [DO-214AA, SMB, SMBJ], body: [4.3, 3.6], height: 2.4}
  - {contains: [DO-214AB, SMC, SMCJ], body: [6.9, 5.9], height: 2.4}

  # Inductors and filters by series.
  - {contains: [NFM18], body: [1.6, 0.8], height: 0.6}
  - {contains: [NFM21, SRF2012, DLW21], body: [2, 1.25], height: 1.2}
  - {contains: [NFM31, NFE31], body: [3.2, 1.6], height: 1.6}
  - {contains: [NR3015, SWPA3015, SRN3015, SDR0302], body: [3, 3], height: 1.5}
  - {contains: [NR4018, NR4030, SWPA4020, SWPA4030, SRN4018, SRP4020, SRP4030, VLCF4020, XAL4020, XAL4030, IHLP-1616],
     body: [4.2, 4], height: 3}
  - {contains: [NR5040, SWPA5040, SRN5040, IHLP-2020], body: [5, 5], height: 4}
  - {contains: [NR6028, NR6045, SWPA6045, SRN6045, SRR6038], body: [6, 6], height: 4.5, tape-width: 16}
  - {contains: [SRP7028, SRP7030, IHLP-2525, CDRH74], body: [7.3, 6.6], height: 4}
  - {contains: [SRU1048, SRP1038, FDVE1040, VLF10045, IHLP-4040, CDRH104], body: [11, 10], height: 4.5}
  - {contains: [CDRH125, CDRH127, SRR1260, SRP1238, SRP1265, IHLP-5050],
     body: [12.5, 12.5], height: 6.5}

  # Other makers' series that people use as footprint names.
  - {contains: [LTST-C190, LTST-C191, LTST-C193, KP-1608, APT1608, PAT0816, 0ZCM], body: [1.6, 0.8], height: 0.8}
  - {contains: [LTST-C170, LTST-C171, KP-2012, APT2012, YFF21, 0ZCK], body: [2, 1.25], height: 1.1}
  - {contains: [LTST-C150, KP-3216, CKCA43, 0ZCJ], body: [3.2, 1.6], height: 1.1}
  - {contains: [PAT0510], body: [1, 0.5], height: 0.4}
  - {contains: [0ZCH], body: [3.2, 2.5], height: 1.2}
  - {contains: [0ZCG], body: [4.5, 3.2], height: 1.2}
  - {contains: [0ZCF], body: [7.4, 5.1], height: 1.5, tape-width: 16}
  - {contains: [FC4L32], body: [3.2, 1.6], height: 0.5}
  - {contains: [WSLP2726, WSL2726], body: [6.9, 6.6], height: 3, tape-width: 16}
  - {contains: [ABS06], body: [2, 1.2], height: 0.6}
  - {contains: [FA-128], body: [2, 1.6], height: 0.5}
  - {contains: [ASDMB], body: [2.5, 2], height: 0.85}
  - {contains: [ACM1211], body: [12, 11], height: 6}
  - {contains: [DO1608], body: [6.6, 4.45], height: 2.9, tape-width: 16}
  - {contains: [TC1-1, TC4-1, TCM1, TCM2, TCM4], body: [4.1, 3.8], height: 4.1}
  - {contains: [Bourns-3314, 3314J, 3314G], body: [4.5, 4.5], height: 2.55}
  - {contains: [G6K-2F], body: [10, 6.5], height: 5.4, tape-width: 24}
  - {contains: [SOT-96], body: [4.9, 3.9], height: 1.75}

  # Connectors, holders and modules.
  - {contains: [U-FL, UFL, IPEX, MHF], body: [3, 3], height: 1.25}
  - {contains: [USB-C, USBC, Type-C, USB4105], body: [8.9, 7.3], height: 3.2, tape-width: 24}
  - {contains: [USB-Micro, Micro-USB, MicroUSB, USB-MicroAB, USB-Mini, Mini-USB, ZX62, UX60],
     body: [7.5, 5.6], height: 2.9, tape-width: 16}
  - {contains: [SRSS-TB, JST-SH, GHS-TB, JST-GH], body: [7, 4.3], height: 3, tape-width: 16}
  - {contains: [PH-SM4], body: [10, 7.5], height: 6, tape-width: 24}
  - {contains: [Shield-Clip, Shield-Clips], body: [6.5, 1], height: 1.3, tape-width: 16}
  - {contains: [HDMI], body: [15, 11.5], height: 6.2, tape-width: 32}
  - {contains: [MicroSD, Micro-SD], body: [15, 14], height: 1.9}
  - {contains: [CR1220, CR1225, Keystone-3000], body: [19, 13], height: 3.2}
  - {contains: [CR2032], body: [28, 16], height: 5.5}
  - {contains: [WROOM, WROVER, ESP-12], body: [25.5, 18], height: 3.1, tape-width: 44}

  # Typical sizes, for names that give only the kind of part.
  - {contains: [HC49, HC-49], body: [11.4, 4.7], height: 4.2, tape-width: 24}
  - {contains: [Crystal, XTAL, Oscillator, OSC, TCXO, CSTCE], body: [3.2, 2.5], height: 1}
  - {contains: [B3U, KMR2, KMR211], body: [3, 2.5], height: 1.6, tape-width: 12}
  - {contains: [PTS645, TL3301], body: [6, 6], height: 4.3, tape-width: 16}
  - {contains: [Tact, Tactile, SW-Push, SW-SPST, PTS-810], body: [4.5, 4.5], height: 3}
