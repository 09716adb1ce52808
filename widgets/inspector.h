#pragma once

#include "core/runtime/frame.h"

#include <QScrollArea>

class QLabel;

namespace morpheme {

class Gauges;

/// The selected creature's needs, genes and reasons; with nobody selected, the desk's species.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    explicit Inspector(QWidget* parent = nullptr);

    void showFrame(const Frame& frame);

private:
    void showCreature(const Creature& creature, const Scenario& scenario);
    void showDesk(const Frame& frame);
    static QString reasonOf(const Mind& mind, const RuleBook& book);

    QLabel* title_;
    QLabel* subtitle_;
    QLabel* upperHeading_;
    Gauges* upper_;
    QLabel* lowerHeading_;
    Gauges* lower_;
    QLabel* remark_;
};

} // namespace morpheme
