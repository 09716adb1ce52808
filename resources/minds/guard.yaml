format: morpheme-rules/1
extra_rules:
  - rule: if young is near and threat is near and attacked is low then guard
    comment: A parent takes most of the blows that are meant for its young, and strikes back.
