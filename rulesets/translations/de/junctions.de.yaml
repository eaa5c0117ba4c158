format: 1
junctions/Lh1-2:
  description: Zwei Wände bilden eine Ecke.
junctions/Lv1-2:
  description: Ein Deckenrand trifft auf ein Wandende.
junctions/Th1-24:
  description: Eine Wand stößt an eine durchlaufende Wand.
junctions/Tv1-24:
  description: Eine Decke stößt an eine durchlaufende Wand (Balloon-Framing).
junctions/Tv2-13:
  description: Eine Wand stößt an eine durchlaufende Decke.
junctions/Th1-2:4:
  description: Eine Wand stößt an den Stumpfstoß zweier Wände.
junctions/Tv1-2:4:
  description: Eine Decke stößt an den Stumpfstoß zweier übereinanderstehender Wände.
junctions/Tv2-1:3:
  description: Zwei Decken stoßen über oder unter einer Wand stumpf aneinander.
junctions/Th2-1-4:
  description: Ein Wandende bindet zwischen zwei Wände ein.
junctions/Tv2-1-4:
  description: Ein Deckenrand liegt zwischen einer unteren und einer oberen Wand (Platform-Framing).
junctions/Xh1-24-3:
  description: Zwei Wände stoßen an eine durchlaufende Wand.
junctions/Xv1-24-3:
  description: Zwei Decken stoßen an eine durchlaufende Wand.
junctions/Xv2-13-4:
  description: Eine durchlaufende Decke liegt zwischen einer unteren und einer oberen Wand.
junctions/Xh2-1:3-4:
  description: Zwei Wände stoßen zwischen zwei anderen Wänden stumpf aneinander.
junctions/Xv2-1:3-4:
  description: Zwei Decken stoßen zwischen einer unteren und einer oberen Wand stumpf aneinander.
junctions/Ih1:3:
  description: Zwei Wände stoßen seitlich stumpf aneinander.
junctions/Iv2:4:
  description: Zwei Wände stehen stumpf aufeinander.
junctions/Iv1:3:
  description: Zwei Decken stoßen ohne Wand stumpf aneinander.
junctions/Tv1-2-3:
  description: Ein Wandende bindet zwischen zwei Decken ein.
junctions/Xv1-2:4-3:
  description: Zwei übereinanderstehende Wände stoßen zwischen zwei Decken stumpf aneinander.
junctions/Eaves:
  description: Eine Wand endet entlang einer waagerechten Linie unter einem geneigten Dach (Traufe).
junctions/Ridge:
  description: Zwei Flächen eines geneigten Dachs treffen sich in einer waagerechten Linie (First).
junctions/unclassified:
  description: Jede Stoßstelle hat einen Typ.
  message: "{length} Stoßstelle passen zu keinem Typ ({zones:term})"
  fix: Prüfen Sie, ob sich die Bauteile überschneiden oder alle voreinander enden. Ist das Detail so gewollt, ergänzen
    Sie eine Regel für seinen Typ.
  cases:
    - message: "{length} Stoßstelle mit einem gekrümmten oder geknickten Bauteil haben keinen Typ ({zones:term})"
      fix: &unclassified-fix Die Typen gelten für ebene, rechtwinklig zueinander stehende Bauteile. Beurteilen Sie diese
        Stoßstelle gesondert, oder ergänzen Sie eine Regel dafür.
    - message: "{length} schiefwinklige Stoßstelle haben keinen Typ ({zones:term})"
      fix: *unclassified-fix
