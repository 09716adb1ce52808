#include "editors/letters/glyph_canvas.h"

#include "editors/letters/truss_view.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QMouseEvent>

namespace morpheme {
namespace {

constexpr QRgb highlight = 0xffc83d;

constexpr float nudgeSteps = 20; ///< in a unit

QLineF gridLine(int a, int b) {
    return {pointOf(gridPosition(a)), pointOf(gridPosition(b))};
}

/// A stiffer spring is drawn thicker.
QPen penOf(SpringKind kind, const Glyph& glyph, float stiffness) {
    const double weight = std::pow(stiffness, 0.25F);
    QPen pen = kind == SpringKind::Stroke
                   ? roundPen(dietInk(glyph.genes[Gene::Carnivore]), 0.17 * weight)
                   : roundPen(0x8d877b, 0.028 * weight);
    pen.setStyle(kind == SpringKind::Stroke ? Qt::SolidLine : Qt::DashLine);
    return pen;
}

} // namespace

GlyphCanvas::GlyphCanvas(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("The letter's grid"));
    setAccessibleDescription(
        tr("Move with the arrow keys, and press Space at each end of a spring."));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 260);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void GlyphCanvas::showGlyph(const Glyph& glyph, const LetterLoad& load) {
    glyph_ = glyph;
    load_ = load;
    if (selection_) {
        const auto [a, b] = *selection_;
        if (a == b ? std::ranges::count(glyph.points(), a) == 0
                   : findSpring(glyph, a, b) == nullptr) {
            select({});
        }
    }
    update();
}

void GlyphCanvas::showGhost(const QPainterPath& ghost) {
    ghost_ = ghost;
    update();
}

void GlyphCanvas::setTool(Tool tool) {
    tool_ = tool;
    anchor_.reset();
    update();
}

void GlyphCanvas::select(std::optional<Ends> ends) {
    selection_ = ends;
    update();
    emit selectionChanged();
}

QTransform GlyphCanvas::view() const {
    const double zoom = std::min(width() / 3.2, height() / 4.1);
    return QTransform().translate(width() / 2.0, height() / 2.0).scale(zoom, zoom);
}

QPointF GlyphCanvas::placeOf(int point) const {
    return view().map(pointOf(glyph_.placeOf(point)));
}

std::optional<GlyphCanvas::Ends> GlyphCanvas::springAt(Vec2 place) const {
    std::optional<Ends> nearest;
    float least = 0.16F;
    for (const GlyphSpring& spring : glyph_.springs()) {
        if (const float away = distance(
                place, nearestOnSegment(place, glyph_.placeOf(spring.a), glyph_.placeOf(spring.b)));
            away < least) {
            least = away;
            nearest = {spring.a, spring.b};
        }
    }
    return nearest;
}

std::optional<int> GlyphCanvas::pointAt(Vec2 place, float reach) const {
    std::optional<int> nearest;
    for (int point = 0; point < gridPoints; ++point) {
        if (const float away = distance(glyph_.placeOf(point), place); away < reach) {
            reach = away;
            nearest = point;
        }
    }
    return nearest;
}

QLineF GlyphCanvas::lineOf(int a, int b) const {
    return {pointOf(glyph_.placeOf(a)), pointOf(glyph_.placeOf(b))};
}

/// In round steps, so that a point can be put back exactly.
void GlyphCanvas::nudge(int point, Vec2 to) {
    const auto stepped = [](float value) {
        return std::round(value * nudgeSteps) / nudgeSteps + 0.0F;
    };
    const Vec2 wanted = withinReach({stepped(to.x), stepped(to.y)});
    if (wanted != glyph_.nudges[point]) {
        emit nudged(point, wanted, std::exchange(nudging_, true));
    }
}

bool GlyphCanvas::nudgeByKey(int key) {
    constexpr std::array<Vec2, 4> ways{
        {{-1, 0}, {0, -1}, {1, 0}, {0, 1}}}; // as Qt numbers the keys
    if (tool_ != Tool::Nudge || !anchor_ || key < Qt::Key_Left || key > Qt::Key_Down) {
        return false;
    }
    nudge(*anchor_, glyph_.nudges[*anchor_] + ways[key - Qt::Key_Left] / nudgeSteps);
    return true;
}

void GlyphCanvas::join(float reach) {
    const std::vector<StrokeCrossing> crossings = crossingsOf(glyph_);
    const auto away = [this](const StrokeCrossing& crossing) {
        return distance(crossing.place, hand_);
    };
    if (const auto nearest = std::ranges::min_element(crossings, {}, away);
        nearest != crossings.end() && away(*nearest) < reach) {
        emit joined(*nearest);
    }
}

void GlyphCanvas::touch(int point) {
    if (tool_ == Tool::Join) {
        join(1);
    } else if (tool_ == Tool::Pin) {
        emit pinned(point);
    } else if (anchor_) {
        finish(point);
    } else {
        anchor_ = point;
        nudging_ = false;
    }
}

void GlyphCanvas::finish(int point) {
    const int from = *std::exchange(anchor_, {});
    if (tool_ == Tool::Pull) {
        emit pulled(from, hand_ - glyph_.placeOf(from));
    } else if (tool_ == Tool::Select) {
        select(Ends{from, point});
        showGlyph(glyph_, load_);
    } else if (tool_ == Tool::Erase) {
        emit erased(from, point);
    } else if (from != point && tool_ != Tool::Nudge) {
        emit drawn(from, point, tool_ == Tool::Stroke ? SpringKind::Stroke : SpringKind::Brace);
    }
}

void GlyphCanvas::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
    const auto spring = springAt(hand_);
    if (tool_ == Tool::Nudge) {
        anchor_.reset();
        if (const auto point = pointAt(hand_, 0.4F)) {
            touch(*point);
            if (event->button() == Qt::RightButton) {
                nudge(*std::exchange(anchor_, {}), {});
            }
        }
    } else if (event->button() == Qt::RightButton || tool_ == Tool::Erase) {
        anchor_.reset();
        if (spring) {
            emit erased(spring->first, spring->second);
        }
    } else if (tool_ == Tool::Join) {
        join(0.4F);
    } else if (const auto point = pointAt(hand_, tool_ == Tool::Select ? 0.18F : 0.4F);
               point && tool_ != Tool::Select) {
        touch(*point);
    } else if (tool_ == Tool::Pull && anchor_) {
        finish(*anchor_);
    } else {
        anchor_.reset();
        select(point ? Ends{*point, *point} : spring);
        showGlyph(glyph_, load_);
    }
}

void GlyphCanvas::mouseMoveEvent(QMouseEvent* event) {
    usingKeys_ = false;
    hand_ = vectorOf(view().inverted().map(event->position()));
    if (anchor_ && tool_ == Tool::Pull && distance(hand_, glyph_.placeOf(*anchor_)) > 0.2F) {
        emit pulled(*anchor_, hand_ - glyph_.placeOf(*anchor_));
    } else if (anchor_ && tool_ == Tool::Nudge && event->buttons().testFlag(Qt::LeftButton) &&
               event->type() == QEvent::MouseMove) {
        nudge(*anchor_, hand_ - gridPosition(*anchor_));
    }
    update();
}

void GlyphCanvas::mouseReleaseEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
    if (tool_ == Tool::Nudge) {
        anchor_.reset();
    }
    // Let go where it began, the gesture waits for a second click.
    if (const auto point = pointAt(hand_, 0.4F); anchor_ && point != anchor_) {
        if (point || tool_ == Tool::Pull) {
            finish(point.value_or(0));
        }
        anchor_.reset();
    }
}

void GlyphCanvas::keyPressEvent(QKeyEvent* event) {
    if (nudgeByKey(event->key())) {
        return;
    }
    int column = cursor_ % gridColumns;
    int row = cursor_ / gridColumns;
    switch (event->key()) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        column = std::clamp(column + (event->key() == Qt::Key_Left ? -1 : 1), 0, gridColumns - 1);
        break;
    case Qt::Key_Up:
    case Qt::Key_Down:
        row = std::clamp(row + (event->key() == Qt::Key_Up ? -1 : 1), 0,
                         gridPoints / gridColumns - 1);
        break;
    case Qt::Key_Space:
    case Qt::Key_Return:
        hand_ = glyph_.placeOf(cursor_);
        touch(cursor_);
        break;
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        if (selection_) {
            emit erased(selection_->first, selection_->second);
        }
        break;
    case Qt::Key_Escape:
        anchor_.reset();
        break;
    default:
        event->ignore();
        return;
    }
    usingKeys_ = true;
    cursor_ = row * gridColumns + column;
    hand_ = glyph_.placeOf(cursor_);
    update();
}

void GlyphCanvas::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? QPen(palette().highlight(), 2) : QPen(palette().mid(), 1));
    painter.setBrush(QColor(paperColour));
    painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 6, 6);
    painter.setPen(QColor(0x8d877b));
    for (int point = 0; point < gridPoints; ++point) {
        painter.drawText(view().map(pointOf(glyph_.placeOf(point) + Vec2{0.13F, -0.15F})),
                         QString::number(point));
    }
    painter.setTransform(view());
    painter.fillPath(ghost_, faded(0x8d877b, 0.16F));
    painter.setPen(QPen(QColor(0xdbe7f4), 0));
    painter.drawLines(QList<QLineF>{gridLine(0, 2), gridLine(3, 5), gridLine(6, 8), gridLine(9, 11),
                                    gridLine(0, 9), gridLine(1, 10), gridLine(2, 11)});

    painter.setBrush(Qt::NoBrush);
    for (int point = 0; tool_ == Tool::Nudge && point < gridPoints; ++point) {
        painter.drawEllipse(pointOf(gridPosition(point)), furthestNudge, furthestNudge);
    }
    const bool picking =
        underMouse() && !usingKeys_ && (tool_ == Tool::Erase || tool_ == Tool::Select);
    for (const auto& [ends, opacity] :
         {std::pair(selection_, 1.0F), std::pair(picking ? springAt(hand_) : std::nullopt, 0.4F)}) {
        if (ends) {
            painter.setPen(
                roundPen(faded(highlight, opacity), ends->first == ends->second ? 0.42 : 0.3));
            painter.drawLine(lineOf(ends->first, ends->second).p1(),
                             lineOf(ends->first, ends->second).p2() + QPointF(1e-3, 0));
        }
    }
    for (const SpringKind kind : {SpringKind::Brace, SpringKind::Stroke}) {
        for (const GlyphSpring& spring :
             kind == SpringKind::Brace ? glyph_.braces : glyph_.strokes) {
            painter.setPen(penOf(kind, glyph_, spring.stiffness));
            painter.drawLine(lineOf(spring.a, spring.b));
        }
    }
    paintGesture(painter);
    paintPoints(painter);
}

void GlyphCanvas::paintPoints(QPainter& painter) const {
    const std::vector<int> used = glyph_.points();
    for (int point = 0; point < gridPoints; ++point) {
        const bool inUse = std::ranges::binary_search(used, point);
        const double radius = inUse ? 0.065 * std::cbrt(glyph_.masses[point]) : 0.045;
        painter.setPen(inUse ? QPen(QColor(0x33302b), 0.02) : Qt::NoPen);
        painter.setBrush(QColor(inUse ? 0xffffff : 0xb5c6da));
        painter.drawEllipse(pointOf(glyph_.placeOf(point)), radius, radius);
    }
}

void GlyphCanvas::paintGesture(QPainter& painter) const {
    if (tool_ == Tool::Pin || tool_ == Tool::Pull) {
        paintLoad(painter, load_, [this](int point) { return glyph_.placeOf(point); });
    }
    const auto target = pointAt(hand_, 0.4F);
    if (anchor_ && tool_ != Tool::Pull && tool_ != Tool::Nudge) {
        QPen pen = penOf(tool_ == Tool::Stroke ? SpringKind::Stroke : SpringKind::Brace, glyph_, 1);
        pen.setColor(faded(pen.color(), 0.5F));
        painter.setPen(pen);
        painter.drawLine(pointOf(glyph_.placeOf(*anchor_)),
                         pointOf(target ? glyph_.placeOf(*target) : hand_));
    }
    painter.setPen(QPen(palette().highlight(), 0.035));
    painter.setBrush(Qt::NoBrush);
    if (tool_ == Tool::Join) {
        painter.setPen(QPen(QColor(highlight), 0.05));
        for (const StrokeCrossing& crossing : crossingsOf(glyph_)) {
            painter.drawEllipse(pointOf(crossing.place), 0.22, 0.22);
        }
    }
    for (const auto& point : {anchor_, usingKeys_ || underMouse() ? target : std::nullopt}) {
        if (point) {
            painter.drawEllipse(pointOf(glyph_.placeOf(*point)), 0.17, 0.17);
        }
    }
}

} // namespace morpheme
