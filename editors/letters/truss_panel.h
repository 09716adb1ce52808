#pragma once

#include "core/gait/letter_load_trial.h"
#include "core/runtime/jobs.h"

#include <QWidget>

class QLabel;

namespace morpheme {

class ErrorLabel;
class TrussView;

/// Whether a letter is rigid, and what a pull does to it.
class TrussPanel : public QWidget {
    Q_OBJECT

public:
    explicit TrussPanel(QAction* addBraces, QWidget* parent = nullptr);

    void showGlyph(const Glyph& glyph);

    /// Until the user chooses pins or a pull, it is pinned at its foot and pulled at its head.
    LetterLoad load() const;
    void togglePin(int point);
    void pull(int point, Vec2 force);
    void forgetLoad();

private:
    void showRigidity();
    void analyse();
    void showStress(const LetterLoad& load, const LoadTrialResult& stress);

    Glyph glyph_;
    std::optional<LetterLoad> chosen_;
    QAction* addBraces_;
    QLabel* verdict_;
    ErrorLabel* fault_;
    TrussView* folds_;
    TrussView* elements_;
    TrussView* springs_;
    QLabel* reading_;
    Jobs jobs_;
};

} // namespace morpheme
