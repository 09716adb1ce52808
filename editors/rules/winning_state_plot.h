#pragma once

#include "core/mind/choice.h"
#include "core/mind/rules.h"
#include "core/runtime/jobs.h"

#include <QImage>
#include <QWidget>

namespace morpheme {

/// The winning state over two inputs, with the others held at their present values.
class WinningStatePlot : public QWidget {
    Q_OBJECT

public:
    explicit WinningStatePlot(QWidget* parent = nullptr);

    void showChoices(std::shared_ptr<const RuleBook> book, const Inputs& inputs,
                     const Disposition& disposition = {});
    void setAxes(Input across, Input up);

    /// As last drawn, at values from 0 to 1; nothing where no rule fires.
    std::optional<State> winnerAt(float across, float up) const;

signals:
    void picked(morpheme::Input input, float value);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void survey();
    void paintNames(QPainter& painter, const QRectF& area) const;

    std::shared_ptr<const RuleBook> book_;
    Inputs inputs_{};
    Disposition disposition_;
    Input across_ = Need::Hunger;
    Input up_ = Need::Thirst;
    std::vector<std::optional<State>> winners_; ///< row by row from the top
    bool busy_ = false;
    bool stale_ = false;
    Jobs jobs_;
};

} // namespace morpheme
