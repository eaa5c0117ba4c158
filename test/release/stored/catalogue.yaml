# Test values, of no real build-up.
format: 1
entries:
  - { name: panel, layers: [CLT 100], Rw: 37, mass: 48, system: solid-timber, source: Test wall }
  - layers: [Cement screed 150, CLT 160]
    Rw: 61
    Lnw: 52
    bare.Rw: 41
    bare.Lnw: 85
    mass: 77
    deltaRw: 14
    deltaLw: 27
    source: Test floor
  - layers: [CLT 160]
    R: [27, 28, 27, 28, 29, 31, 33, 35, 38, 40, 42, 44, 46, 47, 48, 49]
    Lnw: 85
    mass: 77
    source: Test roof
