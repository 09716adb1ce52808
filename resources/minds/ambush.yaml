format: morpheme-rules/1
extra_rules:
  - rule: if carnivore is pure and meat is not near and cover is seen then hide with 0.3
    comment: A hunter in cover spares its strength, is seen too late, and strikes harder.
