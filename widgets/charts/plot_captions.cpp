#include "widgets/charts/plot_captions.h"

#include "core/base/lists.h"
#include "widgets/painting/qt_conversions.h"

#include <QFontMetricsF>

namespace morpheme {
namespace {

using Style = PlotData::Curve::Style;

constexpr double edge = 8; ///< pixels round the captions

QFont boldened(QFont font) {
    font.setBold(true);
    return font;
}

void paintSwatch(QPainter& painter, const PlotCaptions::Entry& entry, const QRectF& box) {
    const QColor colour = entry.on ? entry.colour : faded(entry.colour, 0.25F);
    const QLineF stroke(box.left(), box.center().y(), box.right(), box.center().y());
    const double radius = box.height() / 2;
    painter.setPen(Qt::NoPen);
    if (entry.ringed) {
        painter.setBrush(QColor(0xffd60a));
        painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 4, 4);
    }
    painter.setBrush(entry.style == Style::Band ? faded(colour, 0.25F * colour.alphaF()) : colour);
    if (entry.style == Style::Dots) {
        painter.drawEllipse(box.center(), radius, radius);
    } else if (entry.style == Style::Line || entry.style == Style::Thin ||
               entry.style == Style::Strokes) {
        painter.setPen(QPen(colour, entry.style == Style::Line ? 3 : 1));
        painter.drawLine(stroke);
    } else if (entry.style == Style::Theory || entry.style == Style::Dashed) {
        QPen pen(colour, 2, Qt::SolidLine, Qt::FlatCap);
        pen.setDashPattern({2.5, 1.5});
        painter.setPen(pen);
        painter.drawLine(stroke);
    } else {
        painter.drawRect(box);
    }
}

} // namespace

PlotCaptions::PlotCaptions(const PlotData& data, std::vector<Entry> entries, QSizeF size,
                           const QFont& font)
    : font_(font), line_(std::ceil(QFontMetricsF(font).height())), entries_(std::move(entries)) {
    QRectF room = QRectF({}, size).adjusted(edge, 2, -edge, -2);
    const bool strip = size.width() > 3.2 * size.height();
    if (strip) {
        room.setRight(room.right() - layLegendBeside(room));
    } else {
        room.setBottom(room.bottom() - layLegendBelow(room));
    }
    const auto takeTop = [&](const QString& text, const QFont& type) {
        const double height =
            text.isEmpty()
                ? 0
                : QFontMetricsF(type).boundingRect(room, Qt::TextWordWrap, text).height();
        const QRectF taken(room.topLeft(), QSizeF(room.width(), std::min(height, 3 * line_)));
        room.setTop(taken.bottom());
        return taken;
    };
    title_ = takeTop(data.title, boldened(font));
    note_ = takeTop(data.note, font);
    room.adjust(-edge / 2, data.marks.empty() ? 0 : line_ - 4, 0,
                data.categories.isEmpty() ? 0 : -2 * line_);
    if (data.aspect > 0) {
        const QSizeF spare =
            room.size() - QSizeF(data.aspect, 1).scaled(room.size(), Qt::KeepAspectRatio);
        room.adjust(spare.width() / 2, spare.height() / 2, -spare.width() / 2, -spare.height() / 2);
    }
    margins_ = QMarginsF(room.left(), room.top(), size.width() - room.right(),
                         size.height() - room.bottom())
                   .toMargins();
}

PlotCaptions PlotCaptions::withoutSwitchedOff(const PlotData& data, QSizeF size) const {
    PlotCaptions kept = *this;
    std::erase_if(kept.entries_, [](const Entry& entry) { return !entry.on; });
    // Closing the gaps can make a column wider.
    if (const PlotCaptions closed(data, kept.entries_, size, font_);
        closed.entries_.size() == kept.entries_.size() &&
        closed.margins_.right() <= margins_.right()) {
        kept.entries_ = closed.entries_;
    }
    return kept;
}

double PlotCaptions::widthOf(const Entry& entry) const {
    return 2 * line_ + std::min(QFontMetricsF(font_).horizontalAdvance(entry.name), 16 * line_);
}

double PlotCaptions::layLegendBeside(const QRectF& room) {
    const auto rows = static_cast<std::size_t>(std::max(1.0, room.height() / (line_ + 2) - 1));
    double width = 0;
    for (std::size_t first = 0; first < entries_.size(); first += rows) {
        if (width > room.width() / 3) {
            entries_.resize(first);
            break;
        }
        double widest = 0;
        for (std::size_t i = first; i < std::min(entries_.size(), first + rows); ++i) {
            entries_[i].box = {width, room.top() + static_cast<double>(i - first + 1) * (line_ + 2),
                               widthOf(entries_[i]), line_ + 2};
            widest = std::max(widest, entries_[i].box.width());
        }
        width += widest;
    }
    for (Entry& entry : entries_) {
        entry.box.translate(room.right() - width, 0);
    }
    return width;
}

double PlotCaptions::layLegendBelow(const QRectF& room) {
    QPointF next(room.left(), 0);
    double height = 0;
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        const double width = widthOf(entries_[i]);
        if (i > 0 && next.x() + width > room.right() + line_ / 2) {
            next = {room.left(), height};
        }
        if (next.y() > room.height() / 8) {
            entries_.resize(i);
            break;
        }
        entries_[i].box = {next, QSizeF(width, line_ + 2)};
        height = entries_[i].box.bottom();
        next.rx() += width;
    }
    for (Entry& entry : entries_) {
        entry.box.translate(0, room.bottom() - height);
    }
    return height;
}

const PlotCaptions::Entry* PlotCaptions::entryAt(QPointF pixel) const {
    const auto found = std::ranges::find_if(
        entries_, [&](const Entry& entry) { return entry.box.contains(pixel); });
    return found == entries_.end() ? nullptr : &*found;
}

void PlotCaptions::paint(QPainter& painter, const PlotData& data, const QPalette& palette,
                         const QString& current) const {
    const QColor text = palette.color(QPalette::Text);
    painter.setPen(text);
    painter.setFont(boldened(font_));
    painter.drawText(title_, Qt::TextWordWrap, data.title);
    painter.setFont(font_);
    painter.setPen(faded(text, 0.8F));
    painter.drawText(note_, Qt::TextWordWrap, data.note);
    for (const Entry& entry : entries_) {
        if (entry.name == current) {
            painter.fillRect(entry.box.adjusted(0, 0, -3, 0),
                             faded(palette.highlight().color(), 0.25F));
        }
        paintSwatch(
            painter, entry,
            {entry.box.left() + 4, entry.box.center().y() - 0.3 * line_, line_, 0.6 * line_});
        QFont font = font_;
        font.setStrikeOut(!entry.on);
        painter.setFont(font);
        painter.setPen(faded(text, entry.on ? 1 : 0.55F));
        const QRectF words = entry.box.adjusted(line_ + 9, 0, 0, 0);
        painter.drawText(
            words, Qt::AlignVCenter,
            QFontMetricsF(font_).elidedText(entry.name, Qt::ElideRight, words.width()));
    }
    painter.setFont(font_);
}

void PlotCaptions::paintMarks(QPainter& painter, const std::vector<PlotData::Mark>& marks,
                              const QRectF& area, const std::function<double(double)>& pixelOf,
                              const QPalette& palette) const {
    const QColor text = palette.color(QPalette::Text);
    double free = area.right() + 1;
    for (const PlotData::Mark& mark : Reversed(marks)) {
        const double x = pixelOf(mark.x);
        if (x < area.left() - 1 || x > area.right() + 1) {
            continue;
        }
        painter.setPen(QPen(faded(text, 0.45F), 1, Qt::DotLine));
        painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
        painter.setPen(Qt::NoPen);
        painter.setBrush(text);
        painter.drawPolygon(
            QPolygonF({{x - 4, area.top() - 8}, {x + 4, area.top() - 8}, {x, area.top() - 1}}));

        QRectF label(x + 5, area.top() - line_,
                     QFontMetricsF(font_).horizontalAdvance(mark.label) + 4, line_);
        const double before = &mark == &marks.front() ? 0 : pixelOf((&mark - 1)->x) + 4;
        if (label.right() > free && x - 5 - label.width() > before) {
            label.moveRight(x - 5);
        }
        if (label.right() <= free && label.left() >= 0) {
            painter.setPen(faded(text, 0.8F));
            painter.drawText(label, Qt::AlignCenter, mark.label);
            free = label.left();
        }
        free = std::min(free, x - 4);
    }
}

void PlotCaptions::paintCategories(QPainter& painter, const PlotData& data, const QRectF& area,
                                   const QPalette& palette) const {
    if (data.categories.isEmpty()) {
        return;
    }
    const double width = area.width() / static_cast<double>(data.categories.size());
    double widest = 1;
    for (const QString& category : data.categories) {
        widest = std::max(widest, QFontMetricsF(font_).horizontalAdvance(category) + 6);
    }
    painter.setPen(palette.color(QPalette::Text));
    for (int i = 0; i < data.categories.size(); i += static_cast<int>(std::ceil(widest / width))) {
        painter.drawText(QRectF(area.left() + i * width, area.bottom() + 4, width, line_),
                         Qt::AlignCenter | Qt::TextDontClip, data.categories[i]);
    }
    painter.drawText(QRectF(area.left(), area.bottom() + 4 + line_, area.width(), line_),
                     Qt::AlignCenter | Qt::TextDontClip, data.xTitle);
}

} // namespace morpheme
