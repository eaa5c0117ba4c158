# The wording of BCF topics.
format: 1
phrases:
  "{file} could not be read": "{file} konnte nicht gelesen werden"
  "{count} rules": "{count} Regeln"
  Rule: Regel
  new: neu
  remaining: weiterhin offen
  waived: als Ausnahme akzeptiert
  fixed: behoben
  "{count} rule": "{count} Regel"
