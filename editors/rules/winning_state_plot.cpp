#include "editors/rules/winning_state_plot.h"

#include "core/mind/rule_review.h"
#include "editors/rules/term_curves.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/painting/qt_conversions.h"

#include <QMouseEvent>

namespace morpheme {
namespace {

constexpr int side = 120; ///< cells

float valueOf(int cell) {
    return static_cast<float>(cell) / (side - 1);
}

} // namespace

WinningStatePlot::WinningStatePlot(QWidget* parent)
    : QWidget(parent), winners_(std::size_t{side} * side) {
    setAccessibleName(tr("Map of the winning state"));
    setMinimumSize(220, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void WinningStatePlot::showChoices(std::shared_ptr<const RuleBook> book, const Inputs& inputs,
                                   const Disposition& disposition) {
    book_ = std::move(book);
    inputs_ = inputs;
    disposition_ = disposition;
    survey();
}

void WinningStatePlot::setAxes(Input across, Input up) {
    across_ = across;
    up_ = up;
    survey();
}

std::optional<State> WinningStatePlot::winnerAt(float across, float up) const {
    return winners_[std::lround((1 - up) * (side - 1)) * side + std::lround(across * (side - 1))];
}

void WinningStatePlot::survey() {
    stale_ = busy_;
    if (!book_ || std::exchange(busy_, true)) {
        return;
    }
    const auto work = [this, book = book_, held = inputs_, across = across_, up = up_,
                       disposition = disposition_](const Jobs::Context& job) {
        std::vector<std::optional<State>> winners;
        Inputs inputs = held;
        for (int cell = 0; cell < side * side && !job.cancelled(); ++cell) {
            inputs[up] = 1 - valueOf(cell / side);
            inputs[across] = valueOf(cell % side);
            winners.push_back(winnerOf(pullsOf(*book, disposition, inputs)));
        }
        job.post([this, winners] {
            winners_ = winners;
            busy_ = false;
            update();
            if (stale_) {
                survey();
            }
        });
    };
    jobs_.start(work, [this](const QString& /*cause*/) { busy_ = false; });
}

void WinningStatePlot::paintEvent(QPaintEvent* /*event*/) {
    QImage image(side, side, QImage::Format_RGB32);
    for (int cell = 0; cell < side * side; ++cell) {
        const int x = cell % side;
        const int y = cell / side;
        const QColor hatching((x + y) % 6 == 0 ? 0xb0b0b0 : 0xffffff);
        image.setPixelColor(x, y,
                            winners_[cell] ? blend(stateColour(*winners_[cell]), Qt::white, 0.35F)
                                           : hatching);
    }
    QPainter painter(this);
    const QRectF area = withinUnitAxes(*this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.drawImage(area, image);
    paintUnitAxes(painter, area, palette().color(QPalette::Text));
    paintNames(painter, area);
    painter.setPen(QPen(Qt::black, 2));
    painter.setBrush(Qt::white);
    painter.drawEllipse(area.bottomLeft() +
                            QPointF(inputs_[across_] * area.width(), -inputs_[up_] * area.height()),
                        4.5, 4.5);
}

/// Each name goes on that cell of its region which is nearest to the region's middle.
void WinningStatePlot::paintNames(QPainter& painter, const QRectF& area) const {
    std::map<std::optional<State>, std::vector<Vec2>> regions;
    for (int cell = 0; cell < side * side; ++cell) {
        regions[winners_[cell]].push_back({valueOf(cell % side), valueOf(cell / side)});
    }
    painter.setPen(Qt::black);
    for (const auto& [state, cells] : regions) {
        Vec2 middle;
        for (const Vec2 cell : cells) {
            middle += cell / static_cast<float>(cells.size());
        }
        const Vec2 place =
            std::ranges::min(cells, {}, [&](Vec2 cell) { return lengthSquared(cell - middle); });
        const QString name = state ? translated(nameOf(*state)) : tr("no rule fires");
        const QSizeF size = fontMetrics().size(0, name) + QSize(6, 0);
        painter.drawText(
            QRectF({area.left() + std::max(0.0, std::min(place.x * area.width() - size.width() / 2,
                                                         area.width() - size.width())),
                    area.top() + std::max(0.0, std::min(place.y * area.height() - size.height() / 2,
                                                        area.height() - size.height()))},
                   size),
            Qt::AlignCenter, name);
    }
}

void WinningStatePlot::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void WinningStatePlot::mouseMoveEvent(QMouseEvent* event) {
    const QRectF area = withinUnitAxes(*this);
    emit picked(
        up_, saturate(static_cast<float>((area.bottom() - event->position().y()) / area.height())));
    emit picked(across_,
                saturate(static_cast<float>((event->position().x() - area.left()) / area.width())));
}

} // namespace morpheme
