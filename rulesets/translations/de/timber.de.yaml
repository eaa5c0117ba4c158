format: 1
timber/ifc4:
  description: Das Modell liegt in IFC4 oder neuer vor, worin sich alles Verlangte ausdrücken lässt.
  message: IFC2X3 kann Schichten nicht als LoadBearing kennzeichnen, daher wurde das nicht geprüft
  fix: Exportieren Sie als IFC4.
timber/has-elements:
  description: Das Modell enthält Wände oder Decken.
  message: das Modell enthält weder Wände noch Decken
  fix: Exportieren Sie jede Wand und Decke als IfcWall oder IfcSlab, auch wenn sie aus einzelnen Stäben besteht.
timber/has-storeys:
  description: Das Modell enthält Geschosse.
  message: das Modell enthält keine Geschosse
  fix: Legen Sie die Geschosse an, und exportieren Sie sie.
timber/has-spaces:
  description: Das Modell enthält Räume.
  message: das Modell enthält keine Räume
  fix: Platzieren Sie Räume, und exportieren Sie sie mit.
timber/in-storey:
  description: Jedes Hauptbauteil gehört zu einem Geschoss.
  message: das Bauteil gehört zu keinem Geschoss
  fix: Ordnen Sie es dem Geschoss zu, in dem es beginnt.
timber/storey-references:
  description: Ein geschossübergreifendes Bauteil ist in den Geschossen referenziert, die es nicht enthalten.
  message: das Bauteil reicht durch Geschosse, in denen es nicht referenziert ist
  fix: Teilen Sie es geschossweise, oder ergänzen Sie für jedes weitere Geschoss ein IfcRelReferencedInSpatialStructure.
timber/part-aggregated:
  description: Ständer, Platten und Dämmung sind Teile eines Hauptbauteils.
  message: das Element ist nicht Teil einer Wand, einer Decke oder eines anderen Hauptbauteils
  fix: Ordnen Sie es mit IfcRelAggregates seiner Wand, Decke oder Bekleidung zu.
timber/part-not-in-storey:
  description: Nur Hauptbauteile sind Geschossen zugeordnet, ihre Teile nicht.
  message: das Bauteil hat Teile, die auch selbst einem Geschoss oder Raum zugeordnet sind
  fix: Nehmen Sie die Teile aus dem Geschoss. Sie liegen über ihr Hauptbauteil darin.
timber/covering-aggregated:
  description: Vorsatzschalen, Fußbodenaufbauten und Unterdecken sind Teile des Bauteils, das sie bekleiden.
  message: diese Bekleidung ist nicht Teil einer Wand oder Decke
  fix: Ordnen Sie sie mit IfcRelAggregates dem bekleideten Bauteil zu, und nehmen Sie sie aus dem Geschoss.
timber/shell-is-covering:
  description: Eine Vorsatzschale oder ein Fußbodenaufbau ist ein IfcCovering, keine eigene Wand oder Decke.
  message: das Bauteil hat keinen Kern und liegt wie eine Vorsatzschale flächig an einem anderen an
  fix: Exportieren Sie es als IfcCovering und als Teil jenes Bauteils. Trägt es doch, kennzeichnen Sie seinen Kern als
    LoadBearing.
timber/roof-of-slabs:
  description: Ein Dach ist ein IfcRoof aus einzelnen Dachflächen (IfcSlab).
  message: dieses Dach besteht nicht aus Dachflächen (IfcSlab)
  fix: Exportieren Sie jede Dachfläche als IfcSlab und als Teil des IfcRoof.
timber/roof-slab-in-roof:
  description: Eine Dachfläche ist Teil eines IfcRoof.
  message: diese Dachfläche ist nicht Teil eines IfcRoof
  fix: Fassen Sie die Flächen jedes Dachs zu einem IfcRoof zusammen.
timber/has-types:
  description: Das Modell enthält Wand- oder Deckentypen.
  message: keine Wand und keine Decke hat einen Typ
  fix: Exportieren Sie die Typen mit.
timber/has-layer-sets:
  description: Das Modell enthält Schichtaufbauten.
  message: das Modell enthält keine Schichtaufbauten
  fix: Legen Sie die Schichten jedes Wand- und Deckentyps fest, und exportieren Sie sie als IfcMaterialLayerSet.
  cases:
    - message: das Modell enthält statt Schichtaufbauten nur Materialbestandteile, die weder Reihenfolge noch Dicke haben
timber/type:
  description: Jedes geschichtete Bauteil hat einen Typ.
  message: das Bauteil hat keinen Typ
  fix: Weisen Sie ihm einen Typ zu, und exportieren Sie diesen.
timber/type-layers:
  description: Der Typ eines geschichteten Bauteils hat einen Schichtaufbau.
  message: dieser Typ hat keinen Schichtaufbau
  fix: Legen Sie die Schichten im Typ fest, und exportieren Sie sie als IfcMaterialLayerSet. Ein Pfahl oder Fundament
    braucht stattdessen seine eigene Klasse.
  cases:
    - message: dieser Typ hat statt Schichten nur Materialbestandteile, die weder Reihenfolge noch Dicke haben
    - message: der Schichtaufbau hängt nur an den Bauteilen, nicht an diesem Typ
timber/has-layer-usages:
  description: Das Modell enthält Angaben zur Schichtlage (IfcMaterialLayerSetUsage).
  message: das Modell enthält kein IfcMaterialLayerSetUsage, das angibt, auf welcher Seite jede Schicht liegt
  fix: Exportieren Sie für jedes geschichtete Bauteil ein IfcMaterialLayerSetUsage. Versuchen Sie eine andere
    Modellansicht als die Reference View.
timber/layer-usage:
  description: Ein geschichtetes Bauteil verortet den Schichtaufbau seines Typs mit einem IfcMaterialLayerSetUsage.
  message: das Bauteil hat kein IfcMaterialLayerSetUsage, das angibt, auf welcher Seite jede Schicht liegt
  fix: Exportieren Sie ein IfcMaterialLayerSetUsage, das auf den Schichtaufbau des Typs verweist.
  cases:
    - message: sein IfcMaterialLayerSetUsage verweist auf einen anderen Schichtaufbau als den seines Typs
      fix: Lassen Sie es auf den Schichtaufbau des Typs verweisen, oder geben Sie dem Bauteil einen eigenen Typ.
timber/load-bearing-layer:
  description: Die Kernschicht jedes Wand- und Deckentyps hat die Kategorie LoadBearing.
  message: keine Schicht hat die Kategorie LoadBearing
  fix: Setzen Sie die Category der Massiv- oder Ständerschicht auf LoadBearing, auch bei nichttragenden Wänden. Daraus
    werden die Stoßstellen ermittelt.
timber/layer-material:
  description: Jede Schicht nennt ihr Material, sofern sie keine Luftschicht ist.
  message: es gibt Schichten ohne Material
  fix: Wählen Sie für jede Schicht ein Material.
timber/material-name:
  description: Die Materialien von Wänden, Decken und ihren Teilen heißen wie in der Materialdatenbank.
  message: dieser Name steht nicht in der Materialdatenbank
  fix: Benennen Sie das Material um, oder ergänzen Sie es in der Datenbank und in materialNames.
timber/has-boundaries:
  description: Das Modell enthält Raumbegrenzungen.
  message: das Modell enthält keine Raumbegrenzungen
  fix: Schalten Sie die Raumbegrenzungen im Export ein.
timber/space-boundaries:
  description: Jeder Raum hat Raumbegrenzungen, und die physischen nennen ihr Bauteil.
  message: der Raum hat physische Raumbegrenzungen, die kein Bauteil nennen
  fix: Prüfen Sie, ob der Raum von exportierten Bauteilen umschlossen ist, und exportieren Sie erneut.
  cases:
    - message: dieser Raum hat keine Raumbegrenzungen
timber/zone-of-spaces:
  description: Eine Zone fasst, sofern vorhanden, Räume zusammen.
  message: diese Zone ist leer oder enthält anderes als Räume
  fix: Nehmen Sie nur Räume auf, etwa die einer Wohnung, oder löschen Sie die Zone.
timber/shape:
  description: Jedes Hauptbauteil und jede Bekleidung hat eine Geometrie oder Teile.
  message: das Bauteil hat weder Geometrie noch Teile
  fix: Exportieren Sie seine Geometrie, oder löschen Sie es, wenn es im wirklichen Gebäude nicht vorkommt.
timber/exact-class:
  description: Jedes Bauteil hat die genaueste passende Klasse.
  message: "Bauteile, deren Klasse nicht sagt, was sie sind: {itemCount}"
  fix: Ordnen Sie sie in den Exporteinstellungen Klassen wie IfcWall, IfcMember oder IfcMechanicalFastener zu.
timber/deprecated-class:
  description: Ab IFC4 werden die StandardCase- und ElementedCase-Klassen nicht verwendet.
  message: "Bauteile einer veralteten StandardCase- oder ElementedCase-Klasse: {itemCount}"
  fix: Exportieren Sie die einfachen Klassen wie IfcWall und IfcSlab, für Massiv- wie für Rahmenbauweise.
timber/deprecated-relation:
  description: Ab IFC4 wird IfcRelCoversBldgElements nicht verwendet.
  message: "Beziehungen der veralteten Klasse IfcRelCoversBldgElements: {itemCount}"
  fix: Verknüpfen Sie Bekleidungen allein über IfcRelAggregates mit ihren Bauteilen.
timber/empty-property-sets:
  description: Kein Eigenschaftssatz ist leer.
  message: "Eigenschaftssätze, deren Werte alle leer oder unbekannt sind: {itemCount}"
  fix: Füllen Sie sie aus, oder nehmen Sie sie vom Export aus.
timber/unused-relations:
  description: Jede Beziehung verknüpft etwas.
  message: "Beziehungen, die nichts verknüpfen: {itemCount}"
  fix: Entfernen Sie sie aus der Datei.
timber/unused-types:
  description: Jeder Bauteiltyp wird verwendet.
  message: "Typen, die kein Bauteil verwendet: {itemCount}"
  fix: Bereinigen Sie nicht verwendete Typen vor dem Export.
timber/fastener-shapes:
  description: Verbindungsmittel sind nur durch Daten beschrieben, was die Datei klein hält.
  message: "Verbindungsmittel mit Geometrie, die eine Schallschutzberechnung nicht braucht: {itemCount}"
  fix: Ist die Datei zu groß, exportieren Sie Verbindungsmittel ohne Geometrie.
timber/shell-separate:
  description: Vorsatzschalen, Fußbodenaufbauten und Unterdecken sind keine Schichten der Wand oder Decke selbst.
  message: es gibt Schichten, die zu einer Vorsatzschale, einem Fußbodenaufbau oder einer Unterdecke gehören
  fix: Verlegen Sie diese und die weiter außen liegenden Schichten in ein IfcCovering, das Teil des Bauteils ist.
timber/boundary-on-covering:
  description: Umschließt eine Bekleidung einen Raum, nennt die Raumbegrenzung die Bekleidung, nicht nur das Bauteil dahinter.
  message: eine Bekleidung umschließt den Raum, seine Raumbegrenzungen nennen aber nur das Bauteil dahinter
  fix: Machen Sie die Bekleidungen raumbegrenzend, und exportieren Sie die Raumbegrenzungen erneut.
timber/construction-known:
  description: Für den Kern jedes Wand- und Deckentyps ist erkennbar, ob er in Massiv- oder Rahmenbauweise ausgeführt ist.
  message: die Schichtnamen lassen offen, ob Massiv- oder Rahmenbauweise vorliegt, daher wurde kein Rahmenwerk verlangt
  fix: Ergänzen Sie das Material des Kerns im Parameter solidMaterials oder frameMaterials.
timber/frame:
  description: Die Ständer- oder Balkenlage eines Bauteils in Rahmenbauweise ist eine IfcElementAssembly aus Stäben.
  message: das Bauteil ist in Rahmenbauweise ausgeführt, seine Ständer oder Balken sind aber nicht modelliert
  fix: Modellieren Sie die Stäbe, fassen Sie sie zu einer IfcElementAssembly zusammen, und ordnen Sie diese dem Bauteil
    zu.
  cases:
    - message: seine Stäbe sind nicht zu einer IfcElementAssembly zusammengefasst
timber/studs:
  description: Das Ständerwerk einer Wand oder ihrer Vorsatzschale enthält IfcMember vom Typ STUD.
  message: kein Stab des Ständerwerks ist ein IfcMember vom Typ STUD
  fix: Exportieren Sie die Ständer als IfcMember mit dem vordefinierten Typ STUD. In IFC2X3 setzen Sie ihn am
    IfcMemberType.
timber/insulation:
  description: Die Dämmung eines Bauteils in Rahmenbauweise ist ein IfcBuildingElementPart vom Typ INSULATION.
  message: die Schichten enthalten Dämmung, das Rahmenwerk hat aber kein Teil vom Typ INSULATION
  fix: Modellieren Sie die Dämmung als IfcBuildingElementPart mit dem vordefinierten Typ INSULATION, und ordnen Sie sie
    dem Rahmenwerk zu.
timber/planking:
  description: Jede Beplankungsschicht ist als IfcPlate oder als Teil vom Typ PRECASTPANEL aus ihrem Material modelliert.
  message: es gibt Beplankungsschichten, die nicht als Platten aus demselben Material modelliert sind
  fix: Modellieren Sie jede Beplankungsschicht als IfcPlate mit dem Material der Schicht, und ordnen Sie sie dem Bauteil
    zu.
timber/part-shape:
  description: Stäbe, Dämmung und Platten haben eine Geometrie.
  message: dieses Teil hat keine Geometrie
  fix: Exportieren Sie die Geometrie der Teile.
timber/single-plates:
  description: Eine Platte ist nicht größer als das Plattenformat.
  message: mit {length} × {width} × {height} ist die Platte größer als das Format {$maxBoardWidth} × {$maxBoardLength}
  fix: Teilen Sie die Beplankung in die Platten auf, die eingebaut werden, oder setzen Sie maxBoardWidth und
    maxBoardLength.
timber/single-ply:
  description: Bei doppelter Beplankung hat jede Lage eigene Platten.
  message: diese Platte steht für {actual} Plattenlagen
  fix: Modellieren Sie die Platten jeder Lage einzeln.
