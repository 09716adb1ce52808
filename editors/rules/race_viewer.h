#pragma once

#include "core/runtime/jobs.h"
#include "core/runtime/session.h"
#include <QDialog>

namespace morpheme {

/// One run of a race of minds, played in a window of its own, so that the open desk stays as it is.
class RaceViewer : public QDialog {
    Q_OBJECT

public:
    /// `desk` is from mindContestDesk, and `names` are those of its two sides.
    RaceViewer(const Scenario& desk, int minutes, const std::array<QString, 2>& names,
               QWidget* parent);

private:
    Session session_;
    Jobs founding_;
};

} // namespace morpheme
