#pragma once

#include "core/experiment/statistics.h"
#include "core/letters/shape.h"
#include <QFrame>

class QLabel;

namespace morpheme {

/// What a letter or a word is good for and what it costs, beside the same in the stock letters.
class LetterCard : public QFrame {
    Q_OBJECT

public:
    /// One column. What is not known yet is left out.
    struct Figures {
        std::optional<morpheme::Shape> shape;
        std::optional<Estimate> distance;
        std::optional<float> work;
    };

    explicit LetterCard(QWidget* parent = nullptr);

    void showFigures(const QString& word, const Figures& own, const Figures& stock);

private:
    using Row = std::array<QLabel*, 3>; ///< own, stock, and the difference

    Row addRow(const QString& name, const QString& help, const QString& id);
    static void showDifference(const Row& row, double own, double stock, bool isClear);

    QLabel* title_;
    Row speed_;
    EnumArray<Measure, Row> measures_{};
};

} // namespace morpheme
