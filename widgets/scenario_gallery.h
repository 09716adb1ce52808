#pragma once

#include "core/runtime/jobs.h"

#include <QDialog>

namespace morpheme {

/// The shipped scenarios, each with a picture of its first moments.
class ScenarioGallery : public QDialog {
    Q_OBJECT

public:
    explicit ScenarioGallery(QWidget* parent);

signals:
    void chosen(const QString& name);

private:
    Jobs jobs_;
};

} // namespace morpheme
