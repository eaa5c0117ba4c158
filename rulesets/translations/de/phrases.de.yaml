# The sentences of a rule without a message, and the words that facts give.
format: 1
phrases:
  "{label} is {actual}, but must {demand}": "{label} ist {actual}, muss aber {demand}"
  "{label} is {actual}, but must not {demand}": "{label} ist {actual}, darf aber nicht {demand}"
  be {expected}: "{expected} sein"
  differ from {expected}: von {expected} abweichen
  be at least {expected}: mindestens {expected} sein
  be at most {expected}: höchstens {expected} sein
  be above {expected}: über {expected} liegen
  be below {expected}: unter {expected} liegen
  be between {expected}: zwischen {expected} liegen
  be one of {expected}: einer der Werte {expected} sein
  be none of {expected}: von {expected} verschieden sein
  include {expected}: "{expected} enthalten"
  be like {expected}: zum Muster {expected} passen
  be unlike {expected}: vom Muster {expected} abweichen
  match {expected}: zum regulären Ausdruck {expected} passen
  "{label} is missing": "{label} fehlt"
  "{label} is {actual}": "{label} ist {actual}"
  "{label} is {actual}, but must have no value": "{label} ist {actual}, darf aber keinen Wert haben"
  the class is {actual}, but must be {expected}: die Klasse ist {actual}, muss aber {expected} sein
  the class is {actual}, but must not be {expected}: die Klasse ist {actual}, darf aber nicht {expected} sein
  there is no {label}: "{label}: nichts gefunden"
  there must be no {label}, but found {actual}: "{label} darf nicht vorkommen, gefunden wurde aber {actual}"
  there is no {classes} that this rule applies to: es gibt kein {classes}, für das diese Regel gilt
  "{label} that fits": "{label} mit den genannten Bedingungen"
  "{value} of {things}": "{value} von {things}"
  "{class} is not allowed": "{class} ist nicht zulässig"
  "{list} and {count} more": "{list} und {count} weitere"
  and: und
  or: oder
  a value: ein Wert
  no value: kein Wert
  at least one: mindestens eines
  none: keines
  (no value): (kein Wert)
  (unknown): (unbekannt)
  (none): (nichts)
  class: die Klasse
  cycle of {step}: ein Zyklus über {step}
  the value: der Wert
  it: das Element
  subject: das geprüfte Element
  with: mit
  joint {number} of {curve}: Stoß {number} von {curve}
  "{first} with {second}": "{first} mit {second}"
  storeys that it reaches into: Geschosse, in die das Element reicht
  the wall or slab that it lies against: die Wand oder Decke, an der das Element anliegt
  "{classes} opening into it": "{classes} mit Öffnung zum Raum"
  the area of {classes} opening into it: die Fläche von {classes} mit Öffnung zum Raum
  the box of {element}: der Hüllquader von {element}
  the junction of {elements}: die Stoßstelle von {elements}
  the {type} junction of {elements}: die Stoßstelle {type} von {elements}
  the unclassified junction of {elements}: die nicht klassifizierte Stoßstelle von {elements}

  label:
    the number of {list:label}: die Anzahl von {list}
    the sum of {list:label}: die Summe von {list}
    the least {list:label}: das Minimum von {list}
    the greatest {list:label}: das Maximum von {list}
    different {list:label}: "{list} (ohne Wiederholungen)"
    element {role:names}: Element {role}
    classification: die Klassifikation
    classification in {system}: die Klassifikation nach {system}
    "{classes:label} inside it": "{classes} darin"
    "{classes:label} touching it": "{classes} in Berührung"
    "{classes:label} within {distance:names} m": "{classes} im Abstand bis {distance} m"
    "{classes:label} that it lies against": "{classes} flächig anliegend"

  term:
    line: Gerade
    arc: Kreisbogen
    clothoid: Klothoide
    bloss: Blossbogen
    cosine: Kosinusoide
    sine: Sinusoide
    helmert: Helmert-Übergangsbogen
    cubic: kubische Parabel
    viennese: Wiener Bogen
    parabola: Parabel
    straight: Gerade
    crest: Kuppe
    sag: Wanne
    starts at {profile} and the plan at {plan}: beginnt bei {profile} und die Achse bei {plan}
    ends at {profile} and the plan at {plan}: endet bei {profile} und die Achse bei {plan}
    occurrence: Exemplar
    type: Typ
    top: oben
    side: seitlich
    bottom: unten
    corresponding: gegenüberliegende Begrenzung
    parent: übergeordnete Begrenzung
    wall: Wand
    slab: Decke
    floor: Decke
    roof: Dach
    door: Tür
    window: Fenster
    lining: Vorsatzschale
    "{source} above {receiver}": "{source} über {receiver}"
    "{source} beside {receiver}": "{source} neben {receiver}"
    "{path:names} at junction ({number})": "{path} an Stoßstelle ({number})"
    "{path:names} at {type:names} ({number})": "{path} an {type} ({number})"
    path {name} at a junction without a type: den Weg {name} an einer Stoßstelle ohne Typ
    path {name} at {type}: den Weg {name} an {type}
    "{zone:term} by #{id}": "{zone} bei #{id}"
    short: Stirnseite
    border: Rand
    middle: Mitte
    none: kein Kontakt
