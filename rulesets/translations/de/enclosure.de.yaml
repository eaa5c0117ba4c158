# What encloses and joins rooms.
format: 1
phrases:
  reason:
    it lies in the wall of no room: das Bauteil liegt in keiner Wand eines Raums
    it has no surface to walk on: das Bauteil hat keine begehbare Fläche
    it begins and ends in no room: das Bauteil beginnt und endet in keinem Raum
    the setting "{name}" must be above zero: die Einstellung "{name}" muss über null liegen
    "{element} may close it, but {reason}": "{element} könnte den Raum abschließen, aber: {reason}"
    "it is not known whether {space} is indoors: {doubt}": "es ist nicht bekannt, ob {space} innen liegt: {doubt}"
    it is taken for a copy of {product}; assign isRoom to settle that: der Raum gilt als Kopie von {product}; weisen Sie isRoom zu, um das zu klären
    it is taken for a group of the spaces inside it; assign isRoom to settle that: der Raum gilt als Gruppe der Räume darin; weisen Sie isRoom zu, um das zu klären
    none of the spaces is a room: kein IfcSpace zählt als Raum
    it is no room: das ist kein Raum
