format: 1
beps/building:
  description: Das Modell enthält ein Gebäude.
  message: das Gebäude fehlt
  fix: Legen Sie in der Projektstruktur ein Gebäude an, und ordnen Sie ihm die Geschosse zu.
beps/site:
  description: Jedes Gebäude gehört zu einem Grundstück, aus dem sich die Randbedingungen zum Erdreich ergeben.
  message: das Grundstück zum Gebäude fehlt
  fix: Exportieren Sie das Grundstück, und ordnen Sie ihm das Gebäude in der Projektstruktur unter.
beps/space:
  description: Das Modell enthält Räume.
  message: Räume fehlen
  fix: Platzieren Sie Räume (Revit) oder Raumflächen (ArchiCAD), und exportieren Sie sie mit.
beps/building-element:
  description: Das Modell enthält Bauteile wie Wände und Decken.
  message: Bauteile fehlen
  fix: Exportieren Sie das Architekturmodell mit seinen Wänden, Decken und Dächern.
beps/units:
  description: Das Projekt gibt seine Einheiten an, mindestens die der Länge.
  message: die Einheiten fehlen
  fix: Legen Sie die Projekteinheiten fest, und exportieren Sie erneut.
beps/second-level-boundaries:
  description: Das Modell enthält Raumbegrenzungen der 2. Ebene.
  message: Raumbegrenzungen der 2. Ebene fehlen
  fix: Exportieren Sie mit Raumbegrenzungen der 2. Ebene (2nd Level).
beps/space-has-boundaries:
  description: Kein Raum bleibt ohne Raumbegrenzungen der 2. Ebene.
  message: für diesen Raum fehlen Raumbegrenzungen der 2. Ebene
  fix: Prüfen Sie, ob der Raum umschlossen ist und ein Volumen hat, und exportieren Sie erneut.
beps/related-element:
  description: Jede Raumbegrenzung nennt ihr Bauteil. Eine virtuelle zwischen zwei Räumen braucht keines.
  message: das zugehörige Bauteil fehlt
  fix: Der Raum ist hier nach außen offen. Schließen Sie ihn mit einer raumbegrenzenden Wand, Decke oder Dachfläche.
beps/internal-or-external:
  description: Jede wärmeübertragende Raumbegrenzung gibt an, ob sie innen oder außen liegt.
  message: die Raumbegrenzung ist weder als innen noch als außen gekennzeichnet
  fix: Kennzeichnen Sie das Bauteil als Innen- oder Außenbauteil, und exportieren Sie erneut.
beps/boundary-links:
  description: Raumbegrenzungen haben eine Klasse, die auf die gegenüberliegende und die übergeordnete Begrenzung verweisen kann.
  message: "{itemCount} Raumbegrenzungen sind einfache IfcRelSpaceBoundary mit dem Namen '2ndLevel'. Diese Form kann
    nicht auf gegenüberliegende und übergeordnete Begrenzungen verweisen, daher wurde das nicht geprüft"
  fix: Ihr Simulationsprogramm muss die Raumbegrenzungen geometrisch paaren, oder Sie lassen sie als
    IfcRelSpaceBoundary2ndLevel neu erzeugen.
beps/corresponding-wall:
  description: Die Raumbegrenzung einer Innenwand nennt ihr Gegenstück auf der anderen Seite.
  message: die gegenüberliegende Raumbegrenzung der Innenwand fehlt
  fix: &corresponding-wall-fix Modellieren Sie den Raum auf der anderen Seite, oder kennzeichnen Sie das Bauteil als
    Außenbauteil. Erzeugen Sie dann die Raumbegrenzungen neu.
beps/corresponding-slab:
  description: Die Raumbegrenzung einer Innendecke nennt ihr Gegenstück auf der anderen Seite.
  message: die gegenüberliegende Raumbegrenzung der Innendecke fehlt
  fix: *corresponding-wall-fix
beps/corresponding-door:
  description: Die Raumbegrenzung einer Innentür nennt ihr Gegenstück auf der anderen Seite.
  message: die gegenüberliegende Raumbegrenzung der Innentür fehlt
  fix: *corresponding-wall-fix
beps/corresponding-window:
  description: Die Raumbegrenzung eines Innenfensters nennt ihr Gegenstück auf der anderen Seite.
  message: die gegenüberliegende Raumbegrenzung des Innenfensters fehlt
  fix: *corresponding-wall-fix
beps/parent-external-door:
  description: Die Raumbegrenzung einer Außentür nennt die Raumbegrenzung, in der sie liegt.
  message: die übergeordnete Raumbegrenzung der Außentür fehlt
  fix: &parent-external-door-fix Setzen Sie das Bauteil in eine Wand, ein Dach oder eine Vorhangfassade ein. Erzeugen
    Sie dann die Raumbegrenzungen neu.
beps/parent-internal-door:
  description: Die Raumbegrenzung einer Innentür nennt die Raumbegrenzung, in der sie liegt.
  message: die übergeordnete Raumbegrenzung der Innentür fehlt
  fix: *parent-external-door-fix
beps/parent-external-window:
  description: Die Raumbegrenzung eines Außenfensters nennt die Raumbegrenzung, in der sie liegt.
  message: die übergeordnete Raumbegrenzung des Außenfensters fehlt
  fix: *parent-external-door-fix
beps/parent-internal-window:
  description: Die Raumbegrenzung eines Innenfensters nennt die Raumbegrenzung, in der sie liegt.
  message: die übergeordnete Raumbegrenzung des Innenfensters fehlt
  fix: *parent-external-door-fix
beps/parent-plate:
  description: Die Raumbegrenzung eines Fassadenpaneels nennt die Raumbegrenzung, in der sie liegt.
  message: die übergeordnete Raumbegrenzung des Paneels fehlt
  fix: *parent-external-door-fix
beps/internal-plate:
  description: Paneele begrenzen Räume nur nach außen.
  message: ein Paneel darf keine innere Raumbegrenzung haben
  fix: Modellieren Sie Innenverglasungen als Fenster oder Wand.
beps/external-opening:
  description: Keine leere Öffnung führt ins Freie.
  message: eine äußere Raumbegrenzung nennt ein IfcOpeningElement als Bauteil
  fix: Setzen Sie eine Tür oder ein Fenster in die Öffnung, oder entfernen Sie sie.
beps/external-virtual:
  description: Kein virtuelles Element trennt einen Raum vom Freien.
  message: eine äußere Raumbegrenzung nennt ein IfcVirtualElement als Bauteil
  fix: Schließen Sie den Raum mit einem echten Bauteil, oder modellieren Sie den Raum hinter der Raumtrennungslinie.
beps/relating-space:
  description: Jede Raumbegrenzung nennt ihren Raum.
  message: der zugehörige Raum fehlt
  fix: Erzeugen Sie die Raumbegrenzungen neu; diese hat ihren Raum verloren.
beps/ground-boundary:
  description: Mindestens eine Raumbegrenzung grenzt an das Erdreich.
  message: die Randbedingung zum Erdreich fehlt
  fix: Kennzeichnen Sie die erdberührten Raumbegrenzungen als EXTERNAL_EARTH, oder legen Sie den Erdkontakt in Ihrem
    Simulationsprogramm fest.
  cases:
    - fix: IFC2X3 kennt EXTERNAL_EARTH nicht. Exportieren Sie als IFC4, oder geben Sie den erdberührten Raumbegrenzungen die
        Beschreibung '2a EXTERNAL_EARTH'.
beps/occupancy-schedule:
  description: Jeder Raum hat ein Belegungsprofil.
  message: das Belegungsprofil fehlt
  fix: &occupancy-schedule-fix Ergänzen Sie die Angabe im Pset_SpaceInternalGainsDesign des Raums. Es enthält
    OccupancySchedule, LightingSchedule, EquipmentSchedule, HeatGainLighting, AreaPerOccupant, HeatGainPerOccupant,
    HeatGainEquipment und InfiltrationRate.
beps/lighting-schedule:
  description: Jeder Raum hat ein Zeitprofil der Beleuchtung.
  message: das Zeitprofil der Beleuchtung fehlt
  fix: *occupancy-schedule-fix
beps/equipment-schedule:
  description: Jeder Raum hat ein Zeitprofil der Geräte.
  message: das Zeitprofil der Geräte fehlt
  fix: *occupancy-schedule-fix
beps/lighting-gain:
  description: Für jeden Raum ist der Wärmeeintrag durch Beleuchtung angegeben.
  message: der Wärmeeintrag durch Beleuchtung fehlt
  fix: *occupancy-schedule-fix
beps/area-per-occupant:
  description: Für jeden Raum ist die Fläche je Person angegeben.
  message: die Fläche je Person fehlt
  fix: *occupancy-schedule-fix
beps/occupant-gain:
  description: Für jeden Raum ist der Wärmeeintrag durch Personen angegeben.
  message: der Wärmeeintrag je Person fehlt
  fix: *occupancy-schedule-fix
beps/equipment-gain:
  description: Für jeden Raum ist der Wärmeeintrag durch Geräte angegeben.
  message: der Wärmeeintrag durch Geräte fehlt
  fix: *occupancy-schedule-fix
beps/infiltration-rate:
  description: Für jeden Raum ist der Infiltrationsluftwechsel angegeben.
  message: der Infiltrationsluftwechsel fehlt
  fix: *occupancy-schedule-fix
beps/material:
  description: Jede Wand, jede Decke und jedes Dach hat ein Material, selbst oder über seine Teile.
  message: das Material fehlt
  fix: Weisen Sie dem Bauteil oder seinem Typ ein Material zu, besser noch einen Schichtaufbau.
beps/specific-heat-capacity:
  description: Jedes Material einer Wand, einer Decke oder eines Dachs hat eine spezifische Wärmekapazität.
  message: die spezifische Wärmekapazität (SpecificHeatCapacity) fehlt
  fix: &specific-heat-capacity-fix "Tragen Sie die thermischen Kennwerte des Materials ein, und exportieren Sie sie:
    ThermalConductivity und SpecificHeatCapacity in Pset_MaterialThermal, MassDensity in Pset_MaterialCommon."
beps/thermal-conductivity:
  description: Jedes Material einer Wand, einer Decke oder eines Dachs hat eine Wärmeleitfähigkeit.
  message: die Wärmeleitfähigkeit (ThermalConductivity) fehlt
  fix: *specific-heat-capacity-fix
beps/mass-density:
  description: Jedes Material einer Wand, einer Decke oder eines Dachs hat eine Rohdichte.
  message: die Rohdichte (MassDensity) fehlt
  fix: *specific-heat-capacity-fix
beps/light-transmittance:
  description: Verglasungen haben einen Lichttransmissionsgrad.
  message: der Lichttransmissionsgrad fehlt
  fix: &light-transmittance-fix Ergänzen Sie VisibleLightTransmittance und SolarHeatGainTransmittance im Pset_DoorWindowGlazingType des Typs.
beps/solar-heat-gain:
  description: Verglasungen haben einen Gesamtenergiedurchlassgrad (g-Wert).
  message: der Gesamtenergiedurchlassgrad (g-Wert) fehlt
  fix: *light-transmittance-fix
beps/heat-transfer-coefficient:
  description: Jedes Fenster, jede Tür und jedes Paneel hat einen U-Wert.
  message: der Wärmedurchgangskoeffizient (U-Wert) fehlt
  fix: &heat-transfer-coefficient-fix Ergänzen Sie ThermalTransmittance im Pset_WindowCommon, Pset_DoorCommon oder Pset_PlateCommon des Typs.
beps/thermal-resistance:
  description: Jedes Fenster, jede Tür und jedes Paneel hat einen Wärmedurchgangswiderstand.
  message: der Wärmedurchgangswiderstand fehlt
  fix: *heat-transfer-coefficient-fix
  cases:
    - fix: Er folgt aus dem vorhandenen U-Wert. Ergänzen Sie ThermalResistance nur, wenn Ihr Simulationsprogramm es
        verlangt.
beps/specific-heat-capacity-range:
  description: Die spezifische Wärmekapazität eines Materials ist plausibel.
  message: die spezifische Wärmekapazität beträgt {actual}; plausibel sind (geschätzt) Werte zwischen {expected}
  fix: &specific-heat-capacity-range-fix Prüfen Sie den Wert und seine Einheit. Exportprogramme schreiben oft 0, wo nichts eingetragen wurde.
beps/thermal-conductivity-range:
  description: Die Wärmeleitfähigkeit eines Materials ist plausibel.
  message: die Wärmeleitfähigkeit beträgt {actual}; plausibel sind (geschätzt) Werte zwischen {expected}
  fix: *specific-heat-capacity-range-fix
beps/mass-density-range:
  description: Die Rohdichte eines Materials ist plausibel.
  message: die Rohdichte beträgt {actual}; plausibel sind (geschätzt) Werte zwischen {expected}
  fix: *specific-heat-capacity-range-fix
beps/heat-transfer-coefficient-range:
  description: Der U-Wert eines Fensters, einer Tür oder eines Paneels ist plausibel.
  message: der U-Wert beträgt {actual}; plausibel sind (geschätzt) Werte zwischen {expected}
  fix: *specific-heat-capacity-range-fix
beps/light-transmittance-range:
  description: Der Lichttransmissionsgrad einer Verglasung liegt über 0 und höchstens bei 1.
  message: der Lichttransmissionsgrad beträgt {actual}; bei Verglasungen liegt er über 0 und höchstens bei 1
  fix: *specific-heat-capacity-range-fix
beps/solar-heat-gain-range:
  description: Der Gesamtenergiedurchlassgrad einer Verglasung liegt über 0 und höchstens bei 1.
  message: der Gesamtenergiedurchlassgrad beträgt {actual}; bei Verglasungen liegt er über 0 und höchstens bei 1
  fix: *specific-heat-capacity-range-fix
geometry/clash:
  description: Bauteile und Räume überschneiden sich nicht. Eine Kollision ist ein Fehler, wenn sie die Begrenzungen
    eines Raums verändert.
  message: überschneiden sich um {volume}, {depth} tief, abseits aller Räume
  fix: Verbinden oder kürzen Sie die Bauteile. Das Energiemodell ist nicht betroffen, wohl aber die Mengen.
  cases:
    - message: nimmt {volume} des Raums ein
      fix: &clash-fix Machen Sie das Bauteil raumbegrenzend, wenn seine Speichermasse zählt. Sonst kann es so bleiben.
    - message: überschneiden sich um {volume}, {depth} tief, sodass die Raumbegrenzung dort falsch ist
      fix: Lassen Sie den Raum an der Oberfläche des Bauteils oder des Nachbarraums enden. Prüfen Sie zuerst seine Höhe und
        seine Versätze.
    - message: überschneiden sich um {volume}, {depth} tief, wodurch {boundaryArea} Raumbegrenzung doppelt entstehen
      fix: Verbinden oder kürzen Sie die Bauteile, sodass an jeder Stelle nur eines an den Raum grenzt.
geometry/containment:
  description: Kein Bauteil und kein Raum liegt ganz in einem anderen.
  message: "{inner} liegt ganz im anderen Bauteil, abseits aller Räume"
  fix: Löschen Sie das Duplikat, oder sparen Sie das innere Bauteil im äußeren aus.
  cases:
    - message: nimmt {volume} des Raums ein
      fix: *clash-fix
    - message: "{inner} liegt ganz in einem anderen Raum"
      fix: Löschen Sie den doppelten Raum. Ist der äußere eine Bruttofläche, nehmen Sie ihn vom Export aus.
    - message: "{inner} liegt ganz im Raum, sodass seine Raumbegrenzungen fehlen"
      fix: Machen Sie das Bauteil raumbegrenzend, oder lassen Sie den Raum daran enden.
    - message: "{inner} liegt ganz im anderen Bauteil, wodurch {boundaryArea} Raumbegrenzung doppelt entstehen"
geometry/surface-error:
  description: Die Flächen eines Körpers, wie sie in der Datei stehen, schließen ihn und zeigen alle nach außen.
  message: "offene Kanten: {isolatedSegments}, umgekehrte Flächen: {invertedSurfaces} von {faceCount}, Oberflächennorm:
    {surfaceNorm}"
  fix: Modellieren Sie das Bauteil neu als Volumenkörper, oder exportieren Sie es als Extrusion.
geometry/space-gap:
  description: Jeder Teil der Oberfläche eines Raums berührt ein Bauteil, eine Öffnung oder einen anderen Raum.
  message: "{openArea} der Raumoberfläche berühren nichts, vor allem {openSide:term}"
  fix: "Modellieren Sie, was fehlt: die Wand, die Decke, das Dach oder den Nachbarraum."
  cases:
    - message: "{openArea} der Raumoberfläche berühren nichts, vor allem {openSide:term}; der Raum endet {gapWidth} vor
        {beyond}"
      fix: Führen Sie den Raum bis an die umgebenden Bauteile, oder modellieren Sie die Unterdecke, den Fußbodenaufbau oder
        den Hohlraum dazwischen.
geometry/boundary-on-space:
  description: Jede Raumbegrenzung liegt auf ihrem Raum oder in der Konstruktion unmittelbar dahinter.
  message: "{area} der {boundary.boundaryArea} dieser Raumbegrenzung liegen nicht auf {space}"
  fix: Prüfen Sie Höhe und Umriss des Raums, und erzeugen Sie die Raumbegrenzungen neu.
geometry/boundary-on-element:
  description: Jede physische Raumbegrenzung liegt auf oder in ihrem Bauteil oder auf Schichten, die zu ihm führen.
  message: "{area} der {boundary.boundaryArea} dieser Raumbegrenzung liegen nicht auf {element}"
  fix: Führen Sie Raum und Bauteil aneinander, und erzeugen Sie die Raumbegrenzungen neu.
geometry/boundaries-close-space:
  description: Die Raumbegrenzungen eines Raums decken seine ganze Hülle ab, und seine Türen und Fenster haben eigene.
  message: die Raumbegrenzungen lassen {area} dieses Raums offen
  fix: Machen Sie alle Bauteile um den Raum raumbegrenzend, und erzeugen Sie die Raumbegrenzungen neu.
  cases:
    - message: dieser Raum hat keine Raumbegrenzungen, sodass seine {area} offen bleiben
    - message: auf {area} dieses Raums fehlt die Raumbegrenzung, darunter die von {overrunFillings}
geometry/boundary-partners:
  description: Jeder inneren Raumbegrenzung liegt ihr Gegenstück oder eine Begrenzung des Raums dahinter gegenüber.
  message: auf {area} liegt dieser Raumbegrenzung keine Begrenzung von {spacesBehind} gegenüber
  fix: Prüfen Sie, ob beide Räume bis an das trennende Bauteil reichen, und erzeugen Sie die Raumbegrenzungen neu.
  cases:
    - message: auf {area} liegt dieser Raumbegrenzung ihr Gegenstück {boundary.CorrespondingBoundary} nicht gegenüber
geometry/boundary-side:
  description: Hinter einer äußeren Raumbegrenzung liegt kein Raum und hinter einer inneren keine Außenluft.
  message: dies ist eine innere Raumbegrenzung, aber hinter {area} davon enthält das Modell nichts
  fix: Kennzeichnen Sie das Bauteil als Außenbauteil, oder modellieren Sie, was dahinter liegt. Erzeugen Sie dann die
    Raumbegrenzungen neu.
  cases:
    - message: dies ist eine äußere Raumbegrenzung, aber hinter {area} davon liegt {spaceBehind}
      fix: Kennzeichnen Sie das Bauteil als Innenbauteil, oder teilen Sie es dort, wo der Raum dahinter endet. Erzeugen Sie
        dann die Raumbegrenzungen neu.
