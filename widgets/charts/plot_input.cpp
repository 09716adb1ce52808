#include "widgets/charts/plot.h"

#include <QKeyEvent>
#include <QValueAxis>

// What a chart does with the mouse and the keys.
namespace morpheme {

void Plot::dropPick() {
    pick_ = {};
    viewport()->update();
}

void Plot::pick(std::optional<PlotPart> part) {
    dropPick();
    if (part) {
        const PlotData::Curve& curve = data_.curves[part->curve];
        pick_ = {curve.legendEntry(), curve.name, part->point};
    }
    const CreatureTest members = part ? membersOf(data_, *part) : nullptr;
    emit picked(members ? nameOf(data_, *part) : QString(), members);
}

std::optional<PlotPart> Plot::pickedPart() const {
    const auto curve = std::ranges::find(data_.curves, pick_.curve, &PlotData::Curve::name);
    if (pick_.curve.isEmpty() || curve == data_.curves.end() ||
        pick_.point.value_or(0) >= curve->points.size()) {
        return std::nullopt;
    }
    return PlotPart{static_cast<std::size_t>(curve - data_.curves.begin()), pick_.point};
}

void Plot::toggle(const QString& entry) {
    if (!switched_.remove(entry)) {
        switched_.insert(entry);
    }
    refresh();
}

void Plot::click(QPointF pixel) {
    constexpr double slack = 9; // pixels
    if (const PlotCaptions::Entry* const entry = captions_.entryAt(pixel)) {
        toggle(QString(entry->name));
        return;
    }
    const QPointF place = valueAt(pixel);
    const QPointF reach = valueAt(pixel + QPointF(slack, -slack)) - place;
    pick(partAt(data_, place, {reach.x(), reach.y()}));
}

/// After the last comes none.
void Plot::stepEntry(int by) {
    const std::vector<PlotCaptions::Entry>& entries = captions_.entries();
    const auto stops = std::ssize(entries) + 1;
    const auto now = std::ranges::find(entries, pick_.entry, &PlotCaptions::Entry::name);
    const auto next = (now - entries.begin() + by + stops) % stops;
    if (next == std::ssize(entries)) {
        pick({});
        return;
    }
    pick(PlotPart{static_cast<std::size_t>(
        std::ranges::find(data_.curves, entries[next].name, &PlotData::Curve::legendEntry) -
        data_.curves.begin())});
}

/// Returns whether the chart has dots or bars to step through.
bool Plot::stepPoint(int by) {
    const auto first = std::ranges::find_if(data_.curves, [](const PlotData::Curve& curve) {
        return curve.membersAt && !curve.points.isEmpty();
    });
    if (first == data_.curves.end()) {
        return false;
    }
    std::optional<PlotPart> part = pickedPart();
    if (!part || !data_.curves[part->curve].membersAt) {
        part = {static_cast<std::size_t>(first - data_.curves.begin())};
    }
    const qsizetype count = data_.curves[part->curve].points.size();
    part->point = part->point ? (*part->point + by + count) % count : 0;
    pick(part);
    return true;
}

/// Escape drops the pick before it does anything else.
bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && !pick_.curve.isEmpty() &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QChartView::event(event);
}

void Plot::wheelEvent(QWheelEvent* event) {
    zoomBy(std::pow(1.3, event->angleDelta().y() / 120.0), valueAt(event->position()).x());
}

void Plot::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int way = key == Qt::Key_Left || key == Qt::Key_Up ? -1 : 1;
    if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        zoomBy(key == Qt::Key_Plus ? 2 : 0.5);
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        if (const double stride = way * (x_->max() - x_->min()) / 4; !stepPoint(way)) {
            setWindow(x_->min() + stride, x_->max() + stride);
        }
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        stepEntry(way);
    } else if (key == Qt::Key_Space && !pick_.entry.isEmpty()) {
        toggle(pick_.entry);
    } else if (key == Qt::Key_Escape && !pick_.curve.isEmpty()) {
        pick({});
    } else {
        event->ignore();
    }
}

void Plot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        dragged_ = {event->position().x(), event->position().x()};
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event) {
    if (dragged_ && zooms()) {
        dragged_->second = event->position().x();
        viewport()->update();
    }
}

void Plot::mouseReleaseEvent(QMouseEvent* event) {
    const auto dragged = std::exchange(dragged_, {});
    if (dragged && std::abs(dragged->first - dragged->second) > 8) {
        const auto [from, to] = std::minmax(dragged->first, dragged->second);
        setWindow(valueAt({from, 0}).x(), valueAt({to, 0}).x());
    } else if (dragged) {
        click(event->position());
    }
    viewport()->update();
}

void Plot::mouseDoubleClickEvent(QMouseEvent* event) {
    if (captions_.entryAt(event->position()) != nullptr) {
        click(event->position());
    } else {
        setWindow(0, fullWidth_);
    }
}

} // namespace morpheme
