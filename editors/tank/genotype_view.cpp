#include "editors/tank/genotype_view.h"

#include "core/base/animation.h"
#include "core/swimmers/anatomy.h"
#include <QKeyEvent>
#include <QPainter>
#include <QPainterPath>
#include <map>

namespace morpheme {
namespace {

constexpr double nodeRadius = 17;

/// `rank` counts the edges between the same nodes before it, and swings it wider.
void drawEdge(QPainter& painter, QPointF from, QPointF to, int rank) {
    QPainterPath way(from);
    if (from == to) {
        const double size = nodeRadius * (3 + 0.7 * rank);
        way.cubicTo(from + QPointF(-0.9 * size, -size), from + QPointF(0.9 * size, -size), to);
    } else {
        const QPointF run = to - from;
        const double length = QLineF(from, to).length();
        way.quadTo((from + to) / 2 + QPointF(-run.y(), run.x()) * (0.22 + 18 * rank / length), to);
    }
    painter.strokePath(way, painter.pen());
    const double tip = way.percentAtLength(std::max(0.0, way.length() - nodeRadius - 2));
    painter.save();
    painter.translate(way.pointAtPercent(tip));
    painter.rotate(-way.angleAtPercent(tip));
    painter.drawPolygon(QPolygonF({{0, 0}, {-8, 3.5}, {-8, -3.5}}));
    painter.restore();
}

} // namespace

GenotypeView::GenotypeView() {
    setAccessibleName(tr("The genotype's graph"));
    setToolTip(tr("Each part grows from a node, along the arrows. Pick a node to see its curves."));
    setFocusPolicy(Qt::StrongFocus);
    setMinimumHeight(150);
}

void GenotypeView::display(const swimmers::Genotype& genotype) {
    if (std::exchange(genotype_, genotype) != genotype) {
        choose(develop(genotype).parts.back().node);
    }
}

void GenotypeView::choose(int node) {
    chosen_ = std::clamp(node, 0, static_cast<int>(genotype_.nodes.size()) - 1);
    update();
    emit changed();
}

QPointF GenotypeView::placeOf(int node) const {
    return {width() * (node + 0.5) / static_cast<double>(genotype_.nodes.size()), height() * 0.5};
}

void GenotypeView::paintEvent(QPaintEvent* /*event*/) {
    if (genotype_.nodes.empty()) {
        return;
    }
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().text(), 1.2));
    painter.setBrush(palette().text());
    std::map<std::pair<int, int>, int> drawn;
    for (const swimmers::GraphEdge& edge : genotype_.edges) {
        drawEdge(painter, placeOf(edge.from), placeOf(edge.to), drawn[{edge.from, edge.to}]++);
    }
    const swimmers::Anatomy anatomy = develop(genotype_);
    for (int node = 0; node < std::ssize(genotype_.nodes); ++node) {
        const QRectF disc(placeOf(node) - QPointF(nodeRadius, nodeRadius),
                          QSizeF(2 * nodeRadius, 2 * nodeRadius));
        const QColor colour(partColour(node));
        painter.setPen(node == chosen_
                           ? QPen(hasFocus() ? palette().highlight() : palette().text(), 3)
                           : Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(disc);
        painter.setPen(qGray(colour.rgb()) > 130 ? Qt::black : Qt::white);
        painter.drawText(
            disc, Qt::AlignCenter,
            QString("×%1").arg(std::ranges::count(anatomy.parts, node, &swimmers::Part::node)));
    }
    painter.setPen(palette().text().color());
    const swimmers::GraphNode& node = genotype_.nodes[chosen_];
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignHCenter, tr("The genotype's graph"));
    painter.drawText(rect(), int{Qt::AlignBottom | Qt::AlignHCenter} | Qt::TextWordWrap,
                     tr("Node %1: length %L2 m, radius %L3 m, before the edges scale them")
                         .arg(chosen_)
                         .arg(node.length, 0, 'f', 2)
                         .arg(node.radius, 0, 'f', 2));
}

void GenotypeView::mousePressEvent(QMouseEvent* event) {
    choose(static_cast<int>(event->position().x() / width() *
                            static_cast<double>(genotype_.nodes.size())));
}

void GenotypeView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        choose(chosen_ + (event->key() == Qt::Key_Left ? -1 : 1));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace morpheme
