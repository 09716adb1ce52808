#include "editors/rules/mind_selector.h"

#include "core/base/text.h"
#include "core/mind/rules_file.h"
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

MindSelector::MindSelector(DesignDocument& document, const Session& session)
    : document_(document), session_(session), minds_(named(new QComboBox, tr("Mind"), "mind")),
      name_(
          named(new QLineEdit,
                tr("Name of a new mind, which starts as a copy of this one; press Enter to add it"),
                "newMind")),
      remove_(new QAction(iconOf(Symbol::Close), tr("Remove the &Mind"), this)),
      followers_(named(new QToolButton,
                       tr("The founders who follow this mind, with their descendants"),
                       "followers")),
      only_(named(new QToolButton,
                  tr("Have any word on the desk follow a mind, or rules of its own"), "only")),
      notice_(new ErrorLabel("mindError")) {
    minds_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    name_->setPlaceholderText(tr("New mind…"));
    name_->setFixedWidth(16 * fontMetrics().averageCharWidth());
    followers_->setMenu(new QMenu(this));
    followers_->setPopupMode(QToolButton::InstantPopup);
    only_->setText(tr("Give a Word a Mind") + "  ");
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
        if (scenario.mindOf(group) == mind()) {
            words << textOf(group.word);
        }
    }
    for (const std::string& word :
         mind() > 0 ? scenario.minds[mind() - 1].words : std::vector<std::string>()) {
        words << QString::fromStdString(word);
    }
    words.removeDuplicates();
    const QString text =
        words.isEmpty() ? tr("Followed by no word") : tr("Followed by %1").arg(words.join(", "));
    offer(*minds_, mindLabels(scenario), mind());
    followers_->setText(fontMetrics().elidedText(text, Qt::ElideRight, 190).replace("&", "&&") +
                        "  ");
    followers_->setEnabled(!scenario.founders.empty() && scenario.mindCount() > 1);
    remove_->setEnabled(mind() > 0);
}

std::set<Word> MindSelector::wordsOnDesk() const {
    std::set<Word> words;
    const auto add = [&](Word word) {
        for (char32_t& letter : word) {
            letter %= variantStep;
        }
        if (words.size() < mostListed && !word.empty()) {
            words.insert(std::move(word));
        }
    };
    if (const FramePtr& frame = session_.frame()) {
        for (const std::string& word : frame->releasedWords) {
            add(QString::fromStdString(word).toStdU32String());
        }
        std::ranges::for_each(frame->speciesNames, add);
    }
    for (const Founders* const group : document_.scenario().groups()) {
        add(group->word);
    }
    return words;
}

void MindSelector::listWords() {
    const Scenario& scenario = document_.scenario();
    qDeleteAll(only_->menu()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    only_->menu()->clear();
    const auto plain = [](QString text) { return text.replace("&", "&&"); };
    std::vector<Library::Item> kept = document_.library().items(Library::Shelf::Minds);
    kept.resize(std::min(kept.size(), mostListed));
    for (const Word& word : wordsOnDesk()) {
        QMenu* const menu = only_->menu()->addMenu(plain(textOf(word)));
        const auto add = [&](const QString& label, std::string_view name) {
            return menu->addAction(label, this,
                                   [this, word, name = std::string(name)] { give(word, name); });
        };
        const std::string own = lowerCase(spelling(word));
        add(tr("Rules of Its Own"),
            own == usualMind || findName(own, shippedMindNames) ? own + "2" : own);
        menu->addSeparator();
        const auto group = std::ranges::find(scenario.founders, word, &Founders::word);
        const int followed =
            group != scenario.founders.end() ? scenario.mindOf(*group) : scenario.mindOfWord(word);
        for (int mind = 0; const QString& label : mindLabels(scenario)) {
            QAction* const action = add(plain(label), scenario.mindName(mind));
            action->setCheckable(true);
            action->setChecked(mind++ == followed);
        }
        for (const std::string_view name : shippedMindNames) {
            if (scenario.mindNamed(name) == 0) {
                add(shippedMindLabel(name), name);
            }
        }
        for (const Library::Item& item : kept) {
            menu->addAction(plain(tr("%1, from My Library").arg(QString::fromStdString(item.name))),
                            this, [this, word, item] { give(word, item); });
        }
    }
}

void MindSelector::give(const Word& word, const std::string& name) {
    const auto change = [&](Design& design) {
        Scenario& scenario = design.scenario;
        if (!findName(name, scenario.mindNames()) && !findName(name, shippedMindNames)) {
            addMind(scenario, name, scenario.rulesOf(mind()));
        }
        giveMind(scenario, word, findOrAddMind(scenario, name));
    };
    if (notice_->attempt(
            [&] { document_.edit(DesignPart::Rules, tr("Give a Word a Mind"), change); })) {
        choose(document_.scenario().mindNamed(name));
    }
}

void MindSelector::give(const Word& word, const Library::Item& kept) {
    int given = 0;
    const auto change = [&](Design& design) {
        given = addLibraryMind(design.scenario, kept);
        giveMind(design.scenario, word, given);
    };
    if (notice_->attempt(
            [&] { document_.edit(DesignPart::Rules, tr("Give a Word a Mind"), change); })) {
        choose(given);
    }
}

void MindSelector::openShipped(std::string_view name) {
    const auto add = [&](Design& design) { findOrAddMind(design.scenario, name); };
    if (notice_->attempt([&] { document_.edit(DesignPart::Rules, tr("Add a Mind"), add); })) {
        choose(document_.scenario().mindNamed(name));
    }
}

QString MindSelector::shippedMindLabel(std::string_view name) {
    const std::array<QString, shippedMindNames.size()> labels{
        tr("Keep with the Herd"), tr("Lie in Ambush"), tr("Guard the Young")};
    return labels[*findName(name, shippedMindNames)];
}

void MindSelector::listFounders() {
    const Scenario& scenario = document_.scenario();
    followers_->menu()->clear();
    for (std::size_t i = 0; i < std::min(mostListed, scenario.founders.size()); ++i) {
        const Founders& group = scenario.founders[i];
        QAction* const action = followers_->menu()->addAction(
            textOf(group.word).replace("&", "&&") + " × " + QString::number(group.count), this,
            [this, i](bool on) {
                document_.edit(
                    DesignPart::Rules, tr("Change a Mind's Followers"), [&](Design& design) {
                        Founders& changed = design.scenario.founders[i];
                        changed.mind = on && mind() > 0 ? design.scenario.mindName(mind()) : "";
                        for (NamedMind& other :
                             design.scenario.minds) { // or the word's mind would stand in
                            std::erase(other.words, spelling(changed.word));
                        }
                    });
            });
        action->setCheckable(true);
        action->setChecked(scenario.mindOf(group) == mind());
    }
}

} // namespace morpheme
