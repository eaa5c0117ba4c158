# The sentences that ifcrules makes of an IDS file. What its author wrote stays as it is.
format: 1
phrases:
  have the data type {expected}: den Datentyp {expected} haben
  have a length of at least {expected}: mindestens {expected} Zeichen lang sein
  have a length of at most {expected}: höchstens {expected} Zeichen lang sein
  unnamed: unbenannt
  without a code: ohne Code
  without a value: ohne Wert
  whole: das Ganze
  open: offen
  ", set to {value}": ", Sollwert {value}"
  "{lower} to {upper}{setPoint}": "{lower} bis {upper}{setPoint}"
  "{name} in {set}": "{name} in {set}"
  has no data type here; read it with "propertyValue": hat hier keinen Datentyp; lesen Sie den Wert mit "propertyValue"
  Specification: Spezifikation
  a predefined type: einen vordefinierten Typ
  of type {type}: vom Typ {type}
  at least {limit}: mindestens {limit}
  at most {limit}: höchstens {limit}
  above {limit}: über {limit}
  below {limit}: unter {limit}
  with a length of at least {limit}: mit einer Länge von mindestens {limit}
  with a length of at most {limit}: mit einer Länge von höchstens {limit}

  label:
    the material: das Material
    the class: die Klasse
    the predefined type: der vordefinierte Typ
    the classification: die Klassifikation
    the classification in {system}: die Klassifikation nach {system}
    any attribute: ein beliebiges Attribut
    any property: eine beliebige Eigenschaft

  reason:
    "{set} has no such value": "{set} hat keinen solchen Wert"

  rule:
    nothing may have {scope:demand}: nichts darf {scope} haben
    nothing in the model has {scope:demand}, but at least one is required: >-
      nichts im Modell hat {scope}; verlangt ist aber mindestens ein solches Element
    it is part of {wholes}, but must be part of a whole with {whole:demand}: >-
      das Element ist Teil von {wholes}, muss aber Teil eines Ganzen sein; verlangt ist dafür: {whole}
    it is part of {wholes}, but must not be part of a whole with {whole:demand}: >-
      das Element ist Teil von {wholes}; ausgeschlossen ist für das Ganze aber: {whole}
    "{name}: nothing may have {scope:demand}.{purpose:rest}": "{name}: nichts darf {scope} haben.{purpose}"
    "{name}: the model must have something with {scope:demand}.{purpose:rest}": >-
      {name}: im Modell muss etwas {scope} haben.{purpose}
    "{name}: the model may have something with {scope:demand}; this rule only counts them.{purpose:rest}": >-
      {name}: im Modell darf etwas {scope} haben; diese Regel zählt nur.{purpose}
    "{name}: each must have {facet:demand}.{purpose:rest}": "{name}: jedes Element muss {facet} haben.{purpose}"
    "{name}: each must not have {facet:demand}.{purpose:rest}": "{name}: kein Element darf {facet} haben.{purpose}"
    "{name}: each may only have {facet:demand}, if any.{purpose:rest}": >-
      {name}: jedes Element darf, wenn überhaupt, nur {facet} haben.{purpose}

  # All in the accusative.
  demand:
    the class {rest:demand}: die Klasse {rest}
    the attribute {rest:demand}: das Attribut {rest}
    the property {rest:demand}: die Eigenschaft {rest}
    a class matching {rest:demand}: eine Klasse nach dem Muster {rest}
    a classification in {rest:demand}: eine Klassifikation nach {rest}
    a material: ein Material
    a whole with {rest:demand}: als Ganzes {rest}
    equal to {rest:demand}: mit dem Wert {rest}
    matching {rest:demand}: nach dem Muster {rest}
    "{first:demand} or {rest:demand}": "{first} oder {rest}"
    "{first:demand} or one of {count:names} more": "{first} oder {count} weitere"
    "{first:demand}, by aggregation": "{first} (über Aggregation)"
    "{first:demand}, by group": "{first} (über eine Gruppe)"
    "{first:demand}, by containment": "{first} (über räumliche Zuordnung)"
    "{first:demand}, by nesting": "{first} (über Verschachtelung)"
    "{first:demand}, by opening": "{first} (über eine Öffnung)"
