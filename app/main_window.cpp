#include "app/main_window.h"

#include "app/bench_switcher.h"
#include "app/benches/desk_bench.h"
#include "app/benches/desk_controls.h"
#include "app/benches/experiments_bench.h"
#include "app/benches/grammar_bench.h"
#include "app/benches/letters_bench.h"
#include "app/benches/nursery_bench.h"
#include "app/benches/rules_bench.h"
#include "app/benches/spotlights_bench.h"
#include "app/benches/tank_bench.h"
#include "app/file_menu.h"
#include "core/ecology/scenario_file.h"
#include "core/experiment/bench_subject.h"
#include "core/experiment/desk_model.h"
#include "core/experiment/incubator_model.h"
#include "core/files/yaml_reader.h"
#include "widgets/banner.h"
#include "widgets/display_names.h"
#include "widgets/icons.h"
#include "widgets/painting/qt_conversions.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>

namespace morpheme {

MainWindow::MainWindow(const QString& source, const QString& autosaveFolder)
    : autosaver_(document_.session(), autosaveFolder),
      grammar_(GrammarBench::makeDocument(document_.design().undoStack())),
      tank_(TankBench::makeDocument(document_.design().undoStack())),
      spotlights_(std::make_unique<SpotlightsDocument>(document_.design().undoStack())),
      recovery_(new Banner) {
    recovery_->setObjectName("recovery");
    setLocale(QLocale()); // the chosen language may differ from the system's
    build();
    connect(&appearance_, &LanguageAndTheme::changed, this, &MainWindow::rebuild);
    setWindowIcon(iconOf(Symbol::Program));
    setAcceptDrops(true);
    watchDocument();
    watchAutosaves();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(QSize(1600, 1000).boundedTo(screen()->availableSize()));
    }
    desk_->setBare(isFullScreen());
    showTitle();
    desk_->setFocus();
    if (source.isEmpty()) {
        makeSureOfADesk();
    } else {
        document_.read(source);
    }
    autosaver_.lookForAbandoned();
}

MainWindow::~MainWindow() {
    // They refer to the document, which goes before a window's children do.
    delete fileMenu_;
    delete centralWidget();
}

void MainWindow::build() {
    desk_ = new DeskBench(document_);
    nursery_ = new NurseryBench(document_);
    letters_ = new LettersBench(document_.design());
    rules_ = new RulesBench(document_);
    experiments_ = new ExperimentsBench(document_, experiment_, sweep_);
    messages_ = new Banner;
    messages_->setObjectName("messages");
    benches_ = new BenchSwitcher(document_.design(), {recovery_, messages_});
    benches_->add(desk_, tr("Desk"));
    benches_->add(nursery_, tr("Nursery"));
    benches_->add(letters_, tr("Letters"));
    benches_->add(rules_, tr("Rules"));
    benches_->add(experiments_, tr("Experiments"));
    models_ = {new GrammarBench(document_, *grammar_), new TankBench(document_, *tank_),
               new SpotlightsBench(document_, *spotlights_)};
    benches_->add(models_[0], tr("Grammar"));
    benches_->add(models_[1], tr("Tank"));
    benches_->add(models_[2], tr("Spotlights"));
    setCentralWidget(benches_);
    fileMenu_ = new FileMenu(document_, this);
    fileMenu_->setMindSource([this] { return rules_->mind(); });
    addMenus();

    connect(&document_, &DeskDocument::busy, benches_, &BenchSwitcher::setTask);
    connect(nursery_, &NurseryBench::released, this, [this](const Specimen& specimen) {
        benches_->open(desk_);
        desk_->release(specimen);
    });
    connect(experiments_, &ExperimentsBench::opened, this, &MainWindow::showRun);
    connect(desk_, &DeskBench::raced, this, [this](const std::vector<Walker>& walkers) {
        benches_->open(nursery_);
        nursery_->race(walkers);
    });
    connect(desk_, &DeskBench::ruleWanted, this, [this](int mind, int rule) {
        benches_->open(rules_);
        rules_->explain(mind, rule);
    });
}

/// The desk, the design and its history live outside the widgets, and go on as they were.
void MainWindow::rebuild() {
    document_.whenWritten([this] {
        const auto shown = benches_->benches().indexOf(benches_->current());
        const bool recovering = recovery_->isVisible();
        desk_->saveLayout();
        recovery_->setParent(nullptr);
        delete fileMenu_;
        delete takeCentralWidget();
        setLocale(QLocale());
        setMenuBar(new QMenuBar);
        build();
        benches_->show();
        recovery_->setVisible(recovering);
        desk_->setBare(isFullScreen());
        benches_->open(benches_->benches()[shown]);
        emit document_.design().changed();
        if (const FramePtr frame = document_.session().frame()) {
            emit document_.session().frameChanged(frame);
        }
    });
}

void MainWindow::addMenus() {
    menuBar()->addMenu(fileMenu_);
    menuBar()->addMenu(benches_->editMenu());
    for (const Bench* const bench : benches_->benches()) {
        for (QMenu* const menu : bench->menus()) {
            menuBar()->addMenu(menu);
        }
    }
    QMenu* const simulation = desk_->controls().simulationMenu();
    simulation->addAction(tr("&Type a Word"), QKeySequence("Ctrl+T"), this,
                          [this] { benches_->open(desk_); });
    menuBar()->addMenu(simulation);
    QMenu* const window = benches_->benchMenu();
    window->addSeparator();
    window->addAction(tr("&Full Screen"), QKeySequence("F11"), this, [this] {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
        desk_->setBare(isFullScreen());
    });
    appearance_.addMenusTo(window);
    menuBar()->addMenu(window);
    addHelpMenu();
}

void MainWindow::addHelpMenu() {
    QMenu* const help = menuBar()->addMenu(tr("&Help"));
    help->addAction(tr("&Tour"), QKeySequence("F1"), this, [this] {
        benches_->open(desk_);
        desk_->startTour();
    });
    help->addAction(tr("&About Morpheme"), this, [this] {
        QMessageBox::about(this, tr("About Morpheme"),
                           tr("Morpheme %1, a laboratory for evolution.\n\nThe German and Spanish "
                              "texts are model-translated.\n\n"
                              "It uses Qt Charts, so this program is under the GNU GPL, version 3.")
                               .arg(MORPHEME_VERSION));
    });
}

void MainWindow::watchDocument() {
    connect(&document_.session(), &Session::frameChanged, this, &MainWindow::showTitle);
    connect(&document_.design(), &DesignDocument::changed, this, &MainWindow::showTitle);
    connect(&document_, &DeskDocument::arrived, this, [this](const LoadedRun& loaded) {
        const auto adopt = [this, loaded] {
            if (document_.session().runNumber() > 0) {
                messages_->hide();
                benches_->open(desk_);
            }
            hasDesk_ = true;
            document_.adopt(loaded);
            FileMenu::remember(loaded.path);
            for (const auto& then : std::exchange(whenThereIsADesk_, {})) {
                then();
            }
        };
        // Starting again keeps the design, so only a long run would be missed.
        if (loaded.from == LoadedRun::From::Design && !document_.hasRunLong()) {
            adopt();
        } else {
            fileMenu_->whenSafeToLeave(adopt);
        }
    });
    connect(&document_, &DeskDocument::partRead, this,
            [this](const std::shared_ptr<const FileContents>& part, const QString& path) {
                FileMenu::remember(path);
                if (document_.session().runNumber() > 0) {
                    takePart(*part);
                } else {
                    whenThereIsADesk_.emplace_back([this, part] { takePart(*part); });
                    makeSureOfADesk();
                }
            });
    connect(
        &document_, &DeskDocument::written, this,
        [this](const QString& path, const QString& backup) {
            FileMenu::remember(path);
            showTitle();
            if (const auto& unfinished = document_.design().design().unfinished;
                !unfinished.empty() && path.endsWith(".yaml")) {
                messages_->tell(
                    tr("The letter %1 is empty or in pieces, so its drawing is not in the file.")
                        .arg(textOf({unfinished.begin()->first})));
            }
            if (!backup.isEmpty()) {
                messages_->tell(
                    tr("The old file had comments, so a copy of it is kept as %1.").arg(backup));
            }
        });
    connect(&document_, &DeskDocument::failed, this, [this](const QString& cause) {
        messages_->tell(cause);
        makeSureOfADesk();
    });
}

void MainWindow::showRun(const Subject& subject, std::uint64_t seed, double length) {
    if (const auto* const desk = dynamic_cast<const DeskSubject*>(&subject)) {
        Scenario scenario = desk->scenario;
        scenario.seed = seed;
        document_.prepare([scenario] { return scenario; });
    } else if (const auto* const incubator = dynamic_cast<const IncubatorSubject*>(&subject)) {
        document_.design().edit(tr("Watch a Run"), [&](Design& design) {
            design.nursery = incubator->settings;
            design.nursery.generations = static_cast<int>(length);
            design.nurserySeed = seed;
            for (const char32_t letter : incubator->word) {
                design.setGlyph(letter, incubator->alphabet.glyph(letter));
            }
        });
        benches_->open(nursery_);
        nursery_->teachWord(textOf(incubator->word));
    } else if (const auto* const other = dynamic_cast<const BenchSubject*>(&subject)) {
        if (ModelBench* const bench =
                takeFile({other->kind(), parseYaml(other->fileFor(seed, length), "")})) {
            bench->run();
        }
    }
}

ModelBench* MainWindow::takeFile(const BenchFile& file) {
    try {
        for (ModelBench* const bench : models_) {
            if (bench->open(file)) {
                benches_->open(bench);
                return bench;
            }
        }
    } catch (const InputError& error) {
        messages_->tell(error.what());
    }
    return nullptr;
}

void MainWindow::takePart(const FileContents& part) {
    DesignDocument& design = document_.design();
    if (const auto* const specimen = std::get_if<Specimen>(&part)) {
        benches_->open(desk_);
        desk_->release(*specimen);
    } else if (const auto* const alphabet = std::get_if<Alphabet>(&part)) {
        // Over the open letters, which the founders' words may need.
        design.edit(tr("Open an Alphabet"), [&](Design& next) {
            for (const char32_t letter : alphabet->letters()) {
                next.setGlyph(letter, alphabet->glyph(letter));
            }
        });
        benches_->open(letters_);
    } else if (const auto* const file = std::get_if<ExperimentFile>(&part)) {
        try {
            experiment_.edit(tr("Open an Experiment"),
                             [&](Experiment& next) { next = readExperiment(file->document); });
            benches_->open(experiments_);
        } catch (const InputError& error) {
            messages_->tell(error.what());
        }
    } else if (const auto* const benchFile = std::get_if<BenchFile>(&part)) {
        takeFile(*benchFile);
    } else {
        design.edit(tr("Open Rules"), [&](Design& next) {
            next.scenario.rulesOf(rules_->mind()) = std::get<RuleBook>(part);
        });
        benches_->open(rules_);
    }
    design.apply();
}

void MainWindow::watchAutosaves() {
    const Banner::Offer discard{tr("Discard"), [this] { autosaver_.dropAbandoned(); }};
    connect(&autosaver_, &Autosaver::found, this, [this, discard](const LoadedRun& loaded) {
        const auto recover = [this, loaded] {
            recovery_->show(); // the offer stands if the user cancels
            fileMenu_->whenSafeToLeave([this, loaded] {
                recovery_->hide();
                document_.adopt(loaded);
                autosaver_.dropAbandoned();
            });
        };
        const World& world = loaded.run->world();
        recovery_->tell(
            tr("Morpheme did not close properly. An autosave has “%1” at %2.")
                .arg(QString::fromStdString(world.scenario->name).left(80), clockText(world.tick)),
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
    const FramePtr& frame = document_.session().frame();
    QString name = QFileInfo(document_.path()).fileName();
    if (name.isEmpty() && frame) {
        name = tr("%1, seed %2")
                   .arg(translated(frame->scenario->name).left(80))
                   .arg(frame->scenario->seed);
    }
    setWindowTitle(name.isEmpty() ? "Morpheme[*]"
                                  : name.replace("[*]", "[*][*]") + "[*] – Morpheme");
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (leaving_) {
        QSettings().setValue("geometry", saveGeometry());
        desk_->saveLayout();
        return;
    }
    event->ignore();
    fileMenu_->whenSafeToLeave([this] {
        leaving_ = true;
        QTimer::singleShot(0, this, &QWidget::close);
    });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile));
}

void MainWindow::dropEvent(QDropEvent* event) {
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) {
            document_.read(url.toLocalFile());
        }
    }
}

} // namespace morpheme
