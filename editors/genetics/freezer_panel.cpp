#include "editors/genetics/freezer_panel.h"

#include "widgets/charts/time_chart.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/questions.h"

#include <QListWidget>
#include <QScrollArea>
#include <QSpinBox>

namespace morpheme {

QString labelOf(const FrozenSample& sample) {
    return QString("%1 (%2 × %3)")
        .arg(translated(sample->name).left(80), QString::number(sample->creatures.size()),
             textOf(sample.commonestWord()));
}

FreezerPanel::FreezerPanel(FreezerDocument& freezer, DeskDocument& desk, const Subpopulation& part)
    : freezer_(freezer), desk_(desk), part_(part),
      freeze_(new QAction(tr("&Freeze the Living"), this)),
      list_(named(new QListWidget, tr("Frozen samples"), "samples")),
      count_(named(new QSpinBox, tr("How many to thaw"), "thawCount")),
      notice_(new ErrorLabel("freezerError")) {
    auto* const thaw = new QAction(tr("Thaw on This Desk"), this);
    needingOne_ << thaw;
    count_->setRange(1, mostCreatures);
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setMinimumHeight(3 * fontMetrics().height());
    setLayout(column(
        {row({buttonFor(freeze_, Qt::ToolButtonTextOnly), {}, menuButton(moreMenu())}),
         plainLabel(
             tr("A sample keeps whole genomes. It stays here when you open another desk, or quit."),
             TextStyle::Quiet),
         {list_, 1},
         row({count_, buttonFor(thaw, Qt::ToolButtonTextOnly), {}}),
         notice_},
        smallSpace));
    chainTabs(*this);
    connect(freeze_, &QAction::triggered, this, [this] { freeze(false); });
    connect(thaw, &QAction::triggered, this,
            [this] { notice_->attempt([this] { freezer_.thaw(chosen(), count_->value()); }); });
    connect(&freezer, &FreezerDocument::changed, this, &FreezerPanel::showEntries);
    connect(list_, &QListWidget::currentRowChanged, this, &FreezerPanel::showChosen);
    showEntries(-1);
}

QMenu* FreezerPanel::moreMenu() {
    auto* const menu = new QMenu(tr("More"), this);
    menu->addAction(tr("Freeze the Founders"), this, [this] { freeze(true); });
    menu->addAction(tr("Freeze Six Dates of This Run"), this, [this] { freezer_.freezeDates(); });
    menu->addAction(tr("Add from a File…"), this, [this] {
        askWhatToOpen(this, tr("Add a Sample, a Creature or a Saved World"),
                      [this](const QString& path) { freezer_.addFile(path); });
    });
    menu->addSeparator();
    needingOne_ << menu->addAction(tr("Start the Desk Again with This Sample"), this, [this] {
        notice_->attempt([this] { freezer_.startWith(chosen(), count_->value()); });
    });
    needingOne_ << menu->addAction(tr("Export This Sample…"), this, [this] {
        askWhereToSave(this, tr("Export a Sample"), "sample.yaml",
                       [this, sample = chosen()](const QString& path) {
                           desk_.exportFile(path, [sample] { return sampleText(sample); });
                       });
    });
    needingOne_ << menu->addAction(tr("Delete This Sample…"), this, [this] {
        askToGoOn(this, tr("This deletes the sample “%1” for good.").arg(labelOf(chosen())),
                  tr("Delete"), [this, entry = list_->currentRow()] { freezer_.remove(entry); });
    });
    return menu;
}

void FreezerPanel::freeze(bool founders) {
    if (const FramePtr& frame = desk_.session().frame()) {
        const QString desk = translated(frame->scenario->name).left(40);
        const QString who = part_ == Subpopulation() ? desk : labelOf(part_, *frame);
        founders ? freezer_.freeze({}, tr("Founders of “%1”").arg(desk), true)
                 : freezer_.freeze(part_, tr("%1 at %2").arg(who, clockText(frame->sample.tick)));
    }
}

FrozenSample FreezerPanel::chosen() const {
    return freezer_.entries()[list_->currentRow()].sample;
}

void FreezerPanel::showEntries(int current) {
    {
        const QSignalBlocker quiet(list_);
        list_->clear();
        for (const FreezerDocument::Entry& entry : freezer_.entries()) {
            list_->addItem(labelOf(entry.sample));
        }
        list_->setCurrentRow(current < 0 ? list_->count() - 1 : current);
    }
    showChosen();
}

void FreezerPanel::showChosen() {
    constexpr std::size_t mostUsual = 40; // more would swamp a desk that is already full
    const bool any = list_->currentRow() >= 0;
    for (QAction* const action : needingOne_) {
        action->setEnabled(any);
    }
    count_->setEnabled(any);
    if (any) {
        count_->setValue(static_cast<int>(std::min(mostUsual, chosen()->creatures.size())));
    }
}

void FreezerPanel::showEvent(QShowEvent* /*event*/) {
    freezer_.load();
}

} // namespace morpheme
