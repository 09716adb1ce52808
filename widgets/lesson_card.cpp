#include "widgets/lesson_card.h"

#include "widgets/art/ink.h"
#include "widgets/art/shapes.h"

namespace morpheme {
namespace {

constexpr int showMs = 750;

} // namespace

LessonCard::LessonCard(QWidget* parent) : QWidget(parent) {
    setGeometry(12, 12, 290, 190);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAccessibleName(tr("A word learning to walk"));
    connect(&timer_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
    hide();
}

void LessonCard::begin(const QString& word, const QColor& ink) {
    ++waiting_;
    word_ = word;
    ink_ = ink;
    lessons_.clear();
    clock_.start();
    timer_.start(1000 / ticksPerSecond);
    show();
}

void LessonCard::add(const LessonPtr& lesson) {
    if (textOf(lesson->rig->body.word) == word_) {
        lessons_.push_back(lesson);
    }
}

int LessonCard::millisecondsLeft() const {
    return static_cast<int>(std::max<qint64>(0, showMs - clock_.elapsed()));
}

void LessonCard::end() {
    if (--waiting_ <= 0) {
        waiting_ = 0;
        timer_.stop();
        hide();
    }
}

void LessonCard::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QColor(0, 0, 0, 70));
    painter.setBrush(QColor(0xfdfcf7));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);
    const QRect inner = rect().adjusted(12, 8, -12, -8);
    painter.setPen(QColor(0x33302b));
    painter.drawText(inner, Qt::AlignTop | Qt::AlignHCenter,
                     fontMetrics().elidedText(tr("%1 is learning to walk").arg(word_),
                                              Qt::ElideLeft, inner.width()));
    if (lessons_.empty()) {
        return;
    }
    const qint64 due = clock_.elapsed() * lessons_.front()->generations / showMs;
    const Lesson& lesson = *lessons_[std::min<std::size_t>(due, lessons_.size() - 1)];
    painter.drawText(
        inner, Qt::AlignBottom | Qt::AlignHCenter,
        tr("Generation %1 walks %2 units").arg(lesson.generation).arg(lesson.distance, 0, 'f', 0));
    const QRectF stage = inner.adjusted(0, 24, 0, -30);
    painter.fillRect(QRectF(stage.left(), stage.bottom() + 6,
                            stage.width() * lesson.generation / lesson.generations, 3),
                     ink_);
    const Body& body = lesson.rig->body;
    Box box;
    for (const Particle& particle : body.particles) {
        box = box.including(particle.position);
    }
    fit(painter, box.grown(1), stage);
    paintSprings(painter, body.strokes, lesson.poses[clock_.elapsed() / 12 % lesson.poses.size()],
                 roundPen(ink_, strokeWidth));
}

} // namespace morpheme
