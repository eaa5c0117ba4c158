format: 1
alignment-de-raa/selection:
  description: Es gibt eine Trasse, die an den Grenzwerten gemessen werden kann.
  message: keine Trasse hat einen Namen wie {$alignments}
alignment-de-raa/radius:
  description: Kurven halten den Mindestradius der Entwurfsklasse ein.
  message: "{kind:term} bei {station} hat einen Radius von {radius}; {$designClass} verlangt {expected}"
alignment-de-raa/clothoid-parameter:
  description: Klothoiden halten den Mindestparameter der Entwurfsklasse ein.
  message: die Klothoide bei {station} hat A = {clothoidParameter}; {$designClass} verlangt {expected}
alignment-de-raa/gradient:
  description: Die Gradiente hält die Höchstlängsneigung der Entwurfsklasse ein.
  message: "{kind:term} bei {station} hat eine Längsneigung von {gradient}; {$designClass} erlaubt {expected}"
alignment-de-raa/crest:
  description: Kuppen halten den Mindesthalbmesser der Entwurfsklasse ein.
  message: die Kuppe bei {station} hat einen Halbmesser von {radius}; {$designClass} verlangt {expected}
alignment-de-raa/sag:
  description: Wannen halten den Mindesthalbmesser der Entwurfsklasse ein.
  message: die Wanne bei {station} hat einen Halbmesser von {radius}; {$designClass} verlangt {expected}
alignment-de-raa/long-straight:
  description: Geraden sind nicht so lang, dass sie ermüden oder Blendung begünstigen.
  message: die Gerade bei {station} ist {actual} lang; der Grenzwert ist {expected}
alignment-de-raa/short-straight:
  description: Eine Zwischengerade zwischen gleichsinnig gekrümmten Kurven ist lang genug.
  message: die Gerade bei {station} zwischen gleichsinnig gekrümmten Kurven ist {actual} lang; nötig sind {expected}
alignment/present:
  description: Die Datei enthält eine Trasse.
  message: diese Datei enthält keine Trasse, daher gibt es nichts zu prüfen
  fix: Exportieren Sie die Trassierung selbst, nicht nur die darauf aufbauenden Flächen oder Körper.
alignment/known-defect:
  description: Die Datei hat keinen der bekannten Exportfehler.
  message: "{detail:fault}"
  fix: Exportieren Sie die Datei erneut, oder berichtigen Sie sie. Andere Programme lesen sie womöglich anders.
alignment/has-plan:
  description: Jede Trasse hat eine Achse im Lageplan.
  message: es gibt keine Achselemente mit einer Länge
alignment/has-profile:
  description: Jede Trasse hat eine Gradiente.
  message: es gibt keine Gradiente, daher werden Höhen und Längsneigungen nicht geprüft
alignment/plan-gap:
  description: Jedes Achselement beginnt dort, wo das vorige endet.
  message: bei {station} hat die Achse eine Lücke von {gap} zwischen {kindBefore:term} und {kindAfter:term}
alignment/plan-kink:
  description: Die Richtung ändert sich an einem Elementübergang nicht.
  message: bei {station} hat die Achse einen Knick von {kink} zwischen {kindBefore:term} und {kindAfter:term}
alignment/plan-curvature-jump:
  description: Ein enger Kreisbogen wird über einen Übergangsbogen erreicht.
  message: bei {station} springt die Krümmung zwischen {kindBefore:term} und {kindAfter:term} um 1/({actual})
alignment/transition-curvature:
  description: Ein Übergangsbogen beginnt und endet mit der Krümmung seiner Nachbarelemente.
  message: bei {station} springt die Krümmung zwischen {kindBefore:term} und {kindAfter:term} um 1/({jumpRadius})
alignment/profile-gap:
  description: Jedes Gradientenelement beginnt an der Station, an der das vorige endet.
  message: vor {station} hat die Gradiente eine Lücke von {gap}
alignment/profile-step:
  description: Jedes Gradientenelement beginnt auf der Höhe, auf der das vorige endet.
  message: bei {station} springt die Höhe zwischen {kindBefore:term} und {kindAfter:term} um {heightStep}
alignment/profile-kink:
  description: Die Längsneigung ändert sich nur in einer Ausrundung.
  message: bei {station} wechselt die Längsneigung zwischen {kindBefore:term} und {kindAfter:term} ohne Ausrundung um {actual}
alignment/profile-curvature-jump:
  description: Die Krümmung im Höhenplan ändert sich nicht sprunghaft.
  message: bei {station} springt die Krümmung im Höhenplan zwischen {kindBefore:term} und {kindAfter:term} um 1/({actual})
alignment/plan-tangential:
  description: Ein als tangential angegebener Übergang im Lageplan hat keinen Knick.
  message: bei {station} ist der Übergang als tangential angegeben, hat aber einen Knick von {kink}
alignment/profile-tangential:
  description: Ein als tangential angegebener Übergang im Höhenplan hat keinen Neigungsknick.
  message: bei {station} ist der Übergang als tangential angegeben, die Längsneigung springt aber um {actual}
alignment/clothoid-parameter:
  description: Der angegebene Parameter einer Klothoide passt zu ihrer Länge und ihren Radien.
  message: die Klothoide bei {station} gibt A = {declaredParameter} an, aus Länge und Radien folgt aber {clothoidParameter}
alignment/vertical-radius:
  description: Der angegebene Halbmesser einer Ausrundung passt zu ihrer Länge und ihren Längsneigungen.
  message: die {bend:term} bei {station} gibt einen Halbmesser von {declaredRadius} an, aus Länge und Längsneigungen
    folgt aber {radius}
alignment/constant-values:
  description: Eine Gerade oder ein Kreisbogen hat nur einen Radius, ein Abschnitt gleicher Neigung nur eine Längsneigung.
  message: "{kind:term} bei {station} gibt einen unmöglichen Radius an, der das Elementende um etwa {unusedOffset}
    verschieben würde"
  cases:
    - message: "{kind:term} bei {station} gibt zwei Längsneigungen an; die erste gilt, und davon hängen {unusedOffset} Höhe
        ab"
alignment/segment-length:
  description: Jedes Achselement hat eine Länge, außer dem Abschlusselement.
  message: "{kind:term} bei {station} ist {actual} lang"
alignment/segment-end:
  description: Länge und Radien eines Achselements führen zu seinem angegebenen Endpunkt.
  message: "{kind:term} bei {station} verfehlt den angegebenen Endpunkt um {endMiss}"
alignment/total-length:
  description: Die angegebene Länge einer Trasse ist die Summe ihrer Elemente.
  message: die angegebene Länge von {declaredLength} weicht um {lengthMiss} von der Summe der Elemente ab
alignment/vertical-overlap:
  description: Ausrundungen überlappen sich nicht.
  message: "{kind:term} bei {station} reicht {overlap} in das nächste Element hinein"
  fix: Wählen Sie kleinere Halbmesser, oder rücken Sie die Tangentenschnittpunkte auseinander.
  cases:
    - message: vor {station} überlappt eine Ausrundung die nächste Ausrundung oder den nächsten Neigungswechsel um {overlap}
alignment/profile-covers-plan:
  description: Eine Gradiente liefert Höhen entlang der ganzen Achse.
  message: die Gradiente {shortfallPlace:term}, sodass {actual} ohne Höhen bleiben
alignment/profile-within-plan:
  description: Eine Gradiente reicht nicht über ihre Achse hinaus.
  message: die Gradiente {overshootPlace:term}, sodass {actual} außerhalb der Achse liegen
alignment/curve-geometry:
  description: Die Kurve, die Viewer zeichnen, folgt den Trassierungsparametern.
  message: bei {curveMissStation} weicht die Kurvengeometrie um {curveMiss} von den Trassierungsparametern ab
