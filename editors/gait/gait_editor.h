#pragma once

#include "core/runtime/gait_training_job.h"
#include "editors/background_runs.h"
#include "editors/design_document.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class ErrorLabel;
class FootChart;
class MuscleWave;
class WalkerView;

/// Changes a gait by hand while its body walks. The changed gait is part of the design, so it can
/// be undone and is saved with the world.
class GaitEditor : public QWidget {
    Q_OBJECT

public:
    explicit GaitEditor(DesignDocument& document);

    /// What it shows while the design has no changed gait.
    void setEvolved(const Specimen& specimen, Medium medium);
    /// In the Nursery's medium. Nothing until there is a creature.
    const std::optional<EditedGait>& subject() const { return subject_; }

signals:
    /// The changed gait and the evolved one, and how far the better gets.
    void raced(const std::vector<morpheme::Walker>& walkers, float reach);
    void subjectChanged();

private:
    void addActions();
    void showDesign();
    void edit(const QString& label, const Gait& gait, bool continued = false);
    void measure();
    void showTrials(const GaitTrial& own, const GaitTrial& evolved);
    void improve();
    Walker evolvedWalker() const;

    DesignDocument& document_;
    std::optional<EditedGait> evolved_;
    std::optional<EditedGait> subject_;
    Walker walker_;
    float reach_ = 0;
    std::uint64_t improvements_ = 0;
    WalkerView* view_;
    MuscleWave* muscles_;
    FootChart* feet_;
    QWidget* feetPanel_ = nullptr;
    QLabel* result_;
    ErrorLabel* notice_;
    Jobs trials_;
    BackgroundRuns search_;
};

} // namespace morpheme
