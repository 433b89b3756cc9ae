# A line of two fast machines and a slower one. Copy it and enter your own.
# Millimetres and seconds. Every key is explained in docs/line.md.
format: 1
name: mixed-line

machines:                        # in the order that a board passes them
  - machine: revolver-12         # a bundled machine, or a profile file beside this one
    position: 0                  # where the machine's x = 0 lies along the line
    buffer: 2                    # boards that fit on the conveyor after it
    # setup: loaded.yaml         # feeders and trays that must stay where they are
  - {machine: inline-6, position: 2400, buffer: 1}
  - {machine: sequential-1, position: 5000}

operators: 1
walking-speed: 1000
