# Test values.
format: 1
materials:
  - { material: CLT, conductivity: 0.13, density: 500, specificHeat: 1600, estimate: true }
