# Why an edit of the model was refused.
format: 1
phrases:
  term:
    aggregation: Aggregation
    spatial containment: räumliche Zuordnung
    spatial reference: räumliche Referenz
    filling relation: Füllbeziehung
    voiding relation: Öffnungsbeziehung
    group membership: Gruppenzugehörigkeit
  "{schema} has no category for layers. Export the model as IFC4": >-
    {schema} kennt keine Kategorie für Schichten. Exportieren Sie das Modell als IFC4
  the layer has the category "{category}" already: die Schicht hat schon die Kategorie "{category}"
  an {class}: ein {class}
  a value with this unit: ein Wert mit dieser Einheit
  Expected {wanted}, not {found}.: Erwartet wird {wanted}, nicht {found}.
  '"{type}" is no {select} in {schema}.{hint}': '"{type}" ist in {schema} kein {select}.{hint}'
  "{schema} has no {select} for {value}. Write { type: IfcReal, value: NUMBER }.": >-
    {schema} hat kein passendes {select} ({value}). Schreiben Sie { type: IfcReal, value: ZAHL }.
  one of {values}: einer der Werte {values}
  '"{name}" is not one of {values}.{hint}': '"{name}" ist keiner der Werte {values}.{hint}'
  text: ein Text
  hex digits: eine Folge von Hexadezimalziffern
  true or false: true oder false
  "{instance} does not have the attributes that its schema prescribes": >-
    {instance} hat nicht die Attribute, die das Schema vorschreibt
  "{class}.{attribute} refers to it, and takes no {entity}": >-
    {class}.{attribute} verweist darauf und erlaubt kein {entity}
  an {class} needs an {other}: ein {class} braucht ein {other}
  an {class} needs a value for {attribute}: ein {class} braucht einen Wert für {attribute}
  "{schema} has no {class}.{hint}": "{schema} kennt kein {class}.{hint}"
  "{class} is abstract; choose one of its subclasses": "{class} ist abstrakt; wählen Sie eine der Unterklassen"
  "{class} needs a value for {attribute}": "{class} braucht einen Wert für {attribute}"
  "{class}.{attribute} cannot be written: {reason}": "{class}.{attribute} lässt sich nicht schreiben: {reason}"
  "{instance} has been removed": "{instance} wurde entfernt"
  "{instance} belongs to another model": "{instance} gehört zu einem anderen Modell"
  "{instance} is of no class of {schema}": "{instance} gehört zu keiner Klasse von {schema}"
  "{class} has no attribute {attribute} in {schema}": "{class} hat in {schema} kein Attribut {attribute}"
  a list needs at least {count} {items}: eine Liste braucht mindestens {count} {items}
  the model's unit for {type} cannot be converted from SI: >-
    die Einheit des Modells für {type} lässt sich nicht aus SI umrechnen
  no layers are given: es sind keine Schichten angegeben
  every layer needs a thickness above zero: jede Schicht braucht eine Dicke über null
  an {class} cannot have material layers: ein {class} kann keine Materialschichten haben
  "{set} is a set of quantities or of fixed attributes, not of properties": >-
    {set} ist ein Satz von Mengen oder festen Attributen, nicht von Eigenschaften
  an {class} cannot have properties in {schema}: ein {class} kann in {schema} keine Eigenschaften haben
  "{schema} demands this {relation}": "{schema} verlangt diese {relation}"
  nothing can be related to itself: nichts kann mit sich selbst in Beziehung stehen
  spatial elements are aggregated, not contained or referenced: >-
    räumliche Elemente werden aggregiert, nicht zugeordnet oder referenziert
  IFC2X3 does not allow a nested object to be aggregated too: >-
    in IFC2X3 darf ein verschachteltes Objekt nicht zugleich aggregiert sein
  it would become a part of itself: das Element würde Teil seiner selbst
  the file has no closed DATA section: die Datei hat keinen abgeschlossenen DATA-Abschnitt
  the rule found no element to relate it to: die Regel hat kein Element für die Beziehung gefunden
  '"{name}" gives several, and IFC allows one': '"{name}" ergibt mehrere Elemente, IFC erlaubt aber nur eines'
  'it has another "{name}" already, and the rule does not say "replace: true"': >-
    es gibt schon ein anderes "{name}", und in der Regel steht nicht "replace: true"
  '"{name}" is not of the form SET.PROPERTY': '"{name}" hat nicht die Form SATZ.EIGENSCHAFT'
  only what is in the file can have properties: nur was in der Datei steht, kann Eigenschaften haben
  a property takes text, true or false, or a number: >-
    eine Eigenschaft nimmt einen Text, true oder false oder eine Zahl auf
