format: 1
enrich/acoustics:
  description: Die Stoßstellen und die Prognose jedes Raumpaars, das eine hat, werden in das Modell geschrieben.
  message: es wurden keine Stoßstellen gefunden, daher gibt es nichts zu schreiben
  fix: Prüfen Sie, ob Wände und Decken Körper haben und aneinanderstoßen.
enrich/space-enclosed:
  description: Jeder Raum, der Raumbegrenzungen erhält, ist ringsum von Bauteilen oder anderen Räumen umgeben.
  message: "dieser Raum ist nicht umschlossen: {openArea} grenzen weder an ein Bauteil noch an einen Raum und werden
    virtuell begrenzt"
  fix: Führen Sie den Raum bis an Wände, Boden und Decke, oder modellieren Sie, was fehlt. Reichern Sie das Modell dann
    mit replace=true an.
  cases:
    - message: "dieser Raum ist nicht umschlossen: er hat keinen geschlossenen Körper und erhält daher keine Raumbegrenzungen"
      fix: Geben Sie dem Raum ein Volumen, und exportieren Sie erneut.
enrich/space-fits:
  description: Jeder Raum, der Raumbegrenzungen erhält, endet an seinen Wänden und Decken, weder davor noch darin.
  message: "dieser Raum endet auf {endsShortArea} vor seiner Hülle: Die Raumbegrenzungen nennen dort das Bauteil hinter
    der Lücke, und die Seiten der Lücke erhalten keine"
  fix: Lassen Sie den Raum an Wänden, Boden und Decke enden. Reichern Sie das Modell dann mit replace=true an.
  cases:
    - message: "{volumeInSlabs} dieses Raums liegen in oder hinter einer Decke oder einem Dach: Seine Raumbegrenzungen
        enden dort"
enrich/space-boundaries:
  description: Jeder Raum ohne Raumbegrenzungen der 2. Ebene erhält sie; mit replace erhält sie jeder Raum.
  message: für diesen Raum ließen sich keine Raumbegrenzungen erzeugen
  fix: Geben Sie dem Raum einen geschlossenen Körper, und exportieren Sie erneut.
enrich/boundary-links:
  description: Jede Raumbegrenzung der 2. Ebene nennt ihr Gegenstück und ihre übergeordnete Begrenzung, soweit das
    Schema es zulässt.
  message: zu dieser Raumbegrenzung wurde keine {missingLink:term} gefunden
  fix: Erzeugen Sie die Raumbegrenzungen mit replace=true neu.
enrich/external:
  description: Wände, Decken, Dächer, Fenster und Türen sind Außenbauteile, wenn sie an Außenluft oder Erdreich grenzen.
enrich/layers:
  description: Wände, Decken und Dächer ohne Material erhalten die Schichten einer Konstruktion aus den Tabellen.
enrich/conductivity:
  description: Das Material einer Wand, einer Decke oder eines Dachs erhält seine Wärmeleitfähigkeit aus den Tabellen.
enrich/specific-heat:
  description: Das Material einer Wand, einer Decke oder eines Dachs erhält seine spezifische Wärmekapazität aus den Tabellen.
enrich/density:
  description: Das Material einer Wand, einer Decke oder eines Dachs erhält seine Rohdichte aus den Tabellen.
enrich/u-value:
  description: Wände, Decken und Dächer erhalten den U-Wert ihrer Schichten nach ISO 6946.
enrich/filling-u-value:
  description: Fenster, Türen und Fassadenpaneele erhalten ihren U-Wert aus den Tabellen.
enrich/filling-resistance:
  description: Fenster, Türen und Paneele erhalten als Wärmedurchgangswiderstand den Kehrwert ihres U-Werts.
enrich/solar-heat-gain:
  description: Verglasungen erhalten ihren Gesamtenergiedurchlassgrad aus den Tabellen.
enrich/light-transmittance:
  description: Verglasungen erhalten ihren Lichttransmissionsgrad aus den Tabellen.
enrich/area-per-occupant:
  description: Ein Raum erhält je nach Nutzung seine Fläche je Person aus den Tabellen.
enrich/occupant-gain:
  description: Ein Raum erhält je nach Nutzung seinen Wärmeeintrag je Person aus den Tabellen.
enrich/lighting-gain:
  description: Ein Raum erhält je nach Nutzung seinen Wärmeeintrag durch Beleuchtung aus den Tabellen.
enrich/equipment-gain:
  description: Ein Raum erhält je nach Nutzung seinen Wärmeeintrag durch Geräte aus den Tabellen.
enrich/infiltration:
  description: Ein Raum erhält je nach Nutzung seinen Infiltrationsluftwechsel je Stunde aus den Tabellen.
enrich/occupancy-schedule:
  description: Ein Raum erhält je nach Nutzung sein Belegungsprofil aus den Tabellen.
enrich/lighting-schedule:
  description: Ein Raum erhält je nach Nutzung sein Zeitprofil der Beleuchtung aus den Tabellen.
enrich/equipment-schedule:
  description: Ein Raum erhält je nach Nutzung sein Zeitprofil der Geräte aus den Tabellen.
enrich-timber/load-bearing-layer:
  description: Gibt den Schichten aus tragendem Material, die den Kern bilden, die Kategorie LoadBearing.
enrich-timber/likely-load-bearing-layer:
  description: Ist kein Material als tragend bekannt, gilt die dickste Schicht aus unbekanntem Material als Kern (eine Vermutung).
enrich-timber/aggregate-covering:
  description: Ordnet eine Bekleidung dem Bauteil als Teil zu, das IfcRelCoversBldgElements für sie nennt.
enrich-timber/aggregate-ceiling:
  description: Ordnet eine Unterdecke der Decke darüber als Teil zu.
enrich-timber/aggregate-shell:
  description: Ordnet Vorsatzschalen, Fußbodenaufbauten und Unterdecken der Wand oder Decke als Teil zu, an der sie anliegen.
enrich-timber/shell-out-of-storey:
  description: Nimmt eine zugeordnete Vorsatzschale aus ihrem Geschoss oder Raum, da sie über ihr Bauteil dort liegt.
enrich-timber/storey-references:
  description: Referenziert ein geschossübergreifendes Bauteil in den Geschossen, die es nicht enthalten.
enrich-timber/connections:
  description: Verbindet die Wände jeder Stoßstelle mit den Wänden und Decken, die sie berühren. Vorhandene Verbindungen bleiben.
enrich/space-storey:
  description: Ein Raum ohne Zuordnung kommt in das Geschoss, in dem er beginnt.
enrich/element-storey:
  description: Ein Bauteil ohne Zuordnung kommt in das Geschoss des Bauteils, in dem es sitzt, oder in das, in dem es beginnt.
enrich/floor-slab:
  description: Räume ohne Boden erhalten eine Decke, die bis unter ihre Wände reicht. Treppenaugen und Lufträume bleiben offen.
enrich/roof-slab:
  description: Nach oben offene Räume erhalten eine Dachdecke, die bis über ihre Wände reicht.
enrich/roof:
  description: Die Dachflächen eines Geschosses, die zu nichts gehören, werden Teile eines IfcRoof.
enrich/fill-relation:
  description: Eine Tür oder ein Fenster, das in einer leeren Öffnung steht und keine andere füllt, wird ihr zugeordnet.
enrich/window:
  description: Eine leere, nicht begehbare Öffnung ins Freie erhält ein Fenster.
enrich/external-door:
  description: Eine leere, begehbare Öffnung ins Freie erhält eine Tür.
enrich/internal-door:
  description: Eine leere, türgroße Öffnung in einer Innenwand erhält eine Tür. Eine breitere bleibt ein Durchgang.
