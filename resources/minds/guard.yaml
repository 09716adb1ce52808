format: morpheme-rules/1
extra_rules:
  - rule: if young is seen and threat is seen and attacked is low then guard
    comment: A parent takes most of the blows that are meant for its young, and strikes back.
