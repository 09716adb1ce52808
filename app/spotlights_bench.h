#pragma once

#include "app/model_bench.h"
#include "editors/spotlights/playbill.h"

namespace morpheme {

class Plot;
class SpaceView;

/// Prey and predators under two lights.
class SpotlightsBench : public ModelBench {
    Q_OBJECT

public:
    SpotlightsBench(DeskDocument& document, Playbill& playbill);

    bool open(const BenchFile& file) override;
    void run() override;

private:
    QLayout* addControls();
    void addExports();
    std::function<std::string()> contents() const override;
    void showDraft() override;
    void showFrame();
    void aim(int handle, const QVector3D& place, bool continued);
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void setClock();

    Playbill& playbill_;
    SpaceView* view_;
    QAction* playing_ = nullptr;
    std::array<Plot*, 2> plots_;
    QTimer charting_;
};

} // namespace morpheme
