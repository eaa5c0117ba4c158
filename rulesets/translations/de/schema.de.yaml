format: 1
schema/edition:
  description: Die Datei nennt eine veröffentlichte IFC-Ausgabe, gegen die sie genau geprüft werden kann.
  message: die Datei ist {declaredSchema}; geprüft wurde gegen die nächstliegende Ausgabe, {checkedSchema}
  fix: Verstöße, die vom Unterschied herrühren können, sind Warnungen. Exportieren Sie als {checkedSchema}, um
    Gewissheit zu haben.
schema/syntax:
  description: Jede Instanz ist lesbar.
  message: "{detail:fault}"
  fix: Exportieren Sie das Modell erneut. Wurde es von Hand bearbeitet, berichtigen Sie diese Zeile.
schema/spelling:
  description: Die Schreibweise der Datei folgt ISO 10303-21. ifcrules liest sie auch sonst, andere Programme womöglich nicht.
  message: "{detail:fault} (Stellen: {occurrences})"
  fix: Exportieren Sie das Modell erneut, und speichern Sie es nicht aus einem Texteditor.
schema/header:
  description: Der Dateikopf hat seine drei Einträge, jeden mit den nötigen Werten.
  message: "{detail:fault}"
  fix: Tragen Sie Autor und Organisation in den Exporteinstellungen ein, oder wenden Sie sich an den Hersteller des
    Exportprogramms.
schema/unknown-entity:
  description: Jede Instanz gehört zu einer Klasse des Schemas.
  message: "{found} ist keine Klasse von {checkedSchema}"
  fix: Exportieren Sie in der IFC-Version, die diese Klasse kennt, oder ordnen Sie die Objekte einer anderen Klasse zu.
schema/abstract-entity:
  description: Keine Instanz gehört zu einer abstrakten Klasse.
  message: "{found} ist abstrakt; zulässig ist {allowed:fault}"
  fix: Ordnen Sie diese Objekte in den Exporteinstellungen einer konkreten Klasse zu.
schema/attribute-count:
  description: Jede Instanz hat so viele Attribute wie ihre Klasse.
  message: hat {found:fault}, {checkedSchema} legt aber {allowed:fault} fest
  fix: Prüfen Sie, ob der Dateikopf die IFC-Version nennt, in der die Datei geschrieben ist.
schema/missing-value:
  description: Jedes Pflichtattribut hat einen Wert.
  message: "{attributeName} ist ein Pflichtattribut, hat aber keinen Wert"
  fix: Tragen Sie den Wert in der Autorensoftware ein. Fehlt dort das Feld, wenden Sie sich an den Hersteller des
    Exportprogramms.
schema/value-type:
  description: Jeder Wert hat den Typ, den sein Attribut verlangt.
  message: &value-type-message "{attributeName} ist {found:fault}, muss aber {allowed:fault} sein"
  fix: &value-type-fix Das ist ein Fehler des Exportprogramms. Aktualisieren Sie es, oder senden Sie diese Zeile an den Hersteller.
schema/reference-type:
  description: Jeder Verweis führt zu einer Instanz der richtigen Klasse.
  message: "{attributeName} verweist auf {other.class}, muss aber {allowed:fault} sein"
  fix: *value-type-fix
schema/select:
  description: Lässt ein Attribut mehrere Typen zu, hat sein Wert einen davon.
  message: *value-type-message
  fix: *value-type-fix
schema/enumeration:
  description: Jeder Aufzählungswert ist im Schema aufgeführt.
  message: *value-type-message
  fix: Wählen Sie einen aufgeführten Wert oder USERDEFINED mit Ihrer eigenen Bezeichnung in ObjectType.
schema/list-bounds:
  description: Jede Liste hat so viele Einträge, wie das Schema zulässt.
  message: "{attributeName} hat {found:fault}, muss aber {allowed:fault} haben"
  fix: Meist ist eine Menge oder Beziehung leer. Bereinigen Sie nicht verwendete Elemente, und exportieren Sie erneut.
schema/inverse-cardinality:
  description: Jede Instanz ist an so vielen Beziehungen beteiligt, wie das Schema zulässt.
  message: "{attributeName} braucht {allowed:fault}, hat aber {found:fault}"
  fix: *value-type-fix
schema/dangling-reference:
  description: Jeder Verweis führt zu einer Instanz in der Datei.
  message: "{attributeName} verweist auf {found}, das in der Datei fehlt (Stellen: {occurrences})"
  fix: Ein Teil der Datei ist verloren gegangen. Exportieren Sie das Modell erneut.
schema/cycle:
  description: Nichts ist über sich selbst platziert, in sich selbst enthalten oder durch sich selbst definiert.
  message: "{attributeName} führt zu dieser Instanz zurück: {found:fault}"
  fix: Suchen Sie diese Objekte in der Autorensoftware, lösen Sie den Zirkelbezug auf, und exportieren Sie erneut.
schema/repeated-instance-number:
  description: Keine Instanznummer wird zweimal verwendet.
  message: "{found} ist mehrfach definiert; geprüft wird nur die erste Definition"
  fix: Exportieren Sie das Modell erneut. IFC-Dateien lassen sich nicht durch Aneinanderkopieren zusammenführen.
schema/repeated-global-id:
  description: Keine zwei Instanzen haben dieselbe GlobalId.
  message: zwei Instanzen haben dieselbe GlobalId
  fix: Löschen Sie die gespeicherte IFC-GUID kopierter Elemente, und exportieren Sie erneut.
schema/malformed-global-id:
  description: Jede GlobalId hat die von IFC festgelegte Form.
  message: die GlobalId muss {allowed:fault} haben
  fix: Löschen Sie die gespeicherte IFC-GUID dieser Elemente, und exportieren Sie erneut.
