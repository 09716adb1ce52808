#pragma once

#include "app/benches/bench.h"
#include "core/runtime/gait_training_job.h"
#include "editors/desk_document.h"

class QLabel;
class QLineEdit;
class QProgressBar;
class QTabWidget;

namespace morpheme {

class TrainingPlayer;
class ErrorLabel;
class GaitEditor;
class GaitMapPage;
struct ChampionMap;
struct GaitMapWork;
class RaceTrack;

/// Watches a word learn, generation by generation, edits its gait, and races words.
class NurseryBench : public Bench {
    Q_OBJECT

public:
    NurseryBench(DeskDocument& desk, GaitMapWork& map);

    /// With the design's settings.
    void teachWord(const QString& word);
    void race(std::vector<Walker> walkers, float reach = 0);
    /// Opens a creature from elsewhere in the gait editor.
    void editGait(const Specimen& specimen);
    void openMap(const ChampionMap& map);
    QVariantList view() const override;
    void showView(const QVariantList& view) override;

signals:
    void released(const morpheme::Specimen& specimen);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* settingsForm();
    QLayout* addActions();
    /// Puts the word of a creature that comes into the gait editor in the box.
    void followEditedWord();
    bool isEditedWordTyped() const;
    /// Whether the pupil is the editor's creature, whose gait in the other medium must stay.
    bool keepsOtherGait() const;
    void teach();
    /// At the user's wish, so the new gait takes the editor over.
    void teachAnew();
    void whenSafeToReplaceGait(bool atRisk, const std::function<void()>& then);
    void openCreature(const QString& path);
    /// What Release and Export act on: the map's on its page, and else the editor's, unless another
    /// word's lesson is in view.
    const Specimen* specimen() const;
    void showActions();
    void startRace();
    void mapWord();
    void showTrained(const TrainedCreature& creature);
    void showProgress(bool learning);
    void exportGif();

    DeskDocument& desk_;
    QLineEdit* word_;
    ErrorLabel* notice_;
    QProgressBar* progress_;
    QLabel* result_;
    QTabWidget* tabs_;
    TrainingPlayer* player_;
    RaceTrack* track_;
    GaitEditor* editor_;
    GaitMapPage* map_;
    QAction* stop_ = nullptr;
    QList<QAction*> needTrained_;
    std::optional<TrainedCreature> trained_;
    QString lesson_; ///< how far it got
    Word pupil_;
    QString editedWord_;
    /// What the word on show was taught with.
    std::optional<std::tuple<IncubatorSettings, std::uint64_t, Alphabet>> taught_;
    GaitTrainingJob training_;
    Jobs reading_;
};

} // namespace morpheme
