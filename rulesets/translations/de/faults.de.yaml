# The parts of faults in a file: against ISO 10303-21, the IFC schema, or the formats of alignments.
format: 1
phrases:
  brackets are nested more than {depth} deep: die Klammern sind tiefer als {depth} Ebenen verschachtelt
  line {line}: Zeile {line}
  fault:
    none: keine
    a value: ein Wert
    a text: ein Text
    a number: eine Zahl
    a whole number: eine ganze Zahl
    a binary value: ein Binärwert
    a list: eine Liste
    a list of {type:fault}: eine Liste von {type}
    lists of {type:fault}: Listen von {type}
    a list of at least one text: eine Liste mit mindestens einem Text
    the text '{text}': der Text '{text}'
    the number {number:names}: die Zahl {number}
    "{type:names} ({detail:fault})": "{type} ({detail})"
    "{names:names} or {last:names}": "{names} oder {last}"
    "{names:names} or {count:names} others": "{names} oder {count} weitere"
    an entity of {schema:names}: eine Klasse von {schema}
    an entity that is not abstract: eine nicht abstrakte Klasse
    exactly {count:names} {things:fault}: genau {count} {things}
    at least {count:names} {things:fault}: mindestens {count} {things}
    at most {count:names} {things:fault}: höchstens {count} {things}
    "{least:names} to {most:names} {things:fault}": "{least} bis {most} {things}"
    item: Eintrag
    items: Einträge
    no items: keine Einträge
    1 item: 1 Eintrag
    "{count:names} items": "{count} Einträge"
    no attributes: keine Attribute
    1 attribute: 1 Attribut
    "{count:names} attributes": "{count} Attribute"
    no values: keine Werte
    1 value: 1 Wert
    "{count:names} values": "{count} Werte"
    22 characters from 0-9, A-Z, a-z, _ and $, the first from 0 to 3: >-
      22 Zeichen aus 0-9, A-Z, a-z, _ und $ (das erste von 0 bis 3)

    "{entry:names} is missing": "{entry} fehlt"
    "{entry:names} is given more than once": "{entry} ist mehrfach angegeben"
    "{entry:names} has {values:fault} instead of {count:names}": "{entry} hat {values} statt {count}"
    "{field:names} in {entry:names} is not {type:fault}": "{field} in {entry} muss {type} sein"
    the header does not start with {entries} in this order: der Dateikopf beginnt nicht mit {entries} in dieser Reihenfolge

    the file starts with a byte-order mark: die Datei beginnt mit einer Byte-Order-Mark
    the file is saved as UTF-16: die Datei ist als UTF-16 gespeichert
    a text holds characters beyond ASCII that are not escaped: ein Text enthält nicht maskierte Zeichen außerhalb von ASCII
    a text holds a tab or another control character that is not escaped: >-
      ein Text enthält einen Tabulator oder ein anderes Steuerzeichen ohne Maskierung
    a text holds a backslash that is not doubled and starts no valid escape: >-
      ein Text enthält einen Backslash, der weder verdoppelt ist noch eine gültige Maskierung einleitet
    a name is not in upper case: ein Name ist nicht in Großbuchstaben geschrieben
    a real number is written without a decimal point: eine reelle Zahl ist ohne Dezimalpunkt geschrieben
    a real number is written in a form such as '1E5', '1.e5' or '.5': >-
      eine reelle Zahl ist in einer Form wie '1E5', '1.e5' oder '.5' geschrieben
    "'*' stands where '$' belongs": "'*' steht, wo '$' hingehört"
    "'$' stands where '*' belongs": "'$' steht, wo '*' hingehört"
    a value stands where '*' belongs, because the attribute is derived: >-
      ein Wert steht, wo '*' hingehört, da das Attribut abgeleitet ist

    the text after END-ISO-10303-21 is not read: der Text nach END-ISO-10303-21 wird nicht gelesen
    the '=' after the instance number is missing: das '=' nach der Instanznummer fehlt
    there is no single entity name after '=': nach '=' steht nicht genau ein Klassenname
    the ';' after {keyword} is missing: das ';' nach {keyword} fehlt
    ENDSEC is missing before {keyword}: vor {keyword} fehlt ENDSEC
    the keyword {keyword} is missing before this line: vor dieser Zeile fehlt das Schlüsselwort {keyword}
    in {name:names}, {problem:fault}: "in {name}: {problem}"
    expected {wanted:fault}, found {found:fault}: erwartet wurde {wanted}, gefunden {found}
    an instance: eine Instanz
    the end of the instance: das Ende der Instanz
    the closing ';' is missing: das abschließende ';' fehlt
    a text is not closed, or holds an apostrophe that is not doubled: >-
      ein Text ist nicht abgeschlossen oder enthält einen nicht verdoppelten Apostroph
    a ';' comes before the closing bracket: ein ';' steht vor der schließenden Klammer
    a bracket is not closed: eine Klammer ist nicht geschlossen

    ? The file declares {unit:fault} but its directions are radians, and were read so
    : Die Datei gibt {unit} an, ihre Richtungen stehen aber im Bogenmaß und wurden so gelesen
    another angle unit: eine andere Winkeleinheit
    Directions are declared in gon but written in radians: Richtungen sind in Gon angegeben, stehen aber im Bogenmaß
    they are taken from the coordinates instead: sie werden stattdessen aus den Koordinaten bestimmt
    The vertical StartDistAlong holds stations instead of distances from the start: >-
      StartDistAlong der Gradiente enthält Stationen statt Abständen vom Anfang
    crest and sag were exchanged: Kuppe und Wanne wurden getauscht
    "#{id} has a decimal comma in {attribute}, which splits the number in two": >-
      #{id} hat in {attribute} ein Dezimalkomma, das die Zahl zerteilt
    it was read as a decimal point: es wurde als Dezimalpunkt gelesen
    '{what:fault} has a decimal comma: "{written}" is read as {value}': >-
      {what} hat ein Dezimalkomma: "{written}" wird als {value} gelesen
    The {attribute:names} of <{element:names}>: "{attribute} von <{element}>"
    "{defect:fault} (and {count:names} more of this kind)": "{defect} (und {count} weitere dieser Art)"
    The alignment has no plan elements in a <CoordGeom>: Die Trasse hat keine Achselemente in einem <CoordGeom>
    "{class:names} #{id:names} was left out, because {cause:fault}": "{class} #{id} wurde ausgelassen: {cause}"
    segments of the type {type} are not supported: Elemente vom Typ {type} werden nicht unterstützt
    "{mesh} has triangles without three readable corners ({count}), which were left out": >-
      {mesh} hat Dreiecke ohne drei lesbare Ecken ({count}), die ausgelassen wurden
    The axis has no elements: Die Achse hat keine Elemente
    Decreasing stations are not supported and are read as increasing: >-
      Fallende Stationierung wird nicht unterstützt und als steigend gelesen
    Stations that decrease along the alignment are not supported, and were read as increasing: >-
      Fallende Stationierung wird nicht unterstützt und wurde als steigend gelesen
    The spiral type "{type}" is not supported and is read as a clothoid: >-
      Der Übergangsbogen "{type}" wird nicht unterstützt und als Klothoide gelesen
    The element starts at station {station}, but the one before ends at {end}: >-
      Das Element beginnt bei Station {station}, das vorige endet aber bei {end}
    stations are counted along the lengths: die Stationen werden aus den Längen fortgeschrieben
    The station of a profile point is not beyond the one before, so it is left out: >-
      Die Station eines Gradientenpunkts liegt nicht hinter der vorigen, daher entfällt er
    A vertical curve at an end of the profile has only one tangent and is read as a point: >-
      Eine Ausrundung am Ende der Gradiente hat nur eine Tangente und wird als Punkt gelesen
