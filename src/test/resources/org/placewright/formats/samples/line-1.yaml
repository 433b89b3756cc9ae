# Frozen: every later release must read this file as it stands.
format: 1
name: sample
machines:
  - {machine: revolver-12, buffer: 3, position: 0}
  - {machine: machine-1.yaml, setup: setup-1.yaml, position: 2500}
  - {machine: desktop-2, position: 4000.5}
operators: 2
walking-speed: 800
