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
