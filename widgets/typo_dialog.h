#pragma once

#include "core/runtime/frame.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QSpinBox;

namespace morpheme {

class ErrorLabel;

/// Takes a typo, and says as it is typed how many words it could infect.
class TypoDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when it is closed.
    TypoDialog(FramePtr frame, QWidget* parent);

    void showFrame(const FramePtr& frame);
    void accept() override;

signals:
    void chosen(const morpheme::Outbreak& outbreak);

private:
    /// Throws an InputError.
    Word typo() const;
    int hostsOf(const Word& typo) const;
    void showHosts();

    FramePtr frame_;
    QLineEdit* field_;
    QSpinBox* count_;
    QLabel* hosts_;
    ErrorLabel* error_;
};

} // namespace morpheme
