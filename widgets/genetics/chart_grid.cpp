#include "widgets/genetics/chart_grid.h"

#include "widgets/text_style.h"

#include <QApplication>
#include <QGridLayout>
#include <QSettings>

namespace morpheme {
namespace {

constexpr std::array usualViews{"alleles", "muller", "genes", "population"};

} // namespace

ChartGrid::ChartGrid(const ChartSources& sources) : sources_(sources) {
    auto* const grid = new QGridLayout(this);
    grid->setContentsMargins(smallSpace, 0, smallSpace, 0);
    grid->setSpacing(smallSpace);
    for (ChartPane*& pane : panes_) {
        pane = new ChartPane(sources);
        pane->setParent(this);
        connect(pane, &ChartPane::picked, this,
                [this, own = pane](const QString& name, const CreatureTest& members) {
                    for (ChartPane* const other : panes_) {
                        if (other != own) {
                            other->dropPick();
                        }
                    }
                    emit picked(name, members);
                });
    }
    connect(qApp, &QApplication::focusChanged, this,
            [this](const QWidget* /*old*/, const QWidget* now) {
                for (ChartPane* const pane : findChildren<ChartPane*>(Qt::FindDirectChildrenOnly)) {
                    current_ = pane->isAncestorOf(now) ? pane : current_;
                }
            });
    setMinimumSize(400, 380);
    sinceRefresh_.start();
    restoreLayout();
}

void ChartGrid::restoreLayout() {
    const QStringList keys = QSettings().value("genetics/views").toStringList();
    for (int i = 0; i < std::ssize(usualViews); ++i) {
        panes_[i]->setView(keys.value(i, usualViews[i]));
    }
    const int count = QSettings().value("genetics/charts").toInt();
    setCount(count == 1 || count == 2 ? count : 4);
    usersOwn_ = true;
}

void ChartGrid::saveLayout() const {
    if (!usersOwn_) {
        return;
    }
    QStringList keys;
    for (const ChartPane* const pane : panes_) {
        // A result would be empty at the next start.
        keys << (pane->view().live ? pane->view().key : usualViews[keys.size()]);
    }
    QSettings().setValue("genetics/views", keys);
    QSettings().setValue("genetics/charts", count_);
}

void ChartGrid::setCount(int count) {
    count_ = count;
    arrange();
    emit countChanged();
}

void ChartGrid::showViews(const QStringList& keys) {
    saveLayout();
    usersOwn_ = false;
    for (int i = 0; i < keys.size(); ++i) {
        panes_[i]->setView(keys[i]);
    }
    setCount(static_cast<int>(keys.size()));
}

ChartPane* ChartGrid::bringUp(const QString& key) {
    const auto shown = std::span(panes_).first(count_);
    const auto found =
        std::ranges::find(shown, key, [](const ChartPane* pane) { return pane->view().key; });
    ChartPane* const pane = found != shown.end() ? *found : shown.back();
    pane->setView(key);
    current_ = pane;
    return pane;
}

void ChartGrid::follow(const QString& locus) {
    bringUp("alleles");
    for (ChartPane* const pane : panes_) {
        pane->choose(locus);
    }
}

ChartPane* ChartGrid::current() const {
    if (enlarged_ != nullptr) {
        return enlarged_;
    }
    return current_ != nullptr && !current_->isHidden() ? current_ : panes_.front();
}

void ChartGrid::enlarge(ChartPane* pane) {
    ChartPane* const before = std::exchange(enlarged_, pane);
    arrange();
    for (ChartPane* const changed : {before, pane}) {
        if (changed != nullptr) {
            changed->setEnlarged(changed == pane);
        }
    }
}

/// Two lie one above the other, since time wants width.
void ChartGrid::arrange() {
    auto* const grid = static_cast<QGridLayout*>(layout());
    const int columns = count_ == 4 ? 2 : 1;
    for (int i = 0; ChartPane* const pane : panes_) {
        const bool shown = enlarged_ != nullptr ? pane == enlarged_ : i < count_;
        grid->removeWidget(pane);
        if (shown) {
            grid->addWidget(pane, enlarged_ ? 0 : i / columns, enlarged_ ? 0 : i % columns);
        }
        pane->setVisible(shown);
        ++i;
    }
}

void ChartGrid::followDesk() {
    constexpr int usualMs = 1000; // for each chart
    const bool paused = sources_.frame->paused;
    for (ChartPane* const pane : panes_) {
        if (pane->isDue(usualMs) && (paused || pane->isDue(std::numeric_limits<int>::max()) ||
                                     sinceRefresh_.elapsed() >= usualMs / std::ssize(panes_))) {
            pane->refresh();
            sinceRefresh_.start();
        }
    }
}

void ChartGrid::refresh() {
    std::ranges::for_each(panes_, &ChartPane::refresh);
}

void ChartGrid::reset() {
    std::ranges::for_each(panes_, &ChartPane::reset);
}

void ChartGrid::dropPicks() {
    std::ranges::for_each(panes_, &ChartPane::dropPick);
    emit picked({}, {});
}

} // namespace morpheme
