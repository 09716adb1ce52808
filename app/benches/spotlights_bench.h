#pragma once

#include "app/benches/model_bench.h"
#include "editors/spotlights/spotlights_document.h"

namespace morpheme {

class Plot;
class Scene3DView;

/// Prey and predators under two lights.
class SpotlightsBench : public ModelBench {
    Q_OBJECT

public:
    SpotlightsBench(DeskDocument& document, SpotlightsDocument& spotlightsDocument);

    void take(const BenchFile& file, const QString& path, const Then& then) override;
    void run() override;
    void whenSafeToQuit(const Then& then) override;

private:
    QLayout* addControls();
    void addExports();
    void whenSafeToDropRun(const Then& then);
    std::function<std::string()> contents() const override;
    void open(const BenchFile& file) override;
    void showDraft() override;
    void showFrame();
    void aim(int handle, const QVector3D& place, bool continued);
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void setClock();

    SpotlightsDocument& spotlights_;
    Scene3DView* view_;
    QAction* playing_ = nullptr;
    std::array<Plot*, 2> plots_;
    QTimer charting_;
};

} // namespace morpheme
