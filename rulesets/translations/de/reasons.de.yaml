# Why something was not evaluated, and what a prognosis assumed.
format: 1
phrases:
  '"{action}" does not work on {class}': '"{action}" lässt sich auf {class} nicht anwenden'
  is not a number: ist keine Zahl
  is compared with {limit}, which needs a unit such as {units}: >-
    wird mit {limit} verglichen; dazu fehlt eine Einheit wie {units}
  is {found}, which cannot be compared with {other}: ist {found}; damit ist {other} nicht vergleichbar
  ' Did you mean "{name}"?': ' Meinten Sie "{name}"?'
  the test {name} gave neither true nor false: der Test {name} ergab weder wahr noch falsch
  the fact {name} gave NaN: der Fakt {name} ergab keine Zahl (NaN)
  the fact {name} gave something that rules cannot read: der Fakt {name} ergab etwas, das Regeln nicht lesen können
  no curve: keiner Kurve
  angle unit: die Winkeleinheit
  size: die Größe
  the tolerance is below zero: die Toleranz ist negativ
  "#{id} in its shape cannot be read": "#{id} in der Geometrie ist nicht lesbar"
  "#{id} on line {line} cannot be read": "#{id} in Zeile {line} ist nicht lesbar"
  "#{id} is an {class}, not a property": "#{id} ist ein {class} und keine Eigenschaft"
  is a number without a unit: ist eine Zahl ohne Einheit
  it lies outside its host: das Element liegt außerhalb des aufnehmenden Bauteils
  its mesh is not a proper solid ({detail}): das Netz ist kein gültiger Körper ({detail})
  the tessellator crashed on its shape: die Vernetzung ist an dieser Geometrie abgestürzt
  the tessellator could not start ({detail}): die Vernetzung ließ sich nicht starten ({detail})
  meshing it took longer than {seconds} s: die Vernetzung dauerte länger als {seconds} s
  it cuts no upright side of its host: die Öffnung schneidet keine senkrechte Seite des aufnehmenden Bauteils
  the model has no context for 3D shapes: das Modell hat keinen Kontext für 3D-Geometrie
  it is no indoor room with a shape: es ist kein Innenraum mit Geometrie
  a slab must be at least 20 mm thick: eine Decke muss mindestens 20 mm dick sein
  "{element} may close its rooms already, but {reason}": "{element} könnte die Räume schon abschließen, aber: {reason}"
  rooms, stairs or elements leave no place for a {level} at {room}: >-
    Räume, Treppen oder Bauteile lassen bei {room} keinen Platz für das Bauteil {level}
  its layer "{name}" has no usable thickness: die Schicht "{name}" hat keine brauchbare Dicke
  its layer "{name}" has no thermal conductivity: die Schicht "{name}" hat keine Wärmeleitfähigkeit
  its layer "{name}" has a thermal conductivity of {value}: die Schicht "{name}" hat die Wärmeleitfähigkeit {value}
  its air layer "{name}" is thicker than ISO 6946 gives a resistance for: >-
    die Luftschicht "{name}" ist dicker als die, für die ISO 6946 einen Widerstand angibt
  '"{name}" needs two different roles': '"{name}" braucht zwei verschiedene Rollen'
  it is no thicker than the layers whose thickness the table gives: >-
    das Bauteil ist nicht dicker als die Schichten, deren Dicke die Tabelle angibt
  no row under "{section}" fits it and gives "{column}"; add one to a table of your own: >-
    keine Zeile unter "{section}" passt und gibt "{column}" an; ergänzen Sie eine in einer eigenen Tabelle
  "its partner cannot be measured: {reason}": "das Gegenstück lässt sich nicht vermessen: {reason}"
  "{place}: The waiver for {rule}": "{place}: Die Ausnahme für {rule}"
  "{waiver} ended on {date}.": "{waiver} ist am {date} abgelaufen."
  "{waiver} names only some elements of a finding, which therefore stays.": >-
    {waiver} nennt nur einen Teil der Elemente eines Befunds, der daher bestehen bleibt.
  "{waiver} fits no finding of this run.": "{waiver} passt zu keinem Befund dieses Laufs."
  1 finding of the baseline could not be checked again, so neither fixed nor remaining.: >-
    1 Befund des Vergleichsstands ließ sich nicht erneut prüfen und gilt weder als behoben noch als offen.
  "{count} findings of the baseline could not be checked again, so neither fixed nor remaining.": >-
    {count} Befunde des Vergleichsstands ließen sich nicht erneut prüfen und gelten weder als behoben noch als offen.
  reason:
    no space boundary of {file} has connection geometry: keine Raumbegrenzung in {file} hat eine Geometrie
    "The rulesets {names} adapt rules that they share in different ways. Those ran once for each, and their counts are sums. For one's changes to hold for all, list them under \"extends\" in one ruleset.": 'Die Regelsätze {names} passen gemeinsame Regeln verschieden an. Diese liefen für jeden einmal; ihre Anzahlen sind Summen. Sollen die Änderungen des einen für alle gelten, gehören sie unter "extends" in einen Regelsatz.'
    'The tables of results are those of {names}. The JSON report has the others under "variants".': 'Die Ergebnistabellen gelten für {names}. Die übrigen stehen im JSON-Bericht unter "variants".'
    "{value:label} has no value": "{value} hat keinen Wert"
    "{value:label} is not a single value": "{value} ist kein einzelner Wert"
    "{value:label} is not an object": "{value} ist kein Objekt"
    "{value:label} is not a list of objects": "{value} ist keine Liste von Objekten"
    "{value:label} is not all numbers of one kind": "{value} besteht nicht nur aus Zahlen einer Art"
    the rule must say which it has, as in {example}: die Regel muss die Einheit nennen, etwa mit {example}
    the text "{text}": der Text "{text}"
    the number {number:names}: die Zahl {number}
    "{value:label} cannot be worked out from {first} and {second}": "{value} lässt sich aus {first} und {second} nicht berechnen"
    the parameter "{name}" has no value: der Parameter "{name}" hat keinen Wert
    give it under "parameters" or with --set {name}=...: geben Sie ihn unter "parameters" oder mit --set {name}=... an
    the table "{name}" has no row for {keys}: die Tabelle "{name}" hat keine Zeile für {keys}
    it needs {rule} to pass first: zuerst muss {rule} bestanden sein
    it needs an IFC model: dazu ist ein IFC-Modell nötig
    'it changes the model: run "ifcrules enrich"': 'die Regel ändert das Modell: führen Sie "ifcrules enrich" aus'
    a computation failed ({error}): eine Berechnung ist fehlgeschlagen ({error})
    the pattern {pattern} takes longer than {seconds:names} s: das Muster {pattern} braucht länger als {seconds} s
    avoid a repeat within a repeat, as in (a+)+: vermeiden Sie Wiederholungen in Wiederholungen wie (a+)+
    use smaller counts, or + or *: verwenden Sie kleinere Anzahlen, + oder *
    "{pattern} is not a regular expression that can be used": "{pattern} ist kein verwendbarer regulärer Ausdruck"

    it cannot be read: die Instanz ist nicht lesbar
    "{instance} cannot be read": "{instance} ist nicht lesbar"
    "the {attribute:names} of #{id} refers to #{other}, which is not in the file": >-
      {attribute} von #{id} verweist auf #{other}, das in der Datei fehlt
    the unit {unit} cannot be converted to SI: die Einheit {unit} lässt sich nicht in SI umrechnen
    the model's length unit cannot be read: die Längeneinheit des Modells ist nicht lesbar
    there is no table of the standard sets of {schema}: für {schema} gibt es keine Tabelle der Standardsätze
    there is no storey: es gibt kein Geschoss
    it is in no building: das Element gehört zu keinem Gebäude
    it is not known which building it belongs to: es ist unbekannt, zu welchem Gebäude das Element gehört
    the storeys of {building} are all placed at one height: die Geschosse von {building} liegen alle auf einer Höhe
    "{first} and {second} are placed at one height": "{first} und {second} liegen auf derselben Höhe"
    it has no material layers: es gibt keine Materialschichten
    its layers have no thickness: die Schichten haben keine Dicke

    it has no body: es gibt keinen Körper
    it has no placement: es gibt keine Platzierung
    it is a surface without thickness: das Bauteil ist eine Fläche ohne Dicke
    it is cut into nothing: nach dem Beschneiden bleibt nichts vom Körper
    its openings leave nothing of it: die Öffnungen lassen nichts vom Körper übrig
    its mesh is not a closed solid: das Netz ist kein geschlossener Körper
    its shape is mapped from itself: die Geometrie ist aus sich selbst abgeleitet
    its shape is defined by way of itself: die Geometrie ist durch sich selbst definiert
    "{item} in its shape cannot be read": "{item} in der Geometrie ist nicht lesbar"
    the {attribute:names} of {item} in its shape cannot be read: "{attribute} von {item} in der Geometrie ist nicht lesbar"
    ifcrules cannot read the {class:names} in its shape: ifcrules kann {class} in der Geometrie nicht lesen
    a curve segment's placement cannot be read: die Platzierung eines Kurvenelements ist nicht lesbar
    the end of a segment of {class:names} cannot be worked out: das Ende eines Elements aus {class} lässt sich nicht berechnen
    its shape has more than {count} items: die Geometrie hat mehr als {count} Teile
    "its shape refers to #{id}, which is not in the file": "die Geometrie verweist auf #{id}, das in der Datei fehlt"
    its shape refers to an instance that is missing or cannot be read: >-
      die Geometrie verweist auf eine fehlende oder unlesbare Instanz
    "its opening #{id} has no usable shape": "die Öffnung #{id} hat keine brauchbare Geometrie"
    its placement gives no position: die Platzierung ergibt keine Lage
    its placement is relative to itself: die Platzierung bezieht sich auf sich selbst
    its placement refers to an instance that is not in the file: die Platzierung verweist auf eine fehlende Instanz
    its {class:names} gives no position that ifcrules can work out: aus {class} kann ifcrules keine Lage bestimmen
    the tessellator gave no mesh for its {class:names}: "{class} ließ sich nicht vernetzen"
    against {element}, {reason:reason}: "gegenüber {element}: {reason}"
    "{element} might be near, but {reason:reason}": "{element} könnte in der Nähe liegen, aber: {reason}"
    "{reason:reason}, so it may close a gap that is reported": "{reason}, sodass eine gemeldete Lücke doch geschlossen sein kann"

    it has no connection geometry: die Raumbegrenzung hat keine Geometrie
    it has no space: die Raumbegrenzung hat keinen Raum
    it has no space, whose placement its surface is relative to: >-
      die Raumbegrenzung hat keinen Raum, auf dessen Platzierung sich ihre Fläche bezieht
    it names no element: die Raumbegrenzung nennt kein Bauteil
    its partner is not in the file: das Gegenstück fehlt in der Datei
    its surface is not flat: die Fläche ist nicht eben
    its surface is too large for a building: die Fläche ist zu groß für ein Gebäude
    its surface has no area: die Fläche hat keinen Inhalt
    its {class:names} is no surface: "{class} ist keine Fläche"
    "its boundary #{id} has no usable surface": "die Raumbegrenzung #{id} hat keine brauchbare Fläche"
    "its space cannot be placed: {reason:reason}": "der Raum lässt sich nicht verorten: {reason}"
    "its space cannot be measured: {reason:reason}": "der Raum lässt sich nicht vermessen: {reason}"
    "its element cannot be measured: {reason:reason}": "das Bauteil lässt sich nicht vermessen: {reason}"
    "its host cannot be measured: {reason:reason}": "das aufnehmende Bauteil lässt sich nicht vermessen: {reason}"
    "a boundary of the space behind it cannot be measured: {reason:reason}": >-
      eine Begrenzung des Raums dahinter lässt sich nicht vermessen: {reason}
    it does not lie on its space, so which side is behind it is not known: >-
      die Raumbegrenzung liegt nicht auf ihrem Raum, daher ist ihre Rückseite unbekannt

    there are no acoustic values for {names}: es gibt keine akustischen Kennwerte für {names}
    there are no acoustic values for a wall, slab, door or window: >-
      für eine Wand, eine Decke, eine Tür oder ein Fenster gibt es keine akustischen Kennwerte
    the volume of the receiving room is not known: das Volumen des Empfangsraums ist unbekannt
    impact sound is predicted only for a room above another: Trittschall wird nur für übereinanderliegende Räume prognostiziert
    "{term:names} needs values by frequency band for every path": "{term} braucht für jeden Übertragungsweg Werte je Frequenzband"
    it is curved or folded, so any rooms that it separates are not paired: >-
      das Bauteil ist gekrümmt oder geknickt, daher bilden die Räume, die es trennt, kein Raumpaar
    no element separates the rooms: kein Bauteil trennt die Räume
    no floor separates the rooms: keine Decke trennt die Räume
    the rooms share no area: die Räume haben keine gemeinsame Trennfläche
    part of the face between the rooms has no wall or slab: auf einem Teil der Trennfläche fehlt eine Wand oder Decke
    an opening in the separating element has no usable shape: eine Öffnung im Trennbauteil hat keine brauchbare Geometrie
    no junction was found round the separating element, so its flanks are unknown: >-
      am Trennbauteil wurde keine Stoßstelle gefunden, daher sind seine Flanken unbekannt
    the junction tables have no value for {path:term} with a {system} flank: >-
      die Stoßstellentabellen haben keinen Wert für {path} mit einer Flanke der Bauweise {system}
    the value that the model gives for {path:term} lacks the 500 Hz band: dem Wert des Modells für {path} fehlt das 500-Hz-Band
    the tables have no laboratory length for a {flank:term} that flanks a {separator:term}: >-
      die Tabellen haben keine Prüfstandskantenlänge für die Flanke {flank} am Trennbauteil {separator}
    "{mass} kg/m² is outside the mass table for heavy floors": "{mass} kg/m² liegt außerhalb der Massentabelle für Massivdecken"
    The model has no spaces, so the whole element is taken to separate two rooms, with the junctions at its edges.: >-
      Das Modell enthält keine Räume, daher gilt das ganze Bauteil mit den Stoßstellen an seinen Rändern als
      Trennbauteil zwischen zwei Räumen.
    ? Several walls or slabs lie between the rooms, one behind the other. Only that with the thickest core is counted.
    : Zwischen den Räumen liegen mehrere Wände oder Decken hintereinander. Nur die mit dem dicksten Kern zählt.
    ? Part of the edge of the shared face has no junction, as at a curtain wall or column. No flanking is counted there.
    : >-
      Ein Teil des Rands der Trennfläche hat keine Stoßstelle, etwa an einer Vorhangfassade oder Stütze. Dort wird
      keine Flankenübertragung angesetzt.
