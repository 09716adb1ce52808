#pragma once

#include "core/ecology/scenario/scenario.h"
#include "core/runtime/jobs.h"
#include "widgets/supplied_letters.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace morpheme {

class ErrorLabel;

/// The shipped scenarios, each with a picture of its first moments. Those that start from one word
/// can start from the user's.
class ScenarioGallery : public QDialog {
    Q_OBJECT

public:
    explicit ScenarioGallery(LetterSource source, QWidget* parent);

signals:
    void chosen(const morpheme::Scenario& scenario);

private:
    QLayout* cardsFor(const std::vector<std::string>& names, bool takeWord);
    void describeWord();
    void choose(Scenario scenario, bool takesWord);

    LetterSource source_;
    QLineEdit* word_;
    QLabel* genes_;
    ErrorLabel* error_;
    Jobs jobs_;
};

} // namespace morpheme
