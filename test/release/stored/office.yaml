needsPlugins: [office]
settings:
  office: { suffix: wall }
translations:
  fr:
    phrases:
      reason:
        "the supplier of {wall} is not known": "le fournisseur de {wall} est inconnu"
rules:
  - id: office/set
    for: wallSet
    with: { least: 2 }
    require: { count: walls, atMost: 3 }
    message: "{actual} walls"
  - id: office/module
    for: IfcWindow
    require: { roughWidth: 15 mm, multipleOf: 100 mm }
  - id: office/supplier
    for: IfcWall
    require: { fact: supplier, equals: Ground floor works }
  - id: office/price
    for: IfcWindow
    then:
      - price: { each: 500 }
  - id: office/cost
    for: IfcWindow
    require: { fact: cost, atMost: 500 }
    message: "it costs {actual}"
    data: { cost: { fact: cost } }
  - id: office/tag
    for: IfcWindow
    then:
      - tagAs: W1
