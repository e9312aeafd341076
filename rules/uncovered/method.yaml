# A part that no method covers can be listed and found, but never passes.
format: 1

method:
  title: No method

checks:
  method:
    topic: load
    title: A method covers this part
    fails: No method covers this part
    require: false
    otherwise: open
    reason: no rule file says how to check this part
    remedy: Ask the maker, or add a method with --rules.
    source: the catalogue
    basis: derived
