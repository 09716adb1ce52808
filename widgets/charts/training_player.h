#pragma once

#include "core/runtime/gait_training_job.h"

#include <QTimer>
#include <QWidget>

class QCheckBox;
class QLabel;
class QSlider;

namespace morpheme {

class Plot;
class WalkerView;

/// Plays an incubation: some candidates of one generation side by side, over a chart of fitness.
class TrainingPlayer : public QWidget {
    Q_OBJECT

public:
    explicit TrainingPlayer(QWidget* parent = nullptr);

    /// Forgets the last word's generations.
    void begin(Medium medium, float carnivore);
    void add(const GenerationSummary& summary);
    int generations() const { return static_cast<int>(summaries_.size()); }
    /// Plays from the first generation, and moves on by itself.
    void playAll();
    /// Those on show.
    std::vector<Walker> walkers() const;

private:
    void play();
    void moveOn();

    std::vector<GenerationSummary> summaries_;
    Medium medium_ = Medium::Land;
    float carnivore_ = 0;
    bool touring_ = true;
    WalkerView* walkerView_;
    QSlider* generation_;
    QLabel* caption_;
    QCheckBox* championOnly_;
    Plot* plot_;
    QTimer refresh_;
    QTimer rest_; ///< at the end of a trial
};

} // namespace morpheme
