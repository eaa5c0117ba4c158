format: 1
own/fire-rating: { description: Les fenêtres résistent au feu. }
phrases:
  Fix: Correction
  "{count} errors": "{count} erreurs"
  "{label} is {actual}, but must {demand}": "{label} vaut {actual}, mais doit {demand}"
  be at least {expected}: valoir au moins {expected}
  reason:
    "{value:label} has no value": "{value} n'a pas de valeur"
    "it changes the model: run {command}": "cela modifie le modèle : lancez {command}"
    "a computation failed ({cause})": "un calcul a échoué ({cause})"
