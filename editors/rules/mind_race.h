#pragma once

#include "editors/rules/mind_race_job.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace morpheme {

class ErrorLabel;

/// Races the rules in view against the old ones, on copies of the desk, and says who does better.
class MindRace : public QWidget {
    Q_OBJECT

public:
    explicit MindRace(MindRaceJob& job);

    void start(int mind);

private:
    void showResult();
    std::array<QString, 2> sideNames() const;

    MindRaceJob& job_;
    QLabel* verdict_;
    QPushButton* more_;
    QPushButton* watch_;
    ErrorLabel* notice_;
};

} // namespace morpheme
