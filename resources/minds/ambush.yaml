format: morpheme-rules/1
extra_rules:
  - rule: if carnivore is pure and meat is not near and cover is seen then hide with 0.3
    comment: A hunter lies in cover, which spares its strength.
  - rule: if hidden is high and prey is close and kin is low and hunger is some and meat is not close then fight with 0.9
    comment: Its prey sees it too late, and its first blows are the hardest.
