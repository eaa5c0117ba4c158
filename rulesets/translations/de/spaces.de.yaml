# Rooms, their uses and dwellings, and what a project assigns.
format: 1
phrases:
  "{place}: The assignment is left out for {count} of the objects, since {reason}.": >-
    {place}: Die Zuweisung entfällt für {count} der Objekte. Grund: {reason}.
  "{place}: The assignment to {names} fits no {classes} of this run.": >-
    {place}: Die Zuweisung an {names} passt zu keinem {classes} dieser Prüfung.
  "{place}: The assignment fits no {classes} of this run.": "{place}: Die Zuweisung passt zu keinem {classes} dieser Prüfung."
  "{file}: Further assignments that fit nothing: {count}.": "{file}: Weitere Zuweisungen, die zu nichts passen: {count}."
  the doors of {room} are not known, since {reason}: "die Türen von {room} sind nicht bekannt: {reason}"
  Space: Raum
  Use: Nutzung
  Dwelling: Wohnung
  All uses: Alle Nutzungen
  All dwellings: Alle Wohnungen
  Heated: Beheizt
  Outdoors: Im Freien
  Counts as a room: Zählt als Raum
  assigned: zugewiesen
  inferred: abgeleitet
  "{count} with inferred values": "{count} mit abgeleiteten Werten"
  "{count} with assigned values": "{count} mit zugewiesenen Werten"
  ? Inferred values come from names and doors, and may be wrong. To correct them, write the form with -o rooms.assign.csv, and list it under "assign".
  : Abgeleitete Werte stammen aus Namen und Türen und können falsch sein. Zum Berichtigen schreiben Sie das Formular mit -o rooms.assign.csv und nennen es unter "assign".
  "yes": ja
  "no": nein
  'the row at {place} names "{key}", but there is no such use': 'die Zeile {place} nennt "{key}", doch diese Nutzung gibt es nicht'
