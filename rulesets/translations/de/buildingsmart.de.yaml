format: 1
buildingsmart/one-project:
  description: Eine Datei enthält genau ein Projekt.
  message: die Datei enthält {actual} Projekte statt eines
  fix: Exportieren Sie das ganze Modell und jedes Projekt in eine eigene Datei. Nur eine Typbibliothek kommt ohne
    Projekt aus.
buildingsmart/global-id:
  description: Eine GlobalId hat 22 Zeichen aus Ziffern, Buchstaben, _ und $ und beginnt mit 0, 1, 2 oder 3.
  message: die GlobalId "{actual}" besteht nicht aus 22 Zeichen des IFC-Alphabets mit 0, 1, 2 oder 3 am Anfang
  fix: Lassen Sie das Exportprogramm die GlobalIds erzeugen. Eine UUID muss in die IFC-Form komprimiert werden.
buildingsmart/one-site:
  description: Eine Datei in der IFC2X3 Coordination View 2.0 enthält höchstens ein Grundstück.
  message: die Datei enthält {actual} Grundstücke, ihre Modellansicht erlaubt aber nur eines
  fix: Exportieren Sie je Datei ein Grundstück und das Gelände als dessen Teil.
buildingsmart/has-building:
  description: Eine Datei in der IFC2X3 Coordination View 2.0 enthält ein Gebäude.
  message: die Datei enthält kein Gebäude, obwohl ihre Modellansicht eines verlangt
  fix: Ergänzen Sie ein Gebäude in der räumlichen Struktur.
buildingsmart/building-on-site:
  description: In der IFC2X3 Coordination View 2.0 gehört ein Gebäude zum Grundstück oder, wenn es keines gibt, zum Projekt.
  message: das Gebäude ist nicht Teil des Grundstücks oder, in einer Datei ohne Grundstück, des Projekts
  fix: Ordnen Sie das Gebäude in der räumlichen Struktur dem Grundstück unter.
buildingsmart/spatial-parent:
  description: Ab IFC4 ist jedes räumliche Element Teil eines Elements, das die Tabelle der räumlichen Gliederung zulässt.
  message: "dieses {class} ist Teil von {whole.class}, gehört aber unter eines von: {allowedParents}"
  fix: Verschieben Sie es an seinen Platz in der räumlichen Struktur.
  cases:
    - message: "dieses {class} ist nirgends eingeordnet, gehört aber unter eines von: {allowedParents}"
buildingsmart/project-parts:
  description: Ab IFC4 stehen nur Grundstücke, Bauwerke, Räume und Trassen unmittelbar unter dem Projekt.
  message: ein {class} darf nicht unmittelbar Teil des Projekts sein
  fix: Ordnen Sie es einem Grundstück, Bauwerk oder Geschoss zu.
buildingsmart/contained:
  description: Raster, nicht verschachtelte Beschriftungen und Bauteile, die weder Feature noch Teil eines anderen sind,
    sind in der räumlichen Struktur enthalten.
  message: in keinem Geschoss, Raum, Gebäude oder Grundstück enthalten
  fix: Ordnen Sie es einem Geschoss oder einem anderen räumlichen Element zu. Viewer zeigen es sonst nicht im
    Strukturbaum.
buildingsmart/part-not-contained:
  description: Ein Bauteil, das Teil eines anderen ist, ist nicht zusätzlich in der räumlichen Struktur enthalten.
  message: ein Teil von {Decomposes.RelatingObject.class} ist auch selbst in einem räumlichen Element enthalten
  fix: Ordnen Sie nur das Ganze zu. Seine Teile liegen, wo es liegt, und würden doppelt gezählt.
buildingsmart/not-containable:
  description: Außer Bauteilen, Rastern und Beschriftungen sind keine Produkte in der räumlichen Struktur enthalten.
  message: ein {class} darf nicht in einem räumlichen Element enthalten sein
  fix: Ordnen Sie eine Trasse dem Projekt als Teil zu, und verschachteln Sie einen Anschluss oder Referenzpunkt in dem,
    wozu er gehört. IfcRelReferencedInSpatialStructure kann den Bezug zu einem Grundstück oder Bauwerk herstellen.
buildingsmart/group-cycle:
  description: Keine Gruppe enthält sich selbst, weder unmittelbar noch über andere Gruppen.
  message: die Gruppe enthält sich selbst, über {items}
  fix: Nehmen Sie eine dieser Gruppen aus der anderen heraus.
buildingsmart/part-cycle:
  description: Nichts ist Teil seiner selbst, weder unmittelbar noch über anderes.
  message: das Element ist Teil seiner selbst, über {items}
  fix: Entfernen Sie die Aggregation, die den Kreis schließt.
buildingsmart/user-defined-object:
  description: Ab IFC4 gibt ein Objekt ohne Typ, dessen PredefinedType USERDEFINED ist, in ObjectType an, was es ist.
  message: PredefinedType ist USERDEFINED, aber ObjectType gibt nicht an, was es ist
  fix: Füllen Sie ObjectType aus, oder wählen Sie einen der vordefinierten Typen.
buildingsmart/user-defined-type:
  description: Ab IFC4 gibt ein Typ, dessen PredefinedType USERDEFINED ist, in ElementType an, was er ist.
  message: PredefinedType ist USERDEFINED, aber ElementType gibt nicht an, was es ist
  fix: Füllen Sie ElementType aus (bei solchen Typen ProcessType oder ResourceType), oder wählen Sie einen der
    vordefinierten Typen.
buildingsmart/predefined-type-once:
  description: Ab IFC4 lässt ein Objekt PredefinedType leer, wenn sein Typ einen festlegt.
  message: PredefinedType ist {PredefinedType}, muss aber leer sein, da der Typ {type.PredefinedType} angibt
  fix: Setzen Sie den vordefinierten Typ nur am Typ. Schreibt das Exportprogramm von sich aus beide, wenden Sie sich an
    den Hersteller.
buildingsmart/alignment-parts:
  description: Eine Trasse wird nur in Trassen gegliedert.
  message: die Trasse aggregiert {items}, darf aber nur Trassen aggregieren
  fix: Verschachteln Sie Achse, Gradiente, Überhöhung und Referenzpunkte in der Trasse (IfcRelNests), statt sie zu
    aggregieren.
buildingsmart/layout-segments:
  description: Achse, Gradiente und Überhöhungsband enthalten nur Trassierungselemente mit Parametern ihrer Art.
  message: das Layout enthält {items}, darf aber nur Elemente mit {parametersClass} enthalten
  fix: Verschachteln Sie jedes Layout in der Trasse und jedes Element im Layout seiner Art.
buildingsmart/vertical-radius:
  description: Ein Gradientenelement gibt nur dann einen Halbmesser an, wenn es ein Kreis- oder Parabelbogen ist.
  message: ein Element vom Typ {DesignParameters.PredefinedType} gibt den Halbmesser {actual} an, darf aber keinen angeben
  fix: Lassen Sie RadiusOfCurvature leer ($), statt 0 einzutragen.
buildingsmart/parabola-radius:
  description: Der Halbmesser einer parabolischen Ausrundung ist ihre Länge geteilt durch ihre Neigungsänderung.
  message: die Parabel gibt den Halbmesser {DesignParameters.RadiusOfCurvature} an, der um {radiusError} abweicht
  fix: Berichtigen Sie den Halbmesser, oder lassen Sie ihn leer. Er ist auf einer Kuppe negativ und in einer Wanne
    positiv.
  cases:
    - message: die Parabel gibt einen Halbmesser an, ihre Längsneigung ändert sich aber nicht
    - message: die Parabel gibt den Halbmesser {DesignParameters.RadiusOfCurvature} mit falschem Vorzeichen an
buildingsmart/closing-segment:
  description: Achse, Gradiente und Überhöhungsband enden jeweils mit einem Element der Länge null.
  message: das letzte Element ist {actual} lang statt 0
  fix: Ergänzen Sie ein Element der Länge null, das den Endpunkt angibt.
buildingsmart/segment-count:
  description: Ein Layout und die Kurve, die es darstellt, haben gleich viele Elemente. Ein Helmert-Übergangsbogen zählt doppelt.
  message: das Layout verlangt {expected} Elemente, seine Kurve hat aber {actual}
  fix: Exportieren Sie Layout und Kurve aus demselben Entwurf, beide mit dem Abschlusselement der Länge null.
buildingsmart/plan-continuity:
  description: Die Elemente der Achskurve schließen in Lage und Richtung so aneinander an, wie ihre Transition angibt,
    im Rahmen der Genauigkeit des Kontexts.
  message: &plan-continuity-message Element {jointNumber} endet {gap} vom Anfang des nächsten entfernt; die Genauigkeit der Datei ist {precision}
  fix: Schließen Sie den Übergang im Entwurf. Liegt es nur an der Rundung, schreiben Sie mehr Stellen, oder geben Sie
    eine gröbere Genauigkeit an.
  cases:
    - message: die Richtung springt nach Element {jointNumber} um {kink}, was über seine Länge {kinkOffset} ausmacht; die
        Genauigkeit der Datei ist {precision}
buildingsmart/profile-continuity:
  description: Die Elemente der Gradientenkurve schließen in Lage und Längsneigung so aneinander an, wie ihre Transition
    angibt, im Rahmen der Genauigkeit des Kontexts.
  message: *plan-continuity-message
  fix: Schließen Sie den Übergang im Entwurf, oder kennzeichnen Sie einen gewollten Neigungsknick als CONTINUOUS.
    SegmentLength wird entlang der Neigung gemessen, nicht im Grundriss.
  cases:
    - message: die Längsneigung springt nach Element {jointNumber} um {gradientJump}, obwohl dessen Transition das ausschließt
buildingsmart/closed-shell:
  description: In der Hülle eines facettierten B-Reps und in einem als geschlossen gekennzeichneten Flächennetz wird
    jede Kante einmal in jeder Richtung verwendet.
  message: die Hülle hat Kanten ohne Länge ({collapsedEdges})
  fix: Reparieren Sie den Körper in der Autorensoftware, oder exportieren Sie ihn als Fläche. Volumen und Schnitte einer
    solchen Hülle sind unzuverlässig.
  cases:
    - message: "die Hülle ist nicht geschlossen: sie hat Kanten mit nur einer Fläche ({openEdges})"
    - message: die Hülle hat Kanten, an denen mehr als zwei Flächen zusammentreffen ({crowdedEdges})
    - message: "eine Fläche oder ein Loch ist falsch orientiert: Kanten werden zweimal in derselben Richtung verwendet
        ({sameWayEdges})"
buildingsmart/connected-shell:
  description: Die Flächen eines IfcConnectedFaceSet hängen zusammen.
  message: die Hülle zerfällt in {pieces} Stücke ohne gemeinsame Ecke
  fix: Exportieren Sie jedes Stück als eigenen Körper oder eigene Hülle.
buildingsmart/flat-face:
  description: Ein einfaches IfcFace ist im Rahmen der Genauigkeit seines Kontexts eben.
  message: eine Ecke von {mostWarpedFace} liegt {warp} außerhalb der Ebene; die Genauigkeit der Datei ist {precision}
  fix: Exportieren Sie solche Flächen als Dreiecke, schreiben Sie mehr Stellen, oder geben Sie eine Genauigkeit an, die
    die Geometrie einhält.
buildingsmart/space-body:
  description: Ein Raum hat genau einen Body, und zwar als SweptSolid, Clipping, B-Rep oder Tessellierung.
  message: "der Body des Raums hat den Typ {actual}; zulässig sind: {expected}"
  fix: Umschließen Sie den Raum in der Autorensoftware, und exportieren Sie Räume mit ihrer 3D-Geometrie.
  cases:
    - message: der Raum hat keine Body-Darstellung
    - message: der Raum hat {actual} Body-Darstellungen statt einer
buildingsmart/space-footprint:
  description: Ein Raum, dessen Body ein B-Rep ist, hat auch genau einen FootPrint.
  message: der Body des Raums ist ein B-Rep, daher braucht er einen FootPrint, hat aber {actual}
  fix: Exportieren Sie auch die 2D-Umrisse der Räume, oder exportieren Sie Räume als Extrusionen.
buildingsmart/set-name:
  description: Die Präfixe Pset_ und Qto_ werden nur für Standardsätze verwendet.
  message: "{setName} ist kein Standardsatz, trägt aber das Präfix eines solchen"
  fix: Verwenden Sie den Standardnamen, oder geben Sie Ihrem eigenen Satz ein anderes Präfix.
  cases:
    - message: "{setName} ist kein Standardsatz in {schema}, nur in {standardIn}"
    - message: '{setName} ist kein Standardsatz. Meinten Sie "{likelyName}"?'
buildingsmart/set-class:
  description: Ein Standardsatz hängt nur an den Klassen, für die er definiert ist, oder an deren Typen.
  message: "{setName} hängt an {ownerClass}, ist aber für {standardClasses} definiert"
  fix: Exportieren Sie das Bauteil mit der richtigen Klasse, oder verwenden Sie den Satz seiner Klasse.
buildingsmart/set-level:
  description: Ein Standardsatz, der nur für Exemplare definiert ist, hängt nicht an einem Typ, und umgekehrt.
  message: "{setName} hängt an {ownerClass}, ist aber je {standardLevel:term} definiert"
  fix: Verschieben Sie den Satz vom Typ zu seinen Exemplaren oder umgekehrt.
buildingsmart/set-predefined-type:
  description: Ein Standardsatz, der für einen vordefinierten Typ definiert ist, hängt nur an Bauteilen dieses Typs.
  message: "{setName} hängt an {ownerClass} mit dem vordefinierten Typ {ownerTypes.first}, ist aber für {standardTypes}
    definiert"
  fix: Setzen Sie den vordefinierten Typ, oder lassen Sie den Satz weg.
buildingsmart/property-name:
  description: Ein Standardsatz enthält nur die Eigenschaften oder Mengen, die er definiert.
  message: der Standardsatz {setName} kennt "{propertyName}" nicht
  fix: Verwenden Sie den Standardnamen, oder verschieben Sie die Eigenschaft in einen eigenen Satz.
  cases:
    - message: der Standardsatz {setName} kennt "{propertyName}" nicht. Meinten Sie "{likelyName}"?
    - message: der Standardsatz {setName} kennt "{propertyName}" nicht in {schema}, nur in {standardIn}
buildingsmart/property-class:
  description: Eine Standardeigenschaft ist, wie definiert, ein Einzelwert, eine Aufzählung, ein Wertebereich, ein
    anderer Wert oder eine bestimmte Mengenart.
  message: "{setName}.{propertyName} ist ein {propertyClass}, muss aber ein {standardClass} sein"
  fix: Berichtigen Sie die Art der Eigenschaft in der Eigenschaftszuordnung des Exportprogramms.
buildingsmart/property-type:
  description: Der Wert einer Standardeigenschaft hat den definierten Typ oder einen, der ihn einschränkt.
  message: "{setName}.{propertyName} ist ein {valueTypes.first}, muss aber ein {standardValueType} sein"
  fix: Berichtigen Sie den Typ in der Eigenschaftszuordnung des Exportprogramms. Andere Programme leiten daraus die
    Einheit ab.
buildingsmart/property-value:
  description: Eine Standardeigenschaft mit Aufzählung nimmt nur die dafür aufgeführten Werte an.
  message: "{setName}.{propertyName} ist {chosenValues}; zulässig sind: {standardValues}"
  fix: Verwenden Sie einen aufgeführten Wert in derselben Groß- und Kleinschreibung.
