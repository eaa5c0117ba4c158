extends: acoustics-de
catalogues: [catalogue.csv]
parameters:
  level: increased
settings:
  junctions: { leastLength: 0.4 m }
overrides:
  acoustics-de/impact: warning
