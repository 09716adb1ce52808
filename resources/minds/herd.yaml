format: morpheme-rules/1
extra_rules:
  - rule: if threat is close and company is some then herd
    comment: A close herd confuses a hunter, who turns to a straggler.
  - rule: if hunger is not high then herd with 0.3
    comment: Unless they are hungry they keep together, so that they have company when a hunter comes.
