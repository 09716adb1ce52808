#pragma once

#include "tests/app/window_driver.h"

namespace morpheme {

/// The Experiments bench.
class ExperimentsTest : public WindowDriver {
    Q_OBJECT

private slots:
    void oneIsFilledInRunAndItsRunWatched();
    void oneIsPausedCancelledAndGoneOnWith();

private:
    QString cell(const QString& table, int line, int field) const;
};

} // namespace morpheme
