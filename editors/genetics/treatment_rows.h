#pragma once

#include "core/lessons/lesson.h"
#include "editors/design_document.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLineEdit;

namespace morpheme {

/// The desks that a lesson compares: the open one, and others that differ in one setting or are as
/// the teacher arranges them meanwhile.
class TreatmentRows : public QWidget {
    Q_OBJECT

public:
    explicit TreatmentRows(const DesignDocument& document);

    const Scenario& firstDesk() const { return first_; }
    QStringList names() const;
    /// Throws an InputError that names the desk.
    std::vector<Lesson::Treatment> treatments() const;

signals:
    void changed();
    void refused(const QString& cause);

private:
    struct Row {
        QWidget* whole = nullptr;
        QLineEdit* name = nullptr;
        QComboBox* setting = nullptr; ///< null, as `value` is, for a desk that was taken whole
        QLineEdit* value = nullptr;
        Scenario desk;
    };

    void addRow(Row added, std::initializer_list<QWidget*> parts);
    void addChanged();
    void addWhole(const Scenario& desk, const QString& name, const QString& note);

    const DesignDocument& document_;
    Scenario first_;
    std::vector<Row> rows_;
    QBoxLayout* list_;
    QWidget* adding_ = nullptr;
};

} // namespace morpheme
