#include "app/main_window.h"

#include "app/desk_bench.h"
#include "app/desk_controls.h"
#include "app/file_menu.h"
#include "core/ecology/scenario_file.h"
#include "widgets/banner.h"
#include "widgets/icons.h"
#include "widgets/labels.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QVBoxLayout>

namespace morpheme {

MainWindow::MainWindow(const QString& source, const QString& autosaveFolder)
    : autosaver_(document_.session(), autosaveFolder), bench_(new DeskBench(document_.session())),
      recovery_(new Banner), fileMenu_(new FileMenu(document_, this)) {
    setCentralWidget(new QWidget);
    auto* const layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(recovery_);
    layout->addWidget(bench_);
    recovery_->setObjectName("recovery");
    bench_->banner().setObjectName("messages");
    setWindowIcon(iconOf(Symbol::Program));
    setAcceptDrops(true);
    addMenus();
    watchDocument();
    watchAutosaves();
    if (!restoreGeometry(QSettings().value("geometry").toByteArray())) {
        resize(QSize(1600, 1000).boundedTo(screen()->availableSize()));
    }
    showTitle();
    bench_->setFocus();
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

void MainWindow::addMenus() {
    menuBar()->addMenu(fileMenu_);
    menuBar()->addMenu(bench_->controls().viewMenu());
    QMenu* const simulation = bench_->controls().simulationMenu();
    simulation->addAction(tr("&Type a Word"), tr("Ctrl+T"), bench_, [this] { bench_->setFocus(); });
    menuBar()->addMenu(simulation);
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Morpheme"), this, [this] {
        QMessageBox::about(this, tr("About Morpheme"),
                           tr("Morpheme %1, a laboratory for evolution.\n\nType a word and press "
                              "Enter. Drag the desk to pan, "
                              "scroll to zoom, and click a creature to see its needs. Blue ink "
                              "grazes and red ink hunts.\n\n"
                              "It uses Qt Charts, so this program is under the GNU GPL, version 3.")
                               .arg(MORPHEME_VERSION));
    });
}

void MainWindow::watchDocument() {
    connect(&document_, &DeskDocument::busy, bench_, &DeskBench::setTask);
    connect(&document_.session(), &Session::frameChanged, this, &MainWindow::showTitle);
    connect(&document_, &DeskDocument::arrived, this, [this](const Arrival& arrival) {
        fileMenu_->whenSafeToLeave([this, arrival] {
            if (document_.session().runNumber() > 0) {
                bench_->banner().hide();
            }
            hasDesk_ = true;
            document_.adopt(arrival);
            FileMenu::remember(arrival.path);
        });
    });
    connect(&document_, &DeskDocument::creatureRead, this,
            [this](const Specimen& specimen, const QString& path) {
                makeSureOfADesk();
                bench_->release(specimen);
                FileMenu::remember(path);
            });
    connect(
        &document_, &DeskDocument::written, this,
        [this](const QString& path, const QString& backup) {
            FileMenu::remember(path);
            showTitle();
            if (!backup.isEmpty()) {
                bench_->banner().tell(
                    tr("The old file had comments, so a copy of it is kept as %1.").arg(backup));
            }
        });
    connect(&document_, &DeskDocument::failed, this, [this](const QString& cause) {
        bench_->banner().tell(cause);
        makeSureOfADesk();
    });
}

void MainWindow::watchAutosaves() {
    const Banner::Offer discard{tr("Discard"), [this] { autosaver_.dropAbandoned(); }};
    connect(&autosaver_, &Autosaver::found, this, [this, discard](const Arrival& arrival) {
        const auto recover = [this, arrival] {
            recovery_->show(); // the offer stands if the user cancels
            fileMenu_->whenSafeToLeave([this, arrival] {
                recovery_->hide();
                document_.adopt(arrival);
                autosaver_.dropAbandoned();
            });
        };
        const World& world = arrival.run->world();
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
        bench_->banner().tell(tr("Autosave is not working. %1").arg(cause));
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
                   .arg(QString::fromStdString(frame->scenario->name).left(80))
                   .arg(frame->scenario->seed);
    }
    setWindowTitle(name.isEmpty() ? "Morpheme[*]"
                                  : name.replace("[*]", "[*][*]") + "[*] – Morpheme");
    setWindowModified(document_.isModified());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (leaving_) {
        QSettings().setValue("geometry", saveGeometry());
        bench_->saveLayout();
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
