#include "app/bench_switcher.h"

#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"

#include <QAbstractSpinBox>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabBar>
#include <QUndoGroup>

namespace morpheme {
namespace {

/// The keys of the outer benches that have tabs.
constexpr const char* openedSetting = "outerBenches";

} // namespace

BenchSwitcher::BenchSwitcher(DesignDocument& design, std::initializer_list<QWidget*> notices)
    : design_(design), tabs_(new QTabBar), stack_(new QStackedWidget), task_(new QLabel),
      edit_(new QMenu(tr("&Edit"), this)), benches_(new QMenu(tr("&Window"), this)),
      undoGroup_(new QUndoGroup(this)),
      heldBack_(new QLabel(tr("Your letters or rules are newer than this moment."))) {
    QAction* const undo = undoGroup_->createUndoAction(this, tr("&Undo"));
    QAction* const redo = undoGroup_->createRedoAction(this, tr("&Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")});
    edit_->addActions({undo, redo});
    edit_->addSeparator();
    apply_ = edit_->addAction(tr("&Apply to the Desk"), QKeySequence("Ctrl+Return"), &design,
                              &DesignDocument::apply);
    apply_->setToolTip(tr("Changes also reach the desk when you go back to it, or save"));
    rewound_ = edit_->addMenu(tr("&Bring Back Rewound Changes"));
    connect(edit_, &QMenu::aboutToShow, this, &BenchSwitcher::listRewound);
    heldBack_->setObjectName("heldBack");
    applyButton_ = buttonFor(apply_, Qt::ToolButtonTextOnly);

    tabs_->setObjectName("benches");
    tabs_->setAccessibleName(tr("Benches"));
    tabs_->setDocumentMode(true);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    task_->setTextFormat(Qt::PlainText);
    task_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    task_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* const rule = new QFrame;
    rule->setFrameStyle(int{QFrame::HLine} | QFrame::Plain);
    rule->setForegroundRole(QPalette::Mid);
    rule->setFixedHeight(1);
    more_ = new QMenu(tr("More"), this);
    moreButton_ = menuButton(more_);
    moreButton_->setAutoRaise(true);
    QBoxLayout* const top = row({tabs_, moreButton_, {task_, 1}, heldBack_, applyButton_});
    top->setContentsMargins(smallSpace, 0, largeSpace, 0);
    QBoxLayout* const all = column({top_ = panel(top), rule});
    all->setSpacing(0);
    top->setSpacing(largeSpace);
    for (QWidget* const notice : notices) {
        all->addWidget(notice);
    }
    all->addWidget(stack_, 1);
    setLayout(all);

    connect(tabs_, &QTabBar::currentChanged, this, &BenchSwitcher::showBench);
    connect(&design, &DesignDocument::changed, this, &BenchSwitcher::showApplied);
    connect(&design, &DesignDocument::applied, this, &BenchSwitcher::showApplied);
    QApplication::instance()->installEventFilter(this);
}

void BenchSwitcher::add(Bench* bench, const QString& name, const char* keys) {
    // On a screen too small for it, a bench scrolls. The splitter hides the height that its wrapped
    // texts would like, which the scroll area would take for the least that they need.
    auto* const holder = new QSplitter;
    holder->addWidget(bench);
    QScrollArea* const area = scrolling(holder);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    added_ << bench;
    stack_->addWidget(area);
    if (bench->undoStack() != nullptr) {
        undoGroup_->addStack(bench->undoStack());
    }
    tabs_->addTab(name);
    benches_->addAction(name, QKeySequence(keys), this, [this, bench] { open(bench); });
    showBench(tabs_->currentIndex());
}

void BenchSwitcher::addOuter(Bench* bench, const QString& name, const char* keys) {
    add(bench, name, keys);
    QAction* const entry = more_->addAction(name, this, [this, bench] { open(bench); });
    entry->setData(keys);
    outer_[tabs_->count() - 1] = entry;
    showOuterTabs();
}

void BenchSwitcher::putAwayOuter() {
    if (outer_.contains(tabs_->currentIndex())) {
        open(added_.front());
    }
    QSettings().remove(openedSetting);
    showOuterTabs();
}

void BenchSwitcher::showOuterTabs() {
    const QStringList opened = QSettings().value(openedSetting).toStringList();
    bool more = false;
    for (const auto& [tab, entry] : outer_) {
        entry->setVisible(!opened.contains(entry->data().toString()));
        tabs_->setTabVisible(tab, !entry->isVisible());
        more = more || entry->isVisible();
    }
    tabs_->updateGeometry();
    moreButton_->setVisible(more);
}

void BenchSwitcher::open(Bench* bench) {
    const auto tab = static_cast<int>(added_.indexOf(bench));
    if (!tabs_->isTabVisible(tab)) {
        QSettings settings;
        settings.setValue(openedSetting, settings.value(openedSetting).toStringList()
                                             << outer_[tab]->data().toString());
        showOuterTabs();
    }
    tabs_->setCurrentIndex(tab);
    bench->setFocus();
}

Bench* BenchSwitcher::current() const {
    return added_.value(stack_->currentIndex());
}

QString BenchSwitcher::benchNameOf(QMenu* menu) const {
    const auto owner = std::ranges::find_if(
        added_, [menu](const Bench* bench) { return bench->menus().contains(menu); });
    return tabs_->tabText(static_cast<int>(owner - added_.begin()));
}

void BenchSwitcher::showBench(int index) {
    const bool browsing = tabs_->hasFocus();
    finishTyping();
    design_.setLive(benches()[index]->showsDesk());
    stack_->setCurrentIndex(index);
    undoGroup_->setActiveStack(current()->undoStack());
    for (const Bench* const bench : benches()) {
        for (QMenu* const menu : bench->menus()) {
            menu->menuAction()->setVisible(bench == current());
        }
    }
    if (!browsing) {
        current()->setFocus();
    }
    showApplied();
    emit switched();
}

void BenchSwitcher::showApplied() {
    const bool behind = !design_.isApplied();
    const bool live = current() != nullptr && current()->showsDesk();
    apply_->setEnabled(behind);
    applyButton_->setVisible(behind && !outer_.contains(tabs_->currentIndex()));
    heldBack_->setVisible(behind && live);
}

void BenchSwitcher::listRewound() {
    rewound_->clear();
    for (const RewoundScenario& rewound : design_.rewound()) {
        rewound_->addAction(
            tr("Settings, Furniture and Founders of %1").arg(clockText(rewound.tick)), this,
            [this, rewound] {
                tabs_->setCurrentIndex(0);
                try {
                    design_.bringBack(rewound);
                } catch (const InputError& error) {
                    emit refused(error.what());
                }
            });
    }
    rewound_->setEnabled(!rewound_->isEmpty());
}

void BenchSwitcher::setBare(bool bare) {
    top_->setHidden(bare);
}

void BenchSwitcher::setTask(const QString& task) {
    task_->setText(task);
}

/// A field would take Undo for itself, even with nothing typed in it, and a text knows only of what
/// was typed. On X11 it would take Ctrl+E too, to go to the end of its line.
bool BenchSwitcher::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const auto* const key = static_cast<QKeyEvent*>(event);
    const auto* const field = qobject_cast<QLineEdit*>(watched);
    const bool idle = field ? !field->isModified() || field->text().isEmpty()
                            : qobject_cast<QAbstractSpinBox*>(watched) != nullptr ||
                                  qobject_cast<QPlainTextEdit*>(watched) != nullptr;
    return key->keyCombination() == (Qt::CTRL | Qt::Key_E) ||
           (idle && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)));
}

} // namespace morpheme
