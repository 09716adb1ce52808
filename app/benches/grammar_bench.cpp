#include "app/benches/grammar_bench.h"

#include "core/files/disk.h"
#include "core/grammar/printer.h"
#include "editors/grammar/grammar_editor.h"
#include "widgets/animation_player.h"
#include "widgets/layouts.h"
#include "widgets/scene_3d_view.h"

#include <QMenu>
#include <QTabWidget>

namespace morpheme {
namespace {

QString captionOf(const grammar::Body& body, const grammar::TrialResult& result, float length) {
    const QString parts = GrammarBench::tr("Bars: %1. Moving joints: %2 of %3.")
                              .arg(body.bars.size())
                              .arg(result.movingJoints)
                              .arg(body.joints.size());
    if (!result.valid) {
        return parts + '\n' + GrammarBench::tr("It passes through itself, so it scores nothing.");
    }
    return parts + '\n' +
           GrammarBench::tr("It goes %L1 bars, or %L2 body lengths, in a trial.")
               .arg(result.distance, 0, 'f', 1)
               .arg(result.distance / length, 0, 'f', 1);
}

} // namespace

std::unique_ptr<SearchDocument> GrammarBench::makeDocument(QUndoStack& undoStack) {
    return std::make_unique<SearchDocument>(undoStack, "grammar",
                                            readFile(":/grammars/example.yaml"), grammarIn);
}

GrammarBench::GrammarBench(DeskDocument& document, SearchDocument& draft)
    : SearchBench(document, draft, tr("&Grammar")), editor_(new GrammarEditor(draft)),
      player_(new AnimationPlayer) {
    QLayout* const files = addFileActions("grammars", "grammar");
    addAnimationActions(*player_);
    menu()->addSeparator();
    const QList starters{
        menu()->addAction(tr("&Evolve from Scratch"), QKeySequence("Ctrl+R"), this,
                          [this] { evolve(false); }),
        menu()->addAction(tr("Evolve from &This One"), this, [this] { evolve(true); })};
    QTabWidget* const tabs = pages();
    tabs->setObjectName("grammarPages");
    tabs->addTab(editor_, tr("Productions"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     grammar::GrammarFile file = grammarIn(text);
                     borrow(parametersOf(file));
                     return fileText(file);
                 }),
                 tr("Settings"));
    arrangeSearch(files, player_, starters);
}

void GrammarBench::open(const BenchFile& file) {
    searchDocument().edit(tr("Open a Grammar"), fileText(grammar::readUnchecked(file.document)));
    pages()->setCurrentWidget(editor_);
}

void GrammarBench::showDraft() {
    building_.cancel();
    const auto build = [this, text = searchDocument().text()](const Jobs::Context& job) {
        if (job.cancelled()) {
            return;
        }
        const grammar::GrammarFile file = grammarIn(text);
        const grammar::Grammar rules = file.grammar();
        const std::vector<grammar::Command> commands = expand(rules).commands;
        const grammar::Body body = grammar::build(commands, file.laws);
        const auto animation = std::make_shared<const Animation>(animationOf(body, file.laws));
        job.post([this, animation,
                  caption = captionOf(body, assess(body, file.laws), animation->length),
                  string = QString::fromStdString(commandsText(commands, rules))] {
            player_->play(animation);
            player_->view().setCaption(caption);
            editor_->showCommands(string);
        });
    };
    building_.start(build, [this](const QString& cause) { editor_->tell(cause); });
}

/// A search keeps the settings, and replaces the text.
void GrammarBench::evolve(bool fromDraft) {
    whenSafeToSearch([this, fromDraft] { startSearch(fromDraft); },
                     [this](const std::string& stored) {
                         const grammar::GrammarFile old = grammarIn(stored);
                         const grammar::GrammarFile own = grammarIn(searchDocument().text());
                         return old.start == own.start && old.productions == own.productions;
                     });
}

void GrammarBench::startSearch(bool fromDraft) {
    turnToMap();
    const grammar::GrammarFile file = grammarIn(searchDocument().text());
    searchDocument().evolve(file.breeding.generations, [file,
                                                        fromDraft](const SearchJob::Watch& watch) {
        const grammar::SearchPlan plan{file.laws, file.breeding,
                                       fromDraft ? std::optional(file.grammar()) : std::nullopt};
        Workers workers;
        grammar::IndividualPtr last;
        ChampionMap map;
        breed(plan, workers, [&](const grammar::EvolutionResult& soFar) {
            const auto mapSoFar = [&] {
                copyMap(soFar, plan, map);
                return map;
            };
            return watch({soFar.bestByGeneration.back(), soFar.meanByGeneration.back(), mapSoFar},
                         std::exchange(last, soFar.champion) != soFar.champion, [&] {
                             return fileText(
                                 fileOf(soFar.champion->grammar, plan,
                                        static_cast<int>(soFar.bestByGeneration.size())));
                         });
        });
    });
}

} // namespace morpheme
