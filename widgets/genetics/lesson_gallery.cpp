#include "widgets/genetics/lesson_gallery.h"

#include "core/lessons/lesson_file.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QGridLayout>
#include <QPushButton>
#include <QScrollArea>

namespace morpheme {

LessonGallery::LessonGallery(const QList<QAction*>& actions) : actions_(actions) {
    setLayout(column({}));
    setAccessibleName(tr("Lessons"));
}

void LessonGallery::showEvent(QShowEvent* /*event*/) {
    constexpr int columns = 3;
    if (layout()->count() > 0) {
        return;
    }
    auto* const grid = new QGridLayout;
    grid->setSpacing(largeSpace);
    for (const Lesson& lesson : shippedLessons()) {
        const QString name = translated(lesson.name);
        auto* const open = new QPushButton(tr("Open This Lesson"));
        open->setAccessibleName(name);
        open->setObjectName(lesson.key.c_str());
        open->setAutoDefault(true);
        auto desks =
            mappedTo<QStringList>(lesson.treatments, [&](const Lesson::Treatment& treatment) {
                return translated(treatment.name);
            });
        auto* const card = new QFrame;
        card->setFrameShape(QFrame::StyledPanel);
        card->setBackgroundRole(QPalette::Base);
        card->setAutoFillBackground(true);
        card->setLayout(
            column({plainLabel(QString("%1. %2").arg(lesson.number).arg(name), TextStyle::Heading),
                    plainLabel(translated(lesson.question)),
                    plainLabel(desks.join(" · "), TextStyle::Quiet),
                    {},
                    row({open, {}})},
                   largeSpace));
        grid->setColumnStretch(grid->count() % columns, 1);
        grid->addWidget(card, grid->count() / columns, grid->count() % columns);
        connect(open, &QPushButton::clicked, this, [this, lesson] { emit chosen(lesson); });
        if (focusProxy() == nullptr) {
            setFocusProxy(open);
        }
    }
    QBoxLayout* const buttons = row({});
    for (QAction* const action : actions_) {
        auto* const button = new QPushButton(action->text().remove('&'));
        connect(button, &QPushButton::clicked, action, &QAction::trigger);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    layout()->addWidget(scrolling(
        panel(column({buttons,
                      plainLabel(tr("Lessons in genetics and ecology"), TextStyle::Title),
                      plainLabel(tr("Each asks for your prediction, runs in under a minute, and "
                                    "shows what luck can and cannot explain.")),
                      {grid, 1}},
                     largeSpace))));
}

} // namespace morpheme
