#include "editors/letters/truss_view.h"

#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

constexpr int foldMs = 2400;

} // namespace

void paintLoad(QPainter& painter, const LetterLoad& load, const std::function<Vec2(int)>& placeOf) {
    painter.setPen(roundPen(0x33302b, 0.03));
    painter.setBrush(QColor(0x8d877b));
    for (const int point : load.pins) {
        painter.drawPolygon(
            QPolygonF({{0, 0}, {0.2, 0.34}, {-0.2, 0.34}}).translated(pointOf(placeOf(point))));
    }
    for (const auto& [point, force] : load.forces) {
        const Vec2 pull{static_cast<float>(force[0]), static_cast<float>(force[1])};
        const ScopedPainterPose placed(painter, {placeOf(point), unit(pull)});
        const double tip = std::clamp(length(pull), 0.3F, 0.9F);
        painter.setPen(roundPen(0x007354, 0.06));
        painter.drawLines(
            QList<QLineF>{{0, 0, tip, 0}, {tip - 0.16, -0.12, tip, 0}, {tip - 0.16, 0.12, tip, 0}});
    }
}

TrussView::TrussView(const QString& caption, QWidget* parent) : QWidget(parent), caption_(caption) {
    setAccessibleName(caption);
    setMinimumSize(110, 120);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    timer_.setInterval(33);
    connect(&timer_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
}

void TrussView::showFolds(const Glyph& glyph, std::vector<Fold> folds) {
    glyph_ = glyph;
    load_ = {};
    folds_ = std::move(folds);
    bend_.assign(glyph.points().size(), {});
    forces_.clear();
    clock_.start();
    folds_.empty() ? timer_.stop() : timer_.start();
    update();
}

void TrussView::showResponse(const Glyph& glyph, const LetterLoad& load,
                             const TrussResponse& response, const TrussResponse& against) {
    showFolds(glyph, {});
    load_ = load;
    const double scale = against.furthest() > 0 ? 0.3 / against.furthest() : 0;
    std::ranges::transform(response.displacements, bend_.begin(),
                           [&](Vec2d move) { return vectorOf(QPointF(move[0], move[1]) * scale); });
    double strongest = 1e-12;
    for (const double force : against.axial) {
        strongest = std::max(strongest, std::abs(force));
    }
    for (const double force : response.axial) {
        forces_.push_back(static_cast<float>(force / strongest));
    }
}

void TrussView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette().mid().color());
    painter.setBrush(QColor(paperColour));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    painter.setPen(QColor(0x4a4640));
    painter.drawText(rect().adjusted(2, 0, -2, -4), Qt::AlignBottom | Qt::AlignHCenter,
                     fontMetrics().elidedText(caption_, Qt::ElideRight, width() - 4));
    fit(painter, {{-1.9F, -2.1F}, {2.1F, 2.1F}}, rect().adjusted(0, 0, 0, -fontMetrics().height()));

    Fold bend = bend_;
    if (!folds_.empty()) {
        const Fold& fold = folds_[clock_.elapsed() / foldMs % folds_.size()];
        const float swing = 0.45F *
                            std::sin(tau * static_cast<float>(clock_.elapsed() % foldMs) / foldMs) /
                            length(std::ranges::max(fold, {}, lengthSquared));
        std::ranges::transform(fold, bend.begin(), [&](Vec2 velocity) { return velocity * swing; });
    }
    const std::vector<int> points = glyph_.points();
    const auto placeOf = [&](int point) {
        return glyph_.placeOf(point) + bend[std::ranges::find(points, point) - points.begin()];
    };
    const std::vector<GlyphSpring> springs = glyph_.springs();
    painter.setPen(roundPen(0xe6e1d6, 0.1));
    for (const GlyphSpring& stroke : glyph_.strokes) {
        painter.drawLine(pointOf(glyph_.placeOf(stroke.a)), pointOf(glyph_.placeOf(stroke.b)));
    }
    for (std::size_t i = springs.size(); i-- > 0;) {
        const bool stroke = i < glyph_.strokes.size();
        QColor colour = stroke ? dietInk(glyph_.genes[Gene::Carnivore]) : QColor(0x8d877b);
        if (!forces_.empty()) {
            colour = blend(0xc4bfb4, forces_[i] > 0 ? tensionColour : compressionColour,
                           std::sqrt(saturate(std::abs(forces_[i]))));
        }
        painter.setPen(roundPen(colour, stroke ? 0.2 : 0.07));
        painter.drawLine(pointOf(placeOf(springs[i].a)), pointOf(placeOf(springs[i].b)));
    }
    paintLoad(painter, load_, placeOf);
}

} // namespace morpheme
