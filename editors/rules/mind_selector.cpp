#include "editors/rules/mind_selector.h"

#include "core/base/text.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"

#include <QLineEdit>
#include <QMenu>

#include <set>

namespace morpheme {
namespace {

constexpr std::size_t mostListed = 60;

} // namespace

MindSelector::MindSelector(DesignDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), minds_(named(new QComboBox, tr("Mind"), "mind")),
      name_(
          named(new QLineEdit,
                tr("Name of a new mind, which starts as a copy of this one; press Enter to add it"),
                "newMind")),
      remove_(new QAction(iconOf(Symbol::Close), tr("Remove the &Mind"), this)),
      followers_(named(new QToolButton,
                       tr("The founders who follow this mind, with their descendants"),
                       "followers")),
      only_(named(new QToolButton,
                  tr("Give one word rules of its own, which start as a copy of these"), "only")),
      notice_(new ErrorLabel("mindError")) {
    minds_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    name_->setPlaceholderText(tr("New mind…"));
    name_->setFixedWidth(16 * fontMetrics().averageCharWidth());
    followers_->setMenu(new QMenu(this));
    followers_->setPopupMode(QToolButton::InstantPopup);
    only_->setText(tr("Rules for One Word") + "  ");
    only_->setMenu(new QMenu(this));
    only_->setPopupMode(QToolButton::InstantPopup);
    connect(only_->menu(), &QMenu::aboutToShow, this, &MindSelector::listWords);
    setLayout(column(
        {row({new QLabel(tr("Mind")), minds_, followers_, buttonFor(remove_), {}, only_, name_}),
         notice_}));

    connect(&document, &DesignDocument::changed, this, &MindSelector::showDesign);
    connect(minds_, &QComboBox::activated, this, &MindSelector::choose);
    connect(followers_->menu(), &QMenu::aboutToShow, this, &MindSelector::listFounders);
    connect(remove_, &QAction::triggered, this, [this] {
        document_.edit(DesignPart::Rules, tr("Remove a Mind"),
                       [this](Design& design) { design.removeMind(mind()); });
    });
    connect(name_, &QLineEdit::returnPressed, this, [this] {
        const auto add = [this](Design& design) {
            addMind(design.scenario, name_->text().toStdString(), design.scenario.rulesOf(mind()));
        };
        if (notice_->attempt([&] { document_.edit(DesignPart::Rules, tr("Add a Mind"), add); })) {
            name_->clear();
            choose(minds_->count() - 1);
        }
    });
    showDesign();
}

int MindSelector::mind() const {
    return std::clamp(minds_->currentIndex(), 0, document_.scenario().mindCount() - 1);
}

void MindSelector::choose(int mind) {
    minds_->setCurrentIndex(mind);
    showDesign();
    emit chosen();
}

void MindSelector::askForNewMind() {
    name_->setFocus();
}

void MindSelector::showDesign() {
    const Scenario& scenario = document_.scenario();
    QStringList words;
    for (const Founders& group : scenario.founders) {
        if (scenario.mindNamed(group.mind) == mind() && words.size() < 20) {
            words << textOf(group.word);
        }
    }
    const QString text = words.isEmpty() ? tr("Followed by no founders")
                                         : tr("Followed by %1").arg(words.join(", "));
    offer(*minds_, mindLabels(scenario), mind());
    followers_->setText(fontMetrics().elidedText(text, Qt::ElideRight, 190).replace("&", "&&") +
                        "  ");
    followers_->setEnabled(!scenario.founders.empty() && scenario.mindCount() > 1);
    remove_->setEnabled(mind() > 0);
    only_->setEnabled(!scenario.founders.empty());
}

void MindSelector::listWords() {
    only_->menu()->clear();
    std::set<Word> words;
    for (const Founders& group : document_.scenario().founders) {
        if (words.size() < mostListed && words.insert(group.word).second) {
            only_->menu()->addAction(textOf(group.word).replace("&", "&&"), this,
                                     [this, word = group.word] { giveOwnMind(word); });
        }
    }
}

void MindSelector::giveOwnMind(const Word& word) {
    std::string name = lowerCase(spelling(word));
    name += name == usualMind ? "2" : "";
    const auto give = [&](Design& design) {
        Scenario& scenario = design.scenario;
        if (scenario.mindNamed(name) == 0) {
            addMind(scenario, name, scenario.rulesOf(mind()));
        }
        for (Founders& group : scenario.founders) {
            group.mind = group.word == word ? name : group.mind;
        }
    };
    if (notice_->attempt([&] { document_.edit(DesignPart::Rules, tr("Add a Mind"), give); })) {
        choose(document_.scenario().mindNamed(name));
    }
}

void MindSelector::listFounders() {
    const Scenario& scenario = document_.scenario();
    followers_->menu()->clear();
    for (std::size_t i = 0; i < std::min(mostListed, scenario.founders.size()); ++i) {
        const Founders& group = scenario.founders[i];
        QAction* const action = followers_->menu()->addAction(
            textOf(group.word).replace("&", "&&") + " × " + QString::number(group.count), this,
            [this, i](bool on) {
                document_.edit(DesignPart::Rules, tr("Change a Mind's Followers"),
                               [&](Design& design) {
                                   design.scenario.founders[i].mind =
                                       on && mind() > 0 ? design.scenario.mindName(mind()) : "";
                               });
            });
        action->setCheckable(true);
        action->setChecked(scenario.mindNamed(group.mind) == mind());
    }
}

} // namespace morpheme
