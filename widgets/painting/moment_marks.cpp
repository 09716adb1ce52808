#include "widgets/painting/moment_marks.h"

#include "core/base/phrase.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

std::pair<QColor, std::string> markOf(Moment::Kind kind) {
    switch (kind) {
    case Moment::Kind::Birth:
        return {0xffffff, phrase("born")};
    case Moment::Kind::Mating:
        return {0xffb3d4, phrase("mating")};
    case Moment::Kind::Kill:
        return {0xb81400, phrase("killed")};
    case Moment::Kind::Infection:
        break;
    }
    return {0xc9f08c, phrase("infected")};
}

/// Returns where its word lies.
QRectF paintMark(QPainter& painter, Moment::Kind kind, QPointF middle, double radius,
                 std::span<const QRectF> taken) {
    const auto [colour, word] = markOf(kind);
    const QString text = QString::fromStdString(word);
    const double line = painter.fontMetrics().height();
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(QColor(40, 25, 10, 70), line / 4), QPen(colour, line / 7)}) {
        painter.setPen(pen);
        painter.drawEllipse(middle, radius, radius);
    }
    QRectF tag(0, 0, painter.fontMetrics().horizontalAdvance(text) + 0.7 * line, 1.1 * line);
    tag.moveCenter(middle -
                   QPointF(0, kind == Moment::Kind::Kill ? line : radius)); // the dead need no room
    if (std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(tag); })) {
        return {};
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawRoundedRect(tag, line / 2, line / 2);
    painter.setPen(kind == Moment::Kind::Kill ? Qt::white : Qt::black);
    painter.drawText(tag, Qt::AlignCenter, text);
    return tag;
}

} // namespace

void paintMoments(QPainter& painter, const Frame& frame, const QRectF& exposed, float largeness) {
    constexpr std::size_t mostMarks = 6; // more would hide what they point at
    std::vector<Moment> moments = frame.moments;
    std::erase_if(moments,
                  [&](const Moment& one) { return !exposed.contains(pointOf(one.place)); });
    const auto leadsElsewhere = [&](const Moment& one) {
        return std::pair(one.lead != frame.selectedId, one.kind != Moment::Kind::Kill);
    };
    std::ranges::stable_sort(moments, {}, leadsElsewhere);
    moments.resize(std::min(moments.size(), mostMarks));

    const QTransform view = painter.transform();
    const ScopedPainterPose placed(painter);
    painter.resetTransform();
    QFont font;
    font.setPixelSize(static_cast<int>(13 * largeness));
    painter.setFont(font);
    std::vector<QRectF> tags;
    for (const Moment& moment : moments) {
        const float age = static_cast<float>(frame.sample.tick - moment.tick) / momentTicks;
        const CreatureSnapshot* const subject = frame.find(moment.subject);
        painter.setOpacity(0.9F * std::min(saturate(0.3F + 12 * age), saturate(3 * (1 - age))));
        tags.push_back(paintMark(
            painter, moment.kind, view.map(pointOf(subject ? subject->position : moment.place)),
            std::max(12.0 * largeness, view.m11() * mix(8.0F, 11.0F, age)), tags));
    }
}

} // namespace morpheme
