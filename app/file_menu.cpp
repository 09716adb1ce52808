#include "app/file_menu.h"

#include "app/benches/file_bench.h"
#include "app/type_menu.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/genetics/creature_file.h"
#include "editors/letter_supply.h"
#include "editors/text_fields.h"
#include "widgets/file_dialogs.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/questions.h"
#include "widgets/scenario_gallery.h"

#include <QDir>
#include <QRandomGenerator>
#include <QSettings>

namespace morpheme {
namespace {

constexpr int mostRecent = 10;

QStringList recentFiles() {
    return QSettings().value("recent").toStringList();
}

/// An ampersand in a menu would become a mnemonic.
QString literal(QString text) {
    return text.replace("&", "&&");
}

} // namespace

FileMenu::FileMenu(DeskDocument& document, QWidget* window)
    : QMenu(tr("&File"), window), document_(document) {
    setToolTipsVisible(true);
    addOpening();
    addSeparator();
    addSaving();
    addSeparator();
    addAction(tr("&Quit"), QKeySequence("Ctrl+Q"), window, &QWidget::close);
}

void FileMenu::addOpening() {
    addAction(tr("&New Desk"), QKeySequence::New, this, [this] {
        document_.prepare([seed = QRandomGenerator::global()->bounded(2, 1'000'000)] {
            Scenario scenario = shippedScenario("default");
            scenario.seed = seed;
            return scenario;
        });
    })->setToolTip(tr("The office desk, with other luck"));
    addAction(tr("New Desk &Without Creatures"), this, [this] {
        document_.prepare([] { return Scenario(); });
    })->setToolTip(tr("Furniture, coffee and paper, waiting for your words"));
    addAction(tr("New &Empty Desk"), this, [this] {
        document_.prepare([] { return Scenario{.furniture = std::vector<Piece>()}; });
    })->setToolTip(tr("Only paper; you place the coffee and all else"));
    addAction(tr("&Open…"), QKeySequence::Open, this, [this] {
        askWhatToOpen(parentWidget(), tr("Open"),
                      [this](const QString& path) { document_.read(path); });
    });
    recent_ = addMenu(tr("Open &Recent"));
    connect(this, &QMenu::aboutToShow, this, &FileMenu::listRecent);
    addAction(tr("&Gallery of Desks…"), QKeySequence("Ctrl+Shift+O"), this, [this] {
        auto* const gallery = new ScenarioGallery(
            [this](const QString& text) {
                return lettersLackedFor(text, builtInAlphabet(), document_.design().library());
            },
            parentWidget());
        connect(gallery, &ScenarioGallery::chosen, this, [this](const Scenario& scenario) {
            document_.prepare([scenario] { return scenario; });
        });
        gallery->open();
    });
    addAction(tr("&My Library…"), QKeySequence("Ctrl+Shift+B"), this, &FileMenu::libraryWanted)
        ->setToolTip(tr("Your own letters, minds and creatures, for every desk"));
}

void FileMenu::addSaving() {
    save_ = addAction(QString(), QKeySequence::Save, this,
                      [this] { bench_ ? bench_->save(false) : save(false); });
    saveAs_ = addAction(QString(), QKeySequence("Ctrl+Shift+S"), this,
                        [this] { bench_ ? bench_->save(true) : save(true); });
    setBench(nullptr);
    const auto addExport = [this](const QString& label, const QString& name,
                                  const std::function<std::string(const DesignDocument&)>& text) {
        addAction(label + "…", this, [=, this] {
            finishTyping();
            askWhereToSave(
                parentWidget(), QString(label).remove('&'), name, [=, this](const QString& path) {
                    try {
                        document_.saveFile(
                            path, [made = text(document_.design())] { return made; },
                            [this, name] {
                                emit exported(name != "rules.yaml", name != "alphabet.yaml");
                            });
                    } catch (const InputError& error) {
                        emit document_.failed(error.what());
                    }
                });
        });
    };
    addExport(tr("Export S&cenario"), "scenario.yaml",
              [](const DesignDocument& design) { return scenarioText(design.exported()); });
    actions().back()->setToolTip(
        tr("Save the set-up, with your words, so that anyone can start this desk afresh"));
    addExport(tr("Export A&lphabet"), "alphabet.yaml", [](const DesignDocument& design) {
        return alphabetText(design.finished().alphabet);
    });
    addMenu(new TypeMenu(document_, parentWidget()));
    addExport(tr("Export R&ules"), "rules.yaml", [this](const DesignDocument& design) {
        return rulesText(design.scenario().rulesOf(mind_()));
    });
    addAction(tr("E&xport Selected Creature…"), QKeySequence("Ctrl+E"), this,
              &FileMenu::exportCreature);
}

void FileMenu::remember(const QString& path) {
    if (!path.isEmpty()) {
        QStringList files = recentFiles();
        files.removeAll(path);
        files.prepend(path);
        QSettings settings;
        settings.setValue("recent", files.mid(0, mostRecent));
        settings.setValue("folder", QFileInfo(path).path());
    }
}

void FileMenu::listRecent() {
    recent_->clear();
    for (const QString& path : recentFiles()) {
        recent_->addAction(literal(QDir::toNativeSeparators(path)), this,
                           [this, path] { document_.read(path); });
    }
    recent_->setEnabled(!recent_->isEmpty());
}

void FileMenu::save(bool askWhere, const std::function<void()>& then) {
    finishTyping();
    const QString path = document_.path();
    if (askWhere || path.isEmpty()) {
        askWhereToSave(parentWidget(), tr("Save World"),
                       path.isEmpty() ? "world.yaml" : QFileInfo(path).completeBaseName() + ".yaml",
                       [this, then](const QString& chosen) { document_.save(chosen, then); });
    } else {
        document_.save(path, then);
    }
}

/// A word that has just been typed is meant, though it has yet to land.
void FileMenu::exportCreature() {
    Session& session = document_.session();
    const auto isSettled = [this, &session] {
        return awaitedWord_().empty() && session.isUpToDate();
    };
    if (!session.frame() || (isSettled() && !session.frame()->selected)) {
        emit document_.failed(tr("Click a creature first, and then export it."));
        return;
    }
    struct Export {
        std::optional<Specimen> specimen;
        QString path;
    };
    const auto task = std::make_shared<Export>();
    const auto writeIfReady = [this, task] {
        if (task->specimen && !task->path.isEmpty()) {
            document_.exportFile(task->path, [own = *task->specimen] { return creatureText(own); });
        }
    };
    // It is taken as soon as it can be: it may be dead by the time that a name is chosen.
    const auto waiting = std::make_shared<QMetaObject::Connection>();
    const auto take = [=, this, &session] {
        if (!isSettled()) {
            return;
        }
        disconnect(*waiting);
        if (!session.frame()->selected) {
            emit document_.failed(tr("Click a creature first, and then export it."));
            return;
        }
        task->specimen = selectedSpecimen(*session.frame());
        writeIfReady();
    };
    *waiting = connect(&session, &Session::frameChanged, this, take);
    take();
    const Word word = task->specimen ? task->specimen->genome.word : awaitedWord_();
    askWhereToSave(parentWidget(), tr("Export Creature"),
                   (word.empty() ? "creature" : textOf(word).toLower()) + ".yaml",
                   [=](const QString& path) {
                       task->path = path;
                       writeIfReady();
                   });
}

void FileMenu::setBench(FileBench* bench) {
    bench_ = bench;
    save_->setText(bench ? tr("&Save") : tr("&Save World"));
    saveAs_->setText(bench ? tr("Save &As…") : tr("Save World &As…"));
}

void FileMenu::whenSafeToLeave(const std::function<void()>& then) {
    askFirst(tr("This desk has changes that are not saved. Save them first?"),
             &DeskDocument::isModified, then);
}

void FileMenu::whenSafeToStartAgain(const std::function<void()>& then) {
    askFirst(tr("Starting again keeps your scenario, letters and rules, but drops this run. Save "
                "it first?"),
             &DeskDocument::hasUnsavedRun, then);
}

void FileMenu::askFirst(const QString& question, bool (DeskDocument::*atRisk)() const,
                        const std::function<void()>& then) {
    document_.whenWritten([=, this] {
        if ((document_.*atRisk)()) {
            askToSave(parentWidget(), question, [this, then] { save(false, then); }, then);
        } else {
            then();
        }
    });
}

} // namespace morpheme
