#pragma once

#include "core/experiment/contest.h"
#include <QCoreApplication>

namespace morpheme {

/// Why a race went as it did, in the user's language.
class RaceText {
    Q_DECLARE_TR_FUNCTIONS(morpheme::RaceText)

public:
    /// What did most for the side that is ahead.
    static QString reasonFor(const ContestResult& result, std::size_t winner);

    /// A table in HTML of each side's births and causes of death.
    static QString fatesOf(const ContestResult& result, const std::array<QString, 2>& names);
};

} // namespace morpheme
