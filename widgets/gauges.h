#pragma once

#include "core/mind/vocabulary.h"

#include <QWidget>

namespace morpheme {

/// Labelled bars from 0 to 1.
class Gauges : public QWidget {
    Q_OBJECT

public:
    struct Gauge {
        QString label;
        float value = 0;
        QColor colour;
        QString reading; ///< shown in place of the value
    };

    explicit Gauges(const QString& name, QWidget* parent = nullptr);

    void setGauges(std::vector<Gauge> gauges);
    const std::vector<Gauge>& gauges() const { return gauges_; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    int rowHeight() const { return fontMetrics().height() + 4; }

    std::vector<Gauge> gauges_;
};

/// The colour of the nth line or bar: Okabe and Ito's palette, safe for colour-blind eyes.
QColor seriesColour(std::size_t index);
QColor geneColour(std::size_t gene);
QColor stateColour(State state);

} // namespace morpheme
