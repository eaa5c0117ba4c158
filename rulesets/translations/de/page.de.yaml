# The words of the HTML page, and of the report sections.
format: 1
phrases:
  # The page
  Details: Einzelheiten
  Close the details: Einzelheiten schließen
  Choose an entry to see its details.: Wählen Sie einen Eintrag, um die Einzelheiten zu sehen.
  This browser cannot show the 3D view, since it has no WebGL. Everything else works.: >-
    Dieser Browser kann die 3D-Ansicht nicht zeigen, weil ihm WebGL fehlt. Alles andere funktioniert.
  Open edges: Offene Kanten
  Space boundary: Raumbegrenzung
  Inverted faces: Verkehrte Flächen
  Faces a room: Grenzt an einen Raum
  Shared volume: Überschneidung
  Faulty surface: Betroffene Fläche
  "{count} other elements": "{count} weitere Elemente"
  Model: Modell
  Print: Drucken
  The model: Das Modell
  Boundary of {room}: Begrenzung von {room}
  Findings: Befunde
  "Filters are set: they leave {shown} of {count} findings.": "Es sind Filter gesetzt: {shown} von {count} Befunden."
  Requirement: Anforderung
  What to do: Abhilfe
  Finding: Befund
  Elements: Elemente
  The first {shown} of {count} are printed.: Gedruckt sind die ersten {shown} von {count}.
  This check fails if there are errors.: Fehler lassen diese Prüfung scheitern.
  This check fails if there are errors or warnings.: Fehler und Warnungen lassen diese Prüfung scheitern.
  Any finding fails this check.: Jeder Befund lässt diese Prüfung scheitern.
  Any finding fails this check, and so does anything that was not evaluated.: >-
    Jeder Befund und alles nicht Ausgewertete lässt diese Prüfung scheitern.
  This check was set never to fail.: Diese Prüfung ist so eingestellt, dass sie nie scheitert.
  "{count} model could not be read.": "{count} Modell war nicht lesbar."
  "{count} models could not be read.": "{count} Modelle waren nicht lesbar."
  Nothing of {rulesets} could be evaluated.: Von {rulesets} konnte nichts ausgewertet werden.
  "{count} rule could not be evaluated in full.": "{count} Regel wurde nicht vollständig ausgewertet."
  "{count} rules could not be evaluated in full.": "{count} Regeln wurden nicht vollständig ausgewertet."
  The model may or may not meet what was not evaluated.: Ob das Modell das nicht Ausgewertete erfüllt, ist offen.
  Findings that remain from the baseline do not count.: Aus dem Vergleichsstand verbliebene Befunde zählen dafür nicht.
  Exit code {count}.: Exit-Code {count}.
  Not completed: Nicht abgeschlossen
  Failed: Nicht bestanden
  Incomplete, with findings: Unvollständig, mit Befunden
  Incomplete: Unvollständig
  Checked, with findings: Geprüft, mit Befunden
  No rule applied: Keine Regel war anwendbar
  Earlier findings remain: Frühere Befunde bestehen fort
  Passed, with findings: Bestanden, mit Befunden
  Passed, with waivers: Bestanden, mit Ausnahmen
  Passed: Bestanden
  "{count} finding": "{count} Befund"
  "{count} findings": "{count} Befunde"
  LongName: Langname
  Classification: Klassifikation
  Properties: Eigenschaften
  Volume: Volumen
  Depth: Tiefe
  Area: Fläche
  Source: Quelle
  Sort: Sortieren
  Usual order: Reihenfolge
  Search: Suchen
  Not checked: Nicht geprüft
  No findings, but not everything could be evaluated. The summary says what, and why.: >-
    Keine Befunde, aber nicht alles konnte ausgewertet werden. Die Übersicht zeigt, was und warum.
  No findings. The summary says what was checked.: Keine Befunde. Die Übersicht zeigt, was geprüft wurde.
  Clear filters: Filter zurücksetzen
  "{shown} of {count} finding": "{shown} von {count} Befund"
  "{shown} of {count} findings": "{shown} von {count} Befunden"
  No finding fits the filters.: Kein Befund passt zu den Filtern.
  Search messages, names, GlobalIds: Meldungen, Namen, GlobalIds suchen
  Severity: Schweregrad
  All severities: Alle Schweregrade
  All rules: Alle Regeln
  Storey: Geschoss
  All storeys: Alle Geschosse
  Class: Klasse
  All classes: Alle Klassen
  File: Datei
  All files: Alle Dateien
  Status: Status
  Summary: Übersicht
  Errors: Fehler
  Warnings: Warnungen
  Notes: Hinweise
  Rules not evaluated: Regeln nicht ausgewertet
  Rules by ruleset: Regeln nach Regelsatz
  Requirements that are not met: Nicht erfüllte Anforderungen
  Not met, but waived: Nicht erfüllt, aber akzeptiert
  Not met: Nicht erfüllt
  "{count} checked": "{count} geprüft"
  Not evaluated, and why: Nicht ausgewertet, und warum
  "3D view. Arrow keys turn it, with Shift they move it; plus and minus zoom; Home shows everything.": >-
    3D-Ansicht. Pfeiltasten drehen, mit Umschalt verschieben sie; Plus und Minus zoomen; Pos1 zeigt alles.
  Storey in the 3D view: Geschoss in der 3D-Ansicht
  From above: Draufsicht
  Show all: Alles zeigen
  "{count} element could not be drawn": "{count} Element ist nicht darstellbar"
  "{count} elements could not be drawn": "{count} Elemente sind nicht darstellbar"
  Error: Fehler
  Warning: Warnung
  Note: Hinweis
  Not applicable: Nicht anwendbar
  and {count} more; --all lists them: und {count} weitere; --all zeigt alle

  # Junctions
  none found: keine gefunden
  "Cores found: {cores}.": "Kernschichten erkannt: {cores}."
  "Not flanking: {elements}.": "Nicht flankierend: {elements}."
  Junction types: Stoßstellentypen
  All types: Alle Typen
  Unclassified: Ohne Typ
  Junction: Stoßstelle
  Slot: Position
  Element: Element
  Kind: Art
  Core: Kern
  Also called: Auch genannt
  Interlayers: Zwischenlagen
  Fasteners: Verbindungsmittel
  A curved junction has no one section.: Eine gekrümmte Stoßstelle hat keinen einheitlichen Schnitt.
  Plan view: Grundriss
  Section: Schnitt

  # Room pairs
  This is a prognosis, not a measurement.: Dies ist eine Prognose, keine Messung.
  Room pairs: Raumpaare
  with estimated values: mit geschätzten Werten
  Prognosis: Prognose
  Partly not evaluated: Teilweise nicht ausgewertet
  Source room: Senderaum
  Receiving room: Empfangsraum
  Separating element: Trennbauteil
  "{symbol} = {actual}; required {required}, margin {margin}": >-
    {symbol} = {actual}; gefordert {required}, Reserve {margin}
  Airborne sound: Luftschall
  Impact sound: Trittschall
  Worked out from single numbers, so there is no spectrum to show.: >-
    Aus Einzahlwerten berechnet, daher gibt es kein Spektrum.
  No limit applies.: Es gilt kein Grenzwert.
  "Method: {method}.": "Verfahren: {method}."
  Share of the transmitted sound, by path: Anteil am übertragenen Schall, nach Weg
  Values and where they come from: Werte und ihre Herkunft
  direct: direkt
  "{count} other paths": "{count} weitere Wege"
  estimate: geschätzt
  Path: Weg
  Quantity: Größe
  Value: Wert
  Origin: Herkunft
  Apparent sound reduction index, dB: Bau-Schalldämm-Maß, dB
  Normalised impact sound level, dB: Norm-Trittschallpegel, dB
  Shifted reference curve, ISO 717: Verschobene Bezugskurve, ISO 717
  Unfavourable: Ungünstig

  # Alignments
  Alignments: Achsen
  Alignment: Achse
  Station: Station
  Stations {from} to {to}: Station {from} bis {to}
  This alignment has no plan to draw.: Diese Achse hat keine darstellbare Lage.
  "{length} long": "{length} lang"
  Straight: Gerade
  Curve: Bogen
  Transition: Übergangsbogen
  Terrain: Gelände
  Profile: Höhenplan
  Curvature: Krümmungsband
  left: links
  right: rechts
  This alignment has no profile.: Diese Achse hat keine Gradiente.
  Plan: Lageplan
