# Test values.
format: 1
materials:
  - { material: [CLT, "*timber*"], conductivity: 0.125, density: 480, specificHeat: 1.6 kJ/kgK, source: Test sheet }
fillings:
  - { filling: window, uValue: 0.9, solarHeatGain: 0.5, lightTransmittance: 0.7 }
