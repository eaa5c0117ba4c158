# The defects that the readers find in files of alignments and terrain.
format: 1
phrases:
  "{cause}, so {part} is left out": "{cause}, daher entfällt {part}"
  '{what} is "{written}", which is not a number': '{what} ist "{written}", also keine Zahl'
  '{what} is "{written}", not two or three numbers between blanks': >-
    {what} ist "{written}" statt zwei oder drei Zahlen mit Leerzeichen dazwischen
  "{kind} at {station}": "{kind} bei {station}"
  joint before the {segment}: Übergang vor {segment}
  gon: gon
  The placement of {product} cannot be read, so its coordinates were taken as they stand: >-
    Die Platzierung von {product} ist nicht lesbar, daher wurden die Koordinaten unverändert übernommen
  The placement of {product} is tilted; only its position and its turn in plan were applied: >-
    Die Platzierung von {product} ist geneigt; nur die Lage und die Drehung im Grundriss wurden angewendet
  1 vertical curve: "Ausrundungen: 1"
  "{count} vertical curves": "Ausrundungen: {count}"
  it has no {value}: die Angabe {value} fehlt
  its {value} is not in the file: die Angabe {value} verweist auf eine fehlende Instanz
  curve: Kurve
  length: Länge
  sense of rotation: Drehsinn
  clothoid constant: Klothoidenkonstante
  gradient: Längsneigung
  start distance: Anfangsabstand
  height: Höhe
  radius: Radius
  design parameters: Entwurfsparameter
  start gradient: Anfangsneigung
  end gradient: Endneigung
  cant at its start: Anfangsüberhöhung
  easting: Rechtswert
  northing: Hochwert
  start point: Anfangspunkt
  start direction: Anfangsrichtung
  "{class} is not a curve of a plan": "{class} ist keine Kurve eines Lageplans"
  it has no radius: der Radius fehlt
  its clothoid constant is zero: die Klothoidenkonstante ist null
  it is not a segment of a profile: es ist kein Element einer Gradiente
  its radius is too small for its length: der Radius ist für diese Länge zu klein
  the alignment already has one: die Trasse hat schon ein solches Element
  "{class} belongs to another layout": "{class} gehört zu einem anderen Teil der Trassierung"
  No cant starts and ends with this Viennese bend, so it was read as if the cant did not change: >-
    Keine Überhöhung beginnt und endet mit diesem Wiener Bogen, daher wurde er mit gleichbleibender Überhöhung gelesen
  Georeferencing by IfcRigidOperation is not supported: >-
    Die Georeferenzierung über IfcRigidOperation wird nicht unterstützt
  it scales east and north differently: Rechts- und Hochwert haben verschiedene Maßstäbe
  it gives no distance along: der Abstand entlang der Achse fehlt
  "{mesh} has no triangles that can be read": "{mesh} hat keine lesbaren Dreiecke"
  it has no horizontal layout: der Lageplan fehlt
  its plan has no segment with a length: der Lageplan hat kein Element mit einer Länge
  The length unit cannot be read, so metres were assumed: >-
    Die Längeneinheit ist nicht lesbar, daher wurden Meter angenommen
  The angle unit cannot be read, so radians were assumed: >-
    Die Winkeleinheit ist nicht lesbar, daher wurde das Bogenmaß angenommen
  "Member {number} of {class} #{id} is not in the file": "Eintrag {number} von {class} #{id} fehlt in der Datei"
  it has no type: der Typ fehlt
  its arguments cannot be parsed: die Argumente sind nicht lesbar
  it has {found} arguments instead of {count}: die Instanz hat {found} Argumente statt {count}
  "#{id} is not a point in the plane": "#{id} ist kein Punkt in der Ebene"
  the start station: die Anfangsstation
  the stated length: die angegebene Länge
  the cant: die Überhöhung
  the equation: der Stationssprung
  the cant station: der Überhöhungspunkt
  the gauge: die Spurweite
  the element: das Element
  the vertical curve: die Ausrundung
  the profile point: der Gradientenpunkt
  the point: der Punkt
  the face: die Fläche
  the point, with its faces,: der Punkt samt seinen Flächen
  the parameter: der Parameter
  that angle: dieser Winkel
  The curvature of <CantStation> is not "cw" or "ccw": curvature von <CantStation> ist weder "cw" noch "ccw"
  The cant ramp "{type}" is not supported and is read as linear: >-
    Die Überhöhungsrampe "{type}" wird nicht unterstützt und als linear gelesen
  The rotationPoint "{point}" is not known: Der rotationPoint "{point}" ist unbekannt
  A cant station lies before the previous one, so it is left out: >-
    Ein Überhöhungspunkt liegt vor dem vorigen, daher entfällt er
  <{element}> has no <{child}>: <{element}> hat kein <{child}>
  The rot of <{element}> is not "cw" or "ccw": rot von <{element}> ist weder "cw" noch "ccw"
  <IrregularLine> has no list of points: <IrregularLine> hat keine Punktliste
  <{element}> ends within a point: <{element}> endet mitten in einem Punkt
  The radius of <Curve> is 0: Der Radius von <Curve> ist 0
  <{element}> is not supported in a plan: <{element}> wird im Lageplan nicht unterstützt
  The length of <{element}> is negative: Die Länge von <{element}> ist negativ
  <{element}> is not supported in a profile: <{element}> wird in einer Gradiente nicht unterstützt
  <{element}> holds more than a station and a height: <{element}> enthält mehr als eine Station und eine Höhe
  <P> has no id: <P> hat keine id
  The id "{id}" of <P> is used twice: Die id "{id}" von <P> ist doppelt vergeben
  <P> has no height: <P> hat keine Höhe
  <F> names the point "{id}", which is not there: <F> nennt den fehlenden Punkt "{id}"
  <F> has not three or four corners: <F> hat weder drei noch vier Ecken
  No unit of length is declared; feet are assumed: Es ist keine Längeneinheit angegeben; angenommen werden Fuß
  No unit of length is declared; metres are assumed: Es ist keine Längeneinheit angegeben; angenommen werden Meter
  There is no <CgPoint> named "{name}": Es gibt keinen <CgPoint> mit dem Namen "{name}"
  The id "{id}" is used twice; links lead to the first object: >-
    Die id "{id}" ist doppelt vergeben; Verweise führen zum ersten Objekt
  <{relation}> names "{id}", which is no {class} in this file: >-
    <{relation}> nennt "{id}", das in dieser Datei kein Objekt der Art {class} ist
  <{child}> of <{element}>: <{child}> von <{element}>
  '{what} has the unknown unit "{unit}"': '{what} hat die unbekannte Einheit "{unit}"'
  The Elementtyp "{code}" is not 1, 2 or 12: Der Elementtyp "{code}" ist nicht 1, 2 oder 12
  <{relation}> leads to no coordinates: <{relation}> führt zu keinen Koordinaten
  The <Laenge> is negative: Die <Laenge> ist negativ
  The element ends where it starts, so its Richtung is used, counter-clockwise from east: >-
    Das Element endet an seinem Anfang, daher gilt seine Richtung, von Osten gegen den Uhrzeigersinn gezählt
  The Ausrundungstyp "{code}" is not supported, only 13, the quadratic parabola: >-
    Der Ausrundungstyp "{code}" wird nicht unterstützt, nur 13, die quadratische Parabel
  <hat_Dreiecke> names "{id}", which is no Dreieck in this file: >-
    <hat_Dreiecke> nennt "{id}", das in dieser Datei kein Dreieck ist
  The triangle has not three points with heights, so it is left out: >-
    Das Dreieck hat keine drei Punkte mit Höhen, daher entfällt es
  The {class} belongs to no Achse, so it is left out: Das Objekt {class} gehört zu keiner Achse, daher entfällt es
  as declared, the gaps in plan add up to {length} m: >-
    wie angegeben, summieren sich die Lücken im Lageplan auf {length} m
  the start station of {station} m was subtracted: die Anfangsstation {station} m wurde abgezogen
  IsConvex is inverted on {curves}, as the heights and gradients that follow show: >-
    IsConvex ist umgekehrt gesetzt, wie die folgenden Höhen und Längsneigungen zeigen ({curves})
