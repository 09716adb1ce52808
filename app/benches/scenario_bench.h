#pragma once

#include "app/benches/bench.h"
#include "editors/desk_document.h"

namespace morpheme {

class DeskControls;
class DeskOverview;
class Timeline;

/// All that a scenario holds but its letters and rules, beside a small view of the desk.
class ScenarioBench : public Bench {
    Q_OBJECT

public:
    ScenarioBench(DeskDocument& document, DeskControls& controls, QAction* startAgain);

    bool showsDesk() const override { return true; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void showFrame(const FramePtr& frame);

    Session& session_;
    DeskOverview* overview_;
    Timeline* timeline_;
};

} // namespace morpheme
