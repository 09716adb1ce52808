#include "app/main_window.h"

#include "app/bench_switcher.h"
#include "app/benches/desk_bench.h"
#include "app/benches/desk_controls.h"
#include "app/benches/experiments_bench.h"
#include "app/benches/genetics_bench.h"
#include "app/benches/grammar_bench.h"
#include "app/benches/lessons_bench.h"
#include "app/benches/letters_bench.h"
#include "app/benches/nursery_bench.h"
#include "app/benches/rules_bench.h"
#include "app/benches/scenario_bench.h"
#include "app/benches/spotlights_bench.h"
#include "app/benches/tank_bench.h"
#include "app/file_menu.h"
#include "app/help_menu.h"
#include "app/library_dialog.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/files/text_encoding.h"
#include "core/lessons/class_results.h"
#include "editors/text_fields.h"
#include "widgets/banner.h"
#include "widgets/display_names.h"
#include "widgets/file_dialogs.h"
#include "widgets/icons.h"
#include "widgets/painting/qt_conversions.h"

#include <QCloseEvent>
#include <QDialog>
#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>

namespace morpheme {

MainWindow::MainWindow(const QString& source, const QString& autosaveFolder)
    : document_(Library(pathBytes(QFileInfo(autosaveFolder).path() + "/library"))),
      autosaver_(document_, autosaveFolder),
      genetics_(document_, QFileInfo(autosaveFolder).path() + "/freezer"),
      grammar_(GrammarBench::makeDocument(grammarSteps_)),
      tank_(TankBench::makeDocument(tankSteps_)),
      spotlights_(std::make_unique<SpotlightsDocument>(spotlightsSteps_)), recovery_(new Banner) {
    recovery_->setObjectName("recovery");
    setLocale(QLocale()); // the chosen language may differ from the system's
    build();
    connect(&appearance_, &Appearance::changed, this, &MainWindow::rebuild);
    setWindowIcon(iconOf(Symbol::Program));
    setAcceptDrops(true);
    watchDocument();
    watchAutosaves();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        const QSize wanted(1600, 1000);
        resize(wanted.boundedTo(screen()->availableSize()));
        if (height() < wanted.height()) { // only the window manager knows how tall its frame is
            setWindowState(Qt::WindowMaximized);
        }
    }
    benches_.desk->setBare(isFullScreen());
    showTitle();
    benches_.desk->setFocus();
    if (source.isEmpty()) {
        makeSureOfADesk();
    } else {
        document_.read(source);
    }
    autosaver_.lookForAbandoned();
}

MainWindow::~MainWindow() {
    // They refer to the document, which goes before a window's children do.
    benches_ = {};
    delete fileMenu_;
    delete centralWidget();
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::addBenches() {
    DesignDocument& design = document_.design();
    const auto add = [&](Bench* bench, const QString& name, const char* keys, DesignPart part,
                         const char* entries, const char* page) {
        bench->setUndoStack(design.undoStack(part));
        bench->setManualPage(page);
        benches_.switcher->add(bench, name, keys);
        keepEntries(*bench, design.entries(), entries);
    };
    using enum DesignPart;
    add(benches_.desk = new DeskBench(document_, founderContest_), tr("Desk"), "Ctrl+1", Desk,
        "desk/", "window.md");
    DeskControls& controls = benches_.desk->controls();
    add(benches_.scenario = new ScenarioBench(document_, controls, benches_.desk->startingAgain()),
        tr("Scenario"), "Ctrl+,", Desk, "desk/", "editors.md#scenario");
    add(benches_.letters = new LettersBench(design, letterRace_), tr("Letters"), "Ctrl+3", Letters,
        "letters/", "editors.md#letters");
    add(benches_.nursery = new NurseryBench(document_, gaitMap_), tr("Nursery"), "Ctrl+2", Nursery,
        "nursery/", "editors.md#nursery");
    add(benches_.rules = new RulesBench(document_, mindRace_, ruleWorth_), tr("Rules"), "Ctrl+4",
        Rules, "rules/", "editors.md#rules");
    add(benches_.genetics = new GeneticsBench(document_, genetics_, controls), tr("Genetics"),
        "Ctrl+9", Desk, "genetics/", "genetics-bench.md");
    add(benches_.lessons = new LessonsBench(document_, genetics_.lesson, controls), tr("Lessons"),
        "Ctrl+Shift+L", Desk, "lessons/", "genetics-lessons.md");
    addFileBench(benches_.experiments = new ExperimentsBench(document_, experiment_, sweep_),
                 tr("Experiments"), "Ctrl+5");
    benches_.models = {new GrammarBench(document_, *grammar_), new TankBench(document_, *tank_),
                       new SpotlightsBench(document_, *spotlights_)};
    addFileBench(benches_.models[0], tr("Grammar"), "Ctrl+6");
    addFileBench(benches_.models[1], tr("Tank"), "Ctrl+7");
    addFileBench(benches_.models[2], tr("Spotlights"), "Ctrl+8");
    benches_.experiments->setManualPage("experiments.md");
    for (std::size_t i = 0; const char* const page : {"grammar.md", "tank.md", "spotlights.md"}) {
        benches_.models[i++]->setManualPage(page);
    }
    connect(benches_.genetics, &GeneticsBench::enlarged, this, &MainWindow::fillScreen);
    connect(benches_.lessons, &LessonsBench::needed, benches_.genetics, &GeneticsBench::supply);
    connect(benches_.desk, &DeskBench::presenting, this, [this](bool on) {
        fillScreen(on);
        menuBar()->setMaximumHeight(on ? 0 : QWIDGETSIZE_MAX); // hidden, it would lose its keys
    });
}

void MainWindow::showLibrary() {
    benches_.letters->storeDrawing();
    auto* const dialog = new LibraryDialog(document_, this);
    connect(dialog, &LibraryDialog::chosen, this,
            [this](const std::shared_ptr<const FileContents>& contents) {
                opener_.open(*contents, {});
            });
    connect(dialog, &LibraryDialog::mindAdded, this, [this](int mind) {
        benches_.switcher->open(benches_.rules);
        benches_.rules->showMind(mind);
    });
    dialog->open();
}

void MainWindow::offerLettersOf(const Specimen& creature) {
    const Alphabet letters = ownLettersOf(creature);
    if (letters.letters().empty()) {
        return;
    }
    const auto keep = [this, letters] {
        try {
            const Word clashing = document_.design().library().add(letters).clashing;
            messages_->tell(
                clashing.empty()
                    ? tr("Your library has them now, for every desk.")
                    : tr("Your library keeps its own drawing of: %1").arg(textOf(clashing)));
        } catch (const std::exception& error) {
            messages_->tell(sentenceOf(QString::fromStdString(causeOf(error))));
        }
    };
    messages_->tell(tr("%1 brings letters of its own: %2")
                        .arg(textOf(creature.genome.word), textOf(letters.letters())),
                    {{tr("Add Them to My Library"), keep}});
}

/// Its last step sends the student to another bench, where they would no longer see what to do.
void MainWindow::remindOfLesson() {
    const LessonDocument& lesson = genetics_.lesson;
    const bool onLessons = benches_.switcher->current() == benches_.lessons;
    const bool left = std::exchange(wasOnLessons_, onLessons) && !onLessons;
    if (!lesson.isFinished()) {
        return;
    }
    const QString step = QString::fromStdString(lesson.lesson()->local(lesson.lesson()->next));
    if (left && !step.isEmpty()) {
        messages_->tell(step, {{tr("Back to the Lesson"),
                                [this] { benches_.switcher->open(benches_.lessons); }}});
    } else if (onLessons && messages_->message() == step) {
        messages_->hide();
    }
}

void MainWindow::fillScreen(bool on) {
    benches_.switcher->setBare(on);
    stateBefore_ = on ? windowState() : stateBefore_;
    setWindowState(on ? stateBefore_ | Qt::WindowFullScreen : stateBefore_);
}

/// They were named in the language of their time, which would now stand beside Undo in another.
void MainWindow::forgetStepNames() {
    for (const Bench* const bench : benches_.switcher->benches()) {
        for (int step = 0; step < bench->undoStack()->count(); ++step) {
            const_cast<QUndoCommand*>(bench->undoStack()->command(step))->setText({});
        }
    }
}

void MainWindow::saveLayout() const {
    benches_.desk->saveLayout();
    benches_.genetics->saveLayout();
}

void MainWindow::addFileBench(FileBench* bench, const QString& name, const char* keys) {
    benches_.switcher->addOuter(bench, name, keys);
    keepEntries(*bench, bench->draft().entries());
    connect(bench, &FileBench::wanted, this, [this, bench] { benches_.switcher->open(bench); });
    connect(bench, &FileBench::refused, &document_, &DeskDocument::failed);
    connect(bench, &FileBench::remarked, &document_, &DeskDocument::remarked);
    connect(&bench->draft(), &TextDocument::storageChanged, bench, [this] { showTitle(); });
    connect(bench->undoStack(), &QUndoStack::indexChanged, bench, [this] { showTitle(); });
}

void MainWindow::build() {
    messages_ = new Banner;
    messages_->setObjectName("messages");
    benches_.switcher = new BenchSwitcher(document_.design(), {recovery_, messages_});
    addBenches();
    setCentralWidget(benches_.switcher);
    fileMenu_ = new FileMenu(document_, this);
    fileMenu_->setMindSource([this] { return benches_.rules->mind(); });
    fileMenu_->setAwaitedWord([this] { return benches_.desk->wordOnItsWay(); });
    addMenus();

    connect(fileMenu_, &FileMenu::libraryWanted, this, &MainWindow::showLibrary);
    connect(benches_.letters, &LettersBench::libraryWanted, this, &MainWindow::showLibrary);
    connect(fileMenu_, &FileMenu::exported, this, &MainWindow::tellWhatIsLeftOut);
    connect(benches_.switcher, &BenchSwitcher::refused, &document_, &DeskDocument::failed);
    connect(benches_.switcher, &BenchSwitcher::switched, this, [this] {
        benches_.genetics->shrink();
        benches_.desk->stopPresenting();
        const Bench* const bench = benches_.switcher->current();
        document_.session().setSmallView(bench == benches_.genetics || bench == benches_.scenario);
        fileMenu_->setBench(qobject_cast<FileBench*>(benches_.switcher->current()));
        showTitle();
        remindOfLesson();
    });
    connect(&document_, &DeskDocument::busy, benches_.switcher, &BenchSwitcher::setTask);
    connect(benches_.nursery, &NurseryBench::released, this, [this](const Specimen& specimen) {
        benches_.switcher->open(benches_.desk);
        benches_.desk->release(specimen);
    });
    connect(benches_.experiments, &ExperimentsBench::opened, &opener_, &BenchOpener::showRun);
    connect(benches_.desk, &DeskBench::raced, this, [this](const std::vector<Walker>& walkers) {
        benches_.switcher->open(benches_.nursery);
        benches_.nursery->race(walkers);
    });
    connect(benches_.desk, &DeskBench::ruleWanted, this, [this](int mind, int rule) {
        benches_.switcher->open(benches_.rules);
        benches_.rules->explain(mind, rule);
    });
    connect(benches_.desk, &DeskBench::gaitWanted, this, [this](const Specimen& specimen) {
        benches_.switcher->open(benches_.nursery);
        benches_.nursery->editGait(specimen);
    });
    connect(benches_.desk, &DeskBench::drawingWanted, this, [this](char32_t letter) {
        benches_.switcher->open(benches_.letters);
        benches_.letters->draw(letter);
        messages_->tell(
            tr("Draw “%1” by dragging between the grid's points, and press Add Braces to make it "
               "rigid. Your word is waiting on the desk.")
                .arg(textOf({letter})),
            {{tr("Back to the Desk"), [this] { benches_.switcher->open(benches_.desk); }}});
    });
}

/// The desk, the design and its history live outside the widgets, and go on as they were.
void MainWindow::rebuild() {
    document_.whenWritten([this] {
        finishTyping();
        const auto shown = benches_.switcher->benches().indexOf(benches_.switcher->current());
        const bool recovering = recovery_->isVisible();
        auto views = mappedTo<QList<QVariantList>>(
            benches_.switcher->benches(), [&](const Bench* const bench) { return bench->view(); });
        benches_.genetics->shrink();
        benches_.desk->stopPresenting();
        if (locale() != QLocale()) {
            forgetStepNames();
        }
        saveLayout();
        recovery_->setParent(nullptr);
        delete fileMenu_;
        benches_ = {};
        delete takeCentralWidget();
        setLocale(QLocale());
        setMenuBar(new QMenuBar);
        build();
        for (Bench* const bench : benches_.switcher->benches()) {
            bench->showView(views.takeFirst());
        }
        benches_.switcher->show();
        recovery_->setVisible(recovering);
        benches_.desk->setBare(isFullScreen());
        benches_.switcher->open(benches_.switcher->benches()[shown]);
        emit document_.design().changed();
        if (const FramePtr frame = document_.session().frame()) {
            emit document_.session().frameChanged(frame);
        }
    });
}

void MainWindow::addMenus() {
    menuBar()->addMenu(fileMenu_);
    menuBar()->addMenu(benches_.switcher->editMenu());
    for (const Bench* const bench : benches_.switcher->benches()) {
        for (QMenu* const menu : bench->menus()) {
            menuBar()->addMenu(menu);
        }
    }
    QMenu* const simulation = benches_.desk->controls().simulationMenu();
    simulation->addAction(tr("&Type a Word"), QKeySequence("Ctrl+T"), this, [this] {
        benches_.desk->stopPresenting();
        benches_.switcher->open(benches_.desk);
    });
    menuBar()->addMenu(simulation);
    QMenu* const window = benches_.switcher->benchMenu();
    window->addAction(tr("Put the Last Four Back under More"), benches_.switcher,
                      &BenchSwitcher::putAwayOuter);
    window->addSeparator();
    window->addAction(tr("&Full Screen"), QKeySequence("F11"), this, [this] {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
        benches_.desk->setBare(isFullScreen());
    });
    appearance_.addMenusTo(window);
    menuBar()->addMenu(window);
    addHelpMenu();
}

void MainWindow::addHelpMenu() {
    auto* const help = new HelpMenu(*menuBar(), *benches_.switcher);
    menuBar()->addMenu(help);
    connect(help, &HelpMenu::tourWanted, this, [this] {
        benches_.switcher->open(benches_.desk);
        benches_.desk->startTour();
    });
}

void MainWindow::watchDocument() {
    connect(&document_.session(), &Session::frameChanged, this, &MainWindow::showTitle);
    connect(&document_.design(), &DesignDocument::edited, this, &MainWindow::showTitle);
    connect(&document_.design(), &DesignDocument::forked, this, &MainWindow::announce);
    connect(&document_.design(), &DesignDocument::forkCrossed, this, [this] {
        if (messages_->message() == forkMessage_) {
            messages_->hide();
        }
    });
    connect(&document_, &DeskDocument::opened, this, [this] {
        if (genetics_.lesson.lesson()) {
            benches_.switcher->open(benches_.lessons);
        }
    });
    connect(&document_, &DeskDocument::arrived, this, [this](const LoadedRun& loaded) {
        const auto adopt = [this, loaded] {
            if (document_.session().runNumber() > 0) {
                messages_->hide();
                const Bench* const shown = benches_.switcher->current();
                const bool forALesson = shown == benches_.lessons && loaded.adopted;
                if (shown != benches_.genetics && !forALesson) {
                    benches_.switcher->open(benches_.desk);
                }
            }
            hasDesk_ = true;
            document_.adopt(loaded);
            FileMenu::remember(loaded.path);
            for (const auto& then : std::exchange(whenThereIsADesk_, {})) {
                then();
            }
        };
        if (loaded.unasked) {
            adopt();
        } else if (loaded.from == RunSource::Design) {
            fileMenu_->whenSafeToStartAgain(adopt);
        } else {
            fileMenu_->whenSafeToLeave(adopt);
        }
    });
    connect(&document_, &DeskDocument::partRead, this,
            [this](const std::shared_ptr<const FileContents>& part, const QString& path) {
                FileMenu::remember(path);
                const auto open = [=, this] {
                    opener_.open(*part, path);
                    if (const auto* const creature = std::get_if<Specimen>(part.get())) {
                        offerLettersOf(*creature);
                    }
                };
                if (document_.session().runNumber() > 0) {
                    open();
                } else {
                    whenThereIsADesk_.emplace_back(open);
                    makeSureOfADesk();
                }
            });
    connect(
        &document_, &DeskDocument::written, this,
        [this](const QString& path, const QString& backup) {
            FileMenu::remember(path);
            showTitle();
            if (!backup.isEmpty()) {
                messages_->tell(
                    tr("The old file had comments, so a copy of it is kept as %1.").arg(backup));
            }
        });
    connect(&document_, &DeskDocument::exported, this, [this](const QString& path) {
        messages_->tell(tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
    });
    connect(&document_, &DeskDocument::remarked, this, [this](const QString& remark) {
        if (!remark.isEmpty()) {
            messages_->tell(sentenceOf(remark));
        }
    });
    connect(&document_, &DeskDocument::failed, this, [this](const QString& cause) {
        messages_->tell(cause);
        makeSureOfADesk();
    });
}

void MainWindow::announce(const DesignDocument::Fork& fork) {
    forkMessage_ = tr("The run takes a new course from %1, and leaves the future that it had up "
                      "to %2.")
                       .arg(clockText(fork.tick), clockText(fork.horizon)) +
                   ' ' + (fork.byUndo ? tr("Redo brings it back.") : tr("Undo brings it back."));
    const auto bringBack = [this, fork] {
        try {
            document_.design().takeBack(fork);
        } catch (const InputError& error) {
            messages_->tell(sentenceOf(error.what()));
        }
    };
    messages_->tell(forkMessage_, {{tr("Bring It Back"), bringBack}});
}

void MainWindow::tellWhatIsLeftOut(bool letters, bool rules) {
    const Design& design = document_.design().design();
    if (letters && !design.unfinished.empty()) {
        messages_->tell(
            tr("The letter %1 is empty or in pieces, so its drawing is not in the file.")
                .arg(textOf({design.unfinished.begin()->first})) +
            ' ' + tr("Save World keeps it."));
    } else if (rules && !design.ruleTexts.empty()) {
        messages_->tell(tr("The rules' text has a line that cannot be read, so the file has the "
                           "rules of the form.") +
                        ' ' + tr("Save World keeps it."));
    } else if (letters && rules) {
        messages_->tell(tr("The scenario is saved. Open its file to start this desk afresh. Only "
                           "Save World keeps the run so far as well."));
    }
}

void MainWindow::watchAutosaves() {
    const Banner::Offer discard{tr("Discard"), [this] { autosaver_.dropAbandoned(); }};
    connect(&autosaver_, &Autosaver::found, this,
            [this, discard](const LoadedRun& loaded, const QString& otherHost) {
                const auto recover = [this, loaded] {
                    recovery_->show(); // the offer stands if the user cancels
                    fileMenu_->whenSafeToLeave([this, loaded] {
                        recovery_->hide();
                        document_.adopt(loaded);
                        autosaver_.dropAbandoned();
                    });
                };
                const World& world = loaded.run->world();
                const QString name = QString::fromStdString(world.scenario->name).left(80);
                recovery_->tell(
                    otherHost.isEmpty()
                        ? tr("Morpheme did not close properly. An autosave has “%1” at %2.")
                              .arg(name, clockText(world.tick))
                        : tr("Morpheme is still open on %1, or did not close properly there. An "
                             "autosave has “%2” at %3.")
                              .arg(otherHost.left(80), name, clockText(world.tick)),
                    {{tr("Recover"), recover}, discard});
            });
    connect(&autosaver_, &Autosaver::foundDamaged, this, [this, discard](const QString& cause) {
        recovery_->tell(
            tr("Morpheme did not close properly, and its autosave cannot be read. %1").arg(cause),
            {discard});
    });
    connect(&autosaver_, &Autosaver::failed, this, [this](const QString& cause) {
        messages_->tell(tr("Autosave is not working. %1").arg(cause));
    });
}

void MainWindow::makeSureOfADesk() {
    if (!std::exchange(hasDesk_, true)) {
        document_.prepare([] { return shippedScenario("default"); });
    }
}

void MainWindow::showTitle() {
    if (benches_.switcher == nullptr) {
        return;
    }
    const FramePtr& frame = document_.session().frame();
    const auto* const bench = qobject_cast<FileBench*>(benches_.switcher->current());
    QString name = QFileInfo(bench ? bench->draft().path() : document_.path()).fileName();
    if (name.isEmpty() && bench) {
        name = tr("Untitled");
    } else if (name.isEmpty() && frame) {
        name = tr("%1, seed %2")
                   .arg(translated(frame->scenario->name).left(80))
                   .arg(frame->scenario->seed);
    }
    setWindowTitle(name.isEmpty() ? "Morpheme[*]"
                                  : name.replace("[*]", "[*][*]") + "[*] – Morpheme");
    setWindowModified(bench ? bench->draft().isModified() : document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (leaving_) {
        benches_.genetics->shrink();
        benches_.desk->stopPresenting();
        QSettings().setValue("geometry", saveGeometry());
        saveLayout();
        return;
    }
    event->ignore();
    finishTyping();
    leaveFrom(0);
}

void MainWindow::leaveFrom(int bench) {
    if (bench == benches_.switcher->benches().size()) {
        fileMenu_->whenSafeToLeave([this] {
            leaving_ = true;
            QTimer::singleShot(0, this, &QWidget::close);
        });
    } else if (auto* const own = qobject_cast<FileBench*>(benches_.switcher->benches()[bench])) {
        own->whenSafeToQuit([this, bench] { leaveFrom(bench + 1); });
    } else {
        leaveFrom(bench + 1);
    }
}

void MainWindow::quitWithoutAsking() {
    const auto quit = [] { QCoreApplication::exit(0); };
    document_.whenWritten(
        [this, quit] { document_.isModified() ? autosaver_.saveForNextStart(quit) : quit(); });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!pathsIn(*event).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QStringList paths = pathsIn(*event);
    // A damaged result among them is then named with the class, and opens nothing else.
    if (std::ranges::any_of(paths, [](const QString& path) {
            return QFileInfo(path).isDir() || startsAsResult(pathBytes(path));
        })) {
        benches_.lessons->gather(paths);
        return;
    }
    for (const QString& path : paths) {
        document_.read(path);
    }
}

} // namespace morpheme
