#pragma once

#include "app/bench.h"
#include "core/runtime/nursery.h"
#include "editors/desk_document.h"

class QLabel;
class QLineEdit;
class QProgressBar;
class QTabWidget;

namespace morpheme {

class LessonPlayer;
class Notice;
class RaceTrack;

/// Watches a word learn, generation by generation, and races words.
class NurseryBench : public Bench {
    Q_OBJECT

public:
    explicit NurseryBench(DeskDocument& desk);

    /// With the design's settings.
    void teachWord(const QString& word);
    void race(std::vector<Walker> walkers);

signals:
    void released(const morpheme::Specimen& specimen);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* settingsForm();
    QLayout* addActions();
    void teach();
    void startRace();
    void showGraduate(const Graduate& graduate);
    void showProgress(bool learning);
    void exportGif();

    DeskDocument& desk_;
    QLineEdit* word_;
    Notice* notice_;
    QProgressBar* progress_;
    QLabel* result_;
    QTabWidget* tabs_;
    LessonPlayer* player_;
    RaceTrack* track_;
    QAction* stop_ = nullptr;
    QList<QAction*> needGraduate_;
    std::optional<Graduate> graduate_;
    /// What the word on show was taught with.
    std::optional<std::tuple<IncubatorSettings, std::uint64_t, Alphabet>> taught_;
    Nursery nursery_;
};

} // namespace morpheme
