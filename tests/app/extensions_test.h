#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// Code that was written against the released names and headers still builds and works.
class ExtensionsTest : public WindowDriver {
    Q_OBJECT

private slots:
    void aBenchWorksUnderTheReleasedNames();
    static void aSubjectWorksUnderTheReleasedNames();
    static void untaggedFieldsStillPack();
};

} // namespace morpheme
