#pragma once

#include "core/history/before_and_after.h"
#include "core/runtime/session.h"
#include "editors/race_job.h"

#include <QElapsedTimer>
#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace morpheme {

class WalkerView;

/// A contest of a species against its founders, which goes on while the widgets are made anew.
struct FounderContest {
    RaceJob race{10};
    int run = 0;
    SpeciesId species = 0;
    int generation = 0;
};

/// A typical founder beside a typical descendant, both moving, with what has changed and what that
/// is worth.
class BeforeAndAfterPanel : public QWidget {
    Q_OBJECT

public:
    BeforeAndAfterPanel(Session& session, FounderContest& contest);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Subject {
        int run = 0;
        int answered = 0;
        Tick tick = 0;
        SpeciesId wanted = 0;
    };

    void follow();
    void offerSpecies(const Frame& frame);
    void compare();
    void showPair(std::optional<BeforeAndAfter> pair);
    void holdContest();
    void showContest();

    Session& session_;
    FounderContest& contest_;
    QComboBox* species_;
    std::array<QLabel*, 2> names_;
    std::array<WalkerView*, 2> walkers_;
    QLabel* changes_;
    QPushButton* test_;
    QLabel* worth_;
    std::vector<SpeciesId> listed_;
    SpeciesId wanted_ = 0;
    std::optional<BeforeAndAfter> pair_;
    Subject compared_;
    bool comparing_ = false;
    QElapsedTimer sinceCompared_;
    Jobs jobs_;
};

} // namespace morpheme
