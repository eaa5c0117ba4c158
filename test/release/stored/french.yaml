extends: [beps-completeness]
rules:
  - id: own/fire-rating
    for: IfcWindow
    require: { property: Pset_WindowCommon.FireRating, equals: EI30 }
  - id: own/window-width
    for: IfcWindow
    require: { attribute: OverallWidth, atLeast: 2 m }
  - id: own/window-height
    for: IfcWindow
    require: { attribute: OverallHeight, atLeast: 2 m }
    message:
      en: the window is {actual} high
      fr: la fenêtre est haute de {actual}
translations:
  fr: french-texts.yaml
