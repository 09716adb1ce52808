#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Fails on any string that German or Spanish lacks.
class LanguagesTest : public WindowDriver {
    Q_OBJECT

private slots:
    void everyStringIsTranslated();
    void theWindowChangesLanguageAndKeepsItsDesk();
};

} // namespace morpheme
