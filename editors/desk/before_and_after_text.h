#pragma once

#include "core/history/before_and_after.h"

#include <QCoreApplication>

namespace morpheme {

/// What has changed since the founders, in the user's language.
class BeforeAndAfterText {
    Q_DECLARE_TR_FUNCTIONS(morpheme::BeforeAndAfterText)

public:
    /// As HTML.
    static QString of(const BeforeAndAfter& pair);

private:
    static QStringList letters(const BeforeAndAfter& pair);
    static QStringList shape(const BeforeAndAfter& pair);
    static QStringList gait(const BeforeAndAfter& pair);
    static QStringList mind(const BeforeAndAfter& pair);
};

} // namespace morpheme
