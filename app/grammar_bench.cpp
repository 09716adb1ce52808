#include "app/grammar_bench.h"

#include "core/files/disk.h"
#include "core/grammar/spelling.h"
#include "editors/grammar/grammar_editor.h"
#include "editors/search_panel.h"
#include "widgets/arrange.h"
#include "widgets/film_player.h"
#include "widgets/space_view.h"

#include <QMenu>
#include <QTabWidget>

namespace morpheme {
namespace {

QString captionOf(const grammar::Body& body, const grammar::Result& result, float length) {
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

std::unique_ptr<Workshop> GrammarBench::makeWorkshop(QUndoStack& undoStack) {
    return std::make_unique<Workshop>(undoStack, "grammar", readFile(":/grammars/example.yaml"),
                                      sheetIn);
}

GrammarBench::GrammarBench(DeskDocument& document, Workshop& workshop)
    : ModelBench(document, workshop, tr("&Grammar")), workshop_(workshop),
      editor_(new GrammarEditor(workshop)), player_(new FilmPlayer) {
    QLayout* const files = addFileActions("grammars", "grammar");
    addFilmActions(*player_);
    menu()->addSeparator();
    const QList starters{
        menu()->addAction(tr("&Evolve from Scratch"), QKeySequence("Ctrl+R"), this,
                          [this] { evolve(false); }),
        menu()->addAction(tr("Evolve from &This One"), this, [this] { evolve(true); })};
    auto* const search =
        new SearchPanel(workshop, starters, menu(), tr("Bars"), [](const std::string& file) {
            const grammar::Sheet sheet = sheetIn(file);
            return filmOf(sheet.body(), sheet.laws);
        });
    auto* const tabs = new QTabWidget;
    tabs->setAccessibleName(tr("Grammar"));
    tabs->addTab(editor_, tr("Productions"));
    tabs->addTab(settingsForm([](const std::string& text, const auto& borrow) {
                     grammar::Sheet sheet = sheetIn(text);
                     borrow(parametersOf(sheet));
                     return sheetText(sheet);
                 }),
                 tr("Settings"));
    arrange(files, tabs, player_, search);
    setFocusProxy(editor_);
}

bool GrammarBench::open(const BenchFile& file) {
    if (file.kind == "grammar") {
        workshop_.edit(tr("Open a Grammar"), sheetText(grammar::readDraft(file.document)));
    }
    return file.kind == "grammar";
}

/// While the text is at fault, the last body stays on show.
void GrammarBench::showDraft() {
    building_.cancel();
    const auto build = [this, text = workshop_.text()](const Jobs::Context& job) {
        if (job.cancelled()) {
            return;
        }
        const grammar::Sheet sheet = sheetIn(text);
        const grammar::Grammar rules = sheet.grammar();
        const std::vector<grammar::Command> commands = expand(rules).commands;
        const grammar::Body body = grammar::build(commands, sheet.laws);
        const auto film = std::make_shared<const Film>(filmOf(body, sheet.laws));
        job.post([this, film, caption = captionOf(body, assess(body, sheet.laws), film->length),
                  string = QString::fromStdString(commandsText(commands, rules))] {
            player_->play(film);
            player_->view().setCaption(caption);
            editor_->showCommands(string);
        });
    };
    building_.start(build, [this](const QString& cause) { editor_->tell(cause); });
}

void GrammarBench::evolve(bool fromDraft) {
    const grammar::Sheet sheet = sheetIn(workshop_.text());
    workshop_.evolve(sheet.breeding.generations, [sheet, fromDraft](const SearchJob::Watch& watch) {
        const grammar::Plan plan{sheet.laws, sheet.breeding,
                                 fromDraft ? std::optional(sheet.grammar()) : std::nullopt};
        Workers workers;
        grammar::IndividualPtr last;
        breed(plan, workers, [&](const Generation<grammar::IndividualPtr>& generation) {
            const grammar::IndividualPtr& best = generation.champion();
            return watch({generation.scores[generation.best].fitness, generation.meanFitness()},
                         std::exchange(last, best) != best, [&] {
                             return sheetText(sheetOf(best->grammar, plan, generation.number + 1));
                         });
        });
    });
}

} // namespace morpheme
