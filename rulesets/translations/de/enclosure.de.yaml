# What encloses and joins rooms.
format: 1
phrases:
  reason:
    it lies in the wall of no room: das Bauteil liegt in keiner Wand eines Raums
    it has no surface to walk on: das Bauteil hat keine begehbare Fläche
    it begins and ends in no room: das Bauteil beginnt und endet in keinem Raum
    the setting "{name}" must be above zero: die Einstellung "{name}" muss über null liegen
    it is no room: das ist kein Raum
