# The frame of the text report.
format: 1
phrases:
  # A comma would be read as a decimal comma.
  "1,000": "1\u00a0000"
  error: Fehler
  warning: Warnung
  info: Hinweis
  Fix: Abhilfe
  Rules: Regeln
  "{rule} only in {rulesets}": "{rule} nur in {rulesets}"
  none ran: keine ausgeführt
  No findings: Keine Befunde
  Not evaluated: Nicht ausgewertet
  not checked: nicht geprüft
  All {count} models: Alle {count} Modelle
  Wrote {files}.: "Geschrieben: {files}."
  "{count} instance": "{count} Instanz"
  "{count} instances": "{count} Instanzen"
  "{count} error": "{count} Fehler"
  "{count} errors": "{count} Fehler"
  "{count} warning": "{count} Warnung"
  "{count} warnings": "{count} Warnungen"
  "{count} note": "{count} Hinweis"
  "{count} notes": "{count} Hinweise"
  "{count} failed": "{count} nicht bestanden"
  "{count} passed": "{count} bestanden"
  "{count} not evaluated": "{count} nicht ausgewertet"
  "{count} not applicable": "{count} nicht anwendbar"
  "{count} model could not be read": "{count} Modell war nicht lesbar"
  "{count} models could not be read": "{count} Modelle waren nicht lesbar"
  "{count} of {total}": "{count} von {total}"
  "{name} of {file}": "{name} von {file}"
  "{rules} for {elements}": "{rules} für {elements}"
  "{names} in line {line}": "{names} in Zeile {line}"
  line {line}: Zeile {line}
  and {count} more: und {count} weitere
  and {count} more in {groups}: und {count} weitere in {groups}
  "{count} other group": "{count} anderen Gruppe"
  "{count} other groups": "{count} anderen Gruppen"
  "{count} other reason": "{count} weiterer Grund"
  "{count} other reasons": "{count} weitere Gründe"
  "{count} other rule": "{count} weitere Regel"
  "{count} other rules": "{count} weitere Regeln"
  and {others}; --all lists them: und {others}; --all zeigt alle

  Waived: Als Ausnahme akzeptiert
  "{count} finding waived": "{count} Befund als Ausnahme akzeptiert"
  "{count} findings waived": "{count} Befunde als Ausnahme akzeptiert"
  by {name}: von {name}
  until {day}: bis {day}
  New since the baseline: Neu seit dem Vergleichsstand
  Remaining from the baseline: Seit dem Vergleichsstand offen
  Fixed since the baseline: Seit dem Vergleichsstand behoben
  "Against the baseline: {new} new, {remaining} remaining, {fixed} fixed": >-
    Gegenüber dem Vergleichsstand: {new} neu, {remaining} weiterhin offen, {fixed} behoben

  Junctions: Stoßstellen
  "{share} % of that length classified": "{share} % dieser Länge klassifiziert"
  Type: Typ
  All: Alle
  Length: Länge
  no storey: kein Gesch.
  unclassified: ohne Typ
  "{count} by their LoadBearing layer": "{count} an der Kategorie LoadBearing"
  "{count} by material name": "{count} am Materialnamen"
  "{count} as the thickest layer (a guess)": "{count} als dickste Schicht (vermutet)"
  "{count} as the whole element": "{count} als ganzes Bauteil"
  "{count} lining": "{count} Vorsatzschale"
  "{count} linings": "{count} Vorsatzschalen"
  "{count} elastic strip": "{count} Elastomerstreifen"
  "{count} elastic strips": "{count} Elastomerstreifen"
  "{count} slab rim": "{count} Deckenrand"
  "{count} slab rims": "{count} Deckenränder"

  Sound insulation: Schallschutz
  "{count} pair of rooms": "{count} Raumpaar"
  "{count} pairs of rooms": "{count} Raumpaare"
  "{count} with a prognosis": "{count} mit Prognose"
  Rooms: Räume
  Result, dB: Ergebnis, dB
  Limit: Grenzwert
  Margin: Reserve
  Limiting path: Maßgebender Weg
  and {count} more; --all lists them, with what was assumed: und {count} weitere; --all zeigt alle, samt den Annahmen
  ? >-
    This is a prognosis, not a measurement. ISO 12354 gives a scatter of about 2 dB for heavy construction; expect
    more in timber. * marks a result with estimated or stand-in values. The JSON report gives the origin of each.
  : >-
    Dies ist eine Prognose, keine Messung. ISO 12354 nennt für den Massivbau eine Streuung von etwa 2 dB; im Holzbau
    ist mit mehr zu rechnen. * kennzeichnet Ergebnisse mit Schätz- oder Ersatzwerten. Der JSON-Bericht nennt die
    Herkunft jedes Werts.
  Values are lacking for {buildUps}. "-f catalogue -o values.yaml" writes a form to fill in.: >-
    Für {buildUps} fehlen Kennwerte. "-f catalogue -o values.yaml" schreibt eine Vorlage zum Ausfüllen.
  "{count} build-up": "{count} Aufbau"
  "{count} build-ups": "{count} Aufbauten"
