#include "app/benches/experiments_bench.h"

#include "core/files/disk.h"
#include "editors/experiments/experiment_form.h"
#include "editors/experiments/results_view.h"
#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"
#include "widgets/questions.h"

#include <QDesktopServices>
#include <QDir>
#include <QFileDialog>
#include <QMenu>
#include <QProgressBar>
#include <QScrollArea>
#include <QSettings>
#include <QStandardPaths>
#include <QUrl>

namespace morpheme {
namespace {

QString resultsRoot() {
    return QSettings()
        .value("results",
               QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Morpheme")
        .toString();
}

} // namespace

ExperimentsBench::ExperimentsBench(DeskDocument& desk, ExperimentDocument& draft, SweepJob& job)
    : FileBench(desk, draft), desk_(desk), draft_(draft), job_(job),
      progress_(named(new QProgressBar, tr("Progress"))), status_(plainLabel()),
      notice_(new ErrorLabel("sweepError")) {
    QMenu* const menu = addMenu(new QMenu(tr("E&xperiment"), this));
    QLayout* const files = addFileActions(menu);
    menu->addSeparator();
    QLayout* const controls = addRunActions(menu);
    results_ = new ResultsView(openRun_, openReport_);
    status_->setObjectName("sweepStatus");
    status_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(row({{column({files, {scrolling(new ExperimentForm(draft)), 1}}), 2},
                   {column({controls, notice_, {results_, 1}}), 3}},
                  largeSpace));
    layout()->setSpacing(2 * largeSpace);

    connect(&draft, &ExperimentDocument::changed, this, &ExperimentsBench::showJob);
    connect(&job, &SweepJob::changed, this, &ExperimentsBench::showJob);
    connect(&job, &SweepJob::progressed, this, &ExperimentsBench::showProgress);
    connect(&job, &SweepJob::failed, this, [this](const QString& cause) { notice_->tell(cause); });
    showJob();
}

void ExperimentsBench::take(const std::function<Experiment()>& read, const QString& path) {
    replaceWith(path, [this, read] {
        draft_.edit(tr("Open an Experiment"), [&](Experiment& experiment) { experiment = read(); });
    });
}

void ExperimentsBench::whenSafeToQuit(const Then& then) {
    if (!job_.isRunning()) {
        FileBench::whenSafeToQuit(then);
        return;
    }
    emit wanted();
    askToGoOn(this,
              tr("The experiment is still running. Its finished runs are kept, and Run goes on "
                 "from them. Quit now?"),
              tr("Quit"), [this, then] { FileBench::whenSafeToQuit(then); });
}

QLayout* ExperimentsBench::addFileActions(QMenu* menu) {
    QMenu* const shipped = menu->addMenu(tr("Shipped &Experiments"));
    for (const std::string& name : shippedNames("experiments")) {
        shipped
            ->addAction(translated(loadExperiment(name).name), this,
                        [this, name] { take([name] { return loadExperiment(name); }, {}); })
            ->setObjectName(name.c_str());
    }
    QToolButton* const chooser = menuButton(shipped);
    setFocusProxy(chooser);
    QAction* const open = menu->addAction(tr("&Open…"), this, [this] {
        askWhatToOpen(this, tr("Open an Experiment"),
                      [this](const QString& path) { desk_.read(path); });
    });
    QAction* const save = menu->addAction(tr("&Save…"), this, [this] { FileBench::save(true); });
    menu->addAction(tr("Choose Where Results &Go…"), this, [this] {
        auto* const dialog = new QFileDialog(this, tr("Where Results Go"), resultsRoot());
        dialog->setAttribute(Qt::WA_DeleteOnClose);
        dialog->setFileMode(QFileDialog::Directory);
        connect(dialog, &QFileDialog::fileSelected, this,
                [](const QString& path) { QSettings().setValue("results", path); });
        dialog->open();
    });
    return row({chooser,
                {},
                buttonFor(open, Qt::ToolButtonTextOnly),
                buttonFor(save, Qt::ToolButtonTextOnly)});
}

QLayout* ExperimentsBench::addRunActions(QMenu* menu) {
    run_ = menu->addAction(tr("&Run"), QKeySequence("Ctrl+R"), this, [this] {
        finishTyping();
        notice_->tell({});
        desk_.session().setPaused(true); // the runs need every core
        job_.start(draft_.experiment(), resultsRoot());
        showProgress(0, -1);
    });
    pause_ = menu->addAction(QString(), QKeySequence("Ctrl+Shift+R"), this,
                             [this] { job_.setPaused(!job_.isPaused()); });
    cancel_ = menu->addAction(tr("&Cancel"), QKeySequence::Cancel, &job_, &SweepJob::cancel);
    openRun_ = menu->addAction(tr("&Watch the Selected Run"), QKeySequence("Ctrl+D"), this, [this] {
        const SweepPlan& plan = *job_.news()->plan;
        const int index = *results_->currentRun();
        emit opened(*plan.arms()[plan.armOf(index)].subject, plan.seedOf(index),
                    plan.experiment().length);
    });
    const auto opener = [this](const char* name) {
        return [this, name] {
            if (const QString path = job_.news()->folder + name;
                !QDesktopServices::openUrl(QUrl::fromLocalFile(path))) {
                notice_->tell(tr("No program could open %1.").arg(path));
            }
        };
    };
    openReport_ = menu->addAction(tr("Open the Repor&t"), this, opener("/report.html"));
    openFolder_ = menu->addAction(tr("Open the &Folder of Tables"), this, opener(""));
    progress_->setRange(0, 1000);
    return row({buttonFor(run_, Qt::ToolButtonTextOnly),
                buttonFor(pause_, Qt::ToolButtonTextOnly),
                buttonFor(cancel_, Qt::ToolButtonTextOnly),
                {progress_, 1},
                {status_, 1}});
}

void ExperimentsBench::showProgress(double share, double secondsLeft) {
    progress_->setValue(static_cast<int>(share * progress_->maximum()));
    progress_->setFormat(
        secondsLeft < 0
            ? "%p%"
            : "%p%, " +
                  tr("about %1 left").arg(clockText(ticksIn(static_cast<float>(secondsLeft)))));
}

void ExperimentsBench::showJob() {
    const auto& news = job_.news();
    const bool running = job_.isRunning();
    if (news) {
        results_->showNews(news);
    }
    run_->setEnabled(!running);
    pause_->setEnabled(running);
    pause_->setText(running && job_.isPaused() ? tr("Res&ume") : tr("&Pause"));
    cancel_->setEnabled(running);
    openRun_->setEnabled(results_->currentRun().has_value());
    openReport_->setEnabled(news && !running);
    openFolder_->setEnabled(news != nullptr);
    progress_->setVisible(running);

    const bool current =
        news && experimentText(news->plan->experiment()) == experimentText(draft_.experiment());
    QString text = tr("%1 runs to make.").arg(draft_.runCount());
    if (news && (current || running)) {
        text = tr("%1 of %2 runs finished.").arg(news->summary.runs).arg(news->plan->runCount());
        text += news->summary.failed > 0 ? ' ' + tr("Failed: %1.").arg(news->summary.failed) : "";
        text += running
                    ? ""
                    : ' ' + tr("The tables are in %1").arg(QDir::toNativeSeparators(news->folder));
    } else if (news) {
        text += ' ' + tr("The results below are from before the form changed.");
    }
    status_->setText(text);
}

} // namespace morpheme
