morpheme_folder(tests/bench USES core/experiment PRIVATE Qt6::Core chipmunk)
