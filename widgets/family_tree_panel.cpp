#include "widgets/family_tree_panel.h"

#include "core/runtime/gait_training_job.h"
#include "widgets/display_names.h"
#include "widgets/family_tree_view.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/walker_view.h"

#include <QAction>

namespace morpheme {

FamilyTreePanel::FamilyTreePanel(QWidget* parent)
    : QWidget(parent), kind_(named(new QComboBox, tr("Kind of tree"), "treeKind")),
      tree_(new FamilyTreeView), walkerView_(new WalkerView), about_(plainLabel()),
      release_(new QAction(tr("&Release the Ancestor"), this)),
      race_(new QAction(tr("Race Its &Descendant"), this)) {
    kind_->addItems({tr("Tree of words"), tr("Tree of species")});
    about_->setObjectName("ancestor");
    about_->setAlignment(Qt::AlignTop);
    walkerView_->setFixedWidth(240);
    addActions({release_, race_});
    QBoxLayout* const side = column({kind_, {about_, 1}}, smallSpace);
    for (QAction* const action : actions()) {
        QToolButton* const button = buttonFor(action, Qt::ToolButtonTextOnly);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        side->addWidget(button);
        action->setEnabled(false);
    }
    QWidget* const controls = panel(side);
    controls->setFixedWidth(38 * fontMetrics().averageCharWidth());
    setLayout(row({{tree_, 1}, walkerView_, controls}));
    setFocusProxy(tree_);

    connect(kind_, &QComboBox::activated, this, [this] { showFrame(frame_); });
    connect(tree_, &FamilyTreeView::picked, this, &FamilyTreePanel::showAncestor);
    connect(release_, &QAction::triggered, this, [this] { emit released(*ancestor_->specimen); });
    connect(race_, &QAction::triggered, this, [this] {
        std::vector<Walker> walkers;
        for (const Medium medium : {Medium::Land, Medium::Coffee}) {
            if (const auto rival = descendant(medium)) {
                walkers.push_back(walkerOf(*ancestor_->specimen, medium));
                walkers.back().label = walker_->label;
                walkers.push_back(*rival);
            }
        }
        if (!walkers.empty()) {
            emit raced(walkers);
        }
    });
}

bool FamilyTreePanel::bySpecies() const {
    return kind_->currentIndex() == 1;
}

void FamilyTreePanel::showFrame(const FramePtr& frame) {
    if (!frame) {
        return;
    }
    frame_ = frame;
    tree_->showTree(bySpecies() ? speciesTree(*frame) : wordTree(*frame), frame->sample.tick,
                    bySpecies());
    showAncestor();
}

void FamilyTreePanel::showAncestor() {
    const Branch* const branch = tree_->tree().empty() ? nullptr : &tree_->tree()[tree_->current()];
    const auto before =
        std::exchange(ancestor_, branch && branch->ancestor >= 0
                                     ? std::optional(frame_->history->lineage[branch->ancestor])
                                     : std::nullopt);
    if (!ancestor_) {
        walker_.reset();
        about_->clear();
        walkerView_->showMessage(tr("No ancestor is on record here."));
    } else if (!before || before->specimen != ancestor_->specimen) {
        try {
            const bool swims = std::ranges::count_if(ancestor_->specimen->glyphs,
                                                     [](const Glyph& glyph) {
                                                         return glyph.genes[Gene::Land] < 0.5F;
                                                     }) *
                                   3 >
                               2 * std::ssize(ancestor_->word);
            walker_ = walkerOf(*ancestor_->specimen, swims ? Medium::Coffee : Medium::Land);
            walker_->label = tr("%1, generation %2")
                                 .arg(textOf(ancestor_->word))
                                 .arg(ancestor_->generation)
                                 .toStdString();
            walkerView_->follow(*walker_);
        } catch (const InputError& error) { // from a damaged save
            walker_.reset();
            walkerView_->showMessage(sentenceOf(error.what()));
        }
    }
    if (walker_) {
        about_->setText(QString::fromStdString(walker_->label) + '\n' +
                        tr("First seen at %1. Most alive at once: %2.")
                            .arg(clockText(branch->began))
                            .arg(branch->peak));
    }
    release_->setEnabled(walker_.has_value());
    race_->setEnabled(descendant(Medium::Land).has_value());
}

/// The latest that lives, or else the latest word that came from it.
std::optional<Walker> FamilyTreePanel::descendant(Medium medium) const {
    if (!walker_) {
        return std::nullopt;
    }
    const Tree& tree = tree_->tree();
    const int picked = tree_->current();
    const auto labelled = [](Walker walker, int generation) {
        walker.label = tr("%1, generation %2")
                           .arg(textOf(walker.model->body.word))
                           .arg(generation)
                           .toStdString();
        return walker;
    };
    if (const CreatureSnapshot* const heir = heirOf(tree, picked, *frame_, bySpecies());
        heir && heir->generation > ancestor_->generation) {
        const Phenotype& phenotype = *heir->phenotype;
        return labelled({phenotype.model,
                         phenotype.genome.gaits[medium].gait,
                         medium,
                         {},
                         phenotype.matingKey.genes[Gene::Carnivore]},
                        heir->generation);
    }
    const auto branches = std::span(tree).subspan(picked, endOfBranch(tree, picked) - picked);
    const auto isDescendant = [&](const WordRecord& history) {
        return history.generation > ancestor_->generation &&
               std::ranges::any_of(branches, [&](const Branch& branch) {
                   return bySpecies() ? branch.species == history.species
                                      : branch.name == history.word;
               });
    };
    const Lineage& lineage = frame_->history->lineage;
    const auto last = std::ranges::find_if(lineage.rbegin(), lineage.rend(), isDescendant);
    try {
        return last == lineage.rend()
                   ? std::nullopt
                   : std::optional(labelled(walkerOf(*last->specimen, medium), last->generation));
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace morpheme
