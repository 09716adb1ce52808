morpheme_folder(tests/bench USES core/history PRIVATE Qt6::Core chipmunk)
