#pragma once

#include "core/swimmers/genotype.h"
#include <QWidget>

namespace morpheme {

/// A genotype's graph. Its nodes have the colours of the parts that grow from them, and one of
/// them is chosen, by a click or the arrow keys.
class GenotypeView : public QWidget {
    Q_OBJECT

public:
    GenotypeView();

    void display(const swimmers::Genotype& genotype);
    const swimmers::Genotype& genotype() const { return genotype_; }
    int chosen() const { return chosen_; }

signals:
    void changed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void choose(int node);
    QPointF placeOf(int node) const;

    swimmers::Genotype genotype_;
    int chosen_ = 0;
};

} // namespace morpheme
