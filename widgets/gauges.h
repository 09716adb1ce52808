#pragma once

#include "core/mind/inputs.h"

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
        float extra = 0; ///< the last part of the value, which is drawn paler
    };

    explicit Gauges(const QString& name, QWidget* parent = nullptr);

    void setGauges(std::vector<Gauge> gauges);
    const std::vector<Gauge>& gauges() const { return gauges_; }

    /// Lets rows be clicked, or stepped through with the arrow keys.
    void setPickable(bool pickable);
    /// -1 for none.
    void setMarked(int row);

signals:
    void picked(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    int rowHeight() const { return fontMetrics().height() + 4; }

    std::vector<Gauge> gauges_;
    int marked_ = -1;
};

/// The colour of the nth line or bar: Okabe and Ito's palette, safe for colour-blind eyes.
QColor seriesColour(std::size_t index);
QColor geneColour(Gene gene);
QColor stateColour(State state);

} // namespace morpheme
