#include "editors/genetics/class_dialog.h"

#include "core/files/text_encoding.h"
#include "core/lessons/class_report.h"
#include "widgets/charts/plot.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/genetics/result_charts.h"
#include "widgets/layouts.h"
#include "widgets/painting/pdf_pages.h"
#include "widgets/text_table.h"

#include <QDropEvent>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTabWidget>

namespace morpheme {

ClassDialog::ClassDialog(DeskDocument& document, QWidget* window)
    : QDialog(window), document_(document), title_(plainLabel({}, TextStyle::Title)),
      summary_(plainLabel()), tabs_(new QTabWidget),
      plot_(new Plot(
          [this](const Plot::Request& /*request*/) { return ResultCharts::wholeClass(*all_); })),
      votes_(newTextTable(tr("Predictions"), "classVotes")),
      table_(newTextTable(tr("Students"), "classTable")),
      problems_(named(new QPlainTextEdit, tr("Files that do not count"), "classProblems")),
      notice_(new ErrorLabel("classError")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("The Class's Results"));
    setAcceptDrops(true);
    resize(window->size() * 0.9);
    summary_->setObjectName("classSummary");
    problems_->setReadOnly(true);
    plot_->setAcceptDrops(false);
    tabs_->addTab(plot_, tr("Chart"));
    tabs_->addTab(votes_, tr("Predictions"));
    tabs_->addTab(table_, tr("Students and Answers"));
    tabs_->addTab(problems_, tr("Files That Do Not Count"));
    setLayout(column({title_, summary_, notice_, {tabs_, 1}, addButtons()}, largeSpace));
    showResults();
}

QLayout* ClassDialog::addButtons() {
    const auto button = [this](const QString& text, auto then) {
        auto* const made = new QPushButton(text);
        made->setAutoDefault(false);
        connect(made, &QPushButton::clicked, this, then);
        return made;
    };
    needResults_ = {
        button(tr("Save the Report…"),
               [this] {
                   save("class.pdf", [all = all_, language = locale().name().left(2).toStdString()](
                                         const std::string& path) {
                       return pageBytesFor(path, classReportOf(*all, language));
                   });
               }),
        button(tr("Save the Table…"), [this] {
            save("class.csv", [all = all_](const std::string& /*path*/) { return classCsv(*all); });
        })};
    const auto take = [this](const QStringList& paths) { gather(paths); };
    return row({button(tr("Add a Folder…"),
                       [=, this] { askForFolder(this, tr("The Folder of Results"), take); }),
                button(tr("Add Files…"), [=, this] { askForFiles(this, tr("Results"), take); }),
                {},
                needResults_[0],
                needResults_[1],
                button(tr("Close"), [this] { accept(); })});
}

void ClassDialog::save(const QString& name,
                       const std::function<std::string(const std::string&)>& bytes) {
    askWhereToSave(this, windowTitle(), name, [this, bytes](const QString& path) {
        document_.exportFile(path, [=] { return bytes(pathBytes(path)); });
    });
}

void ClassDialog::gather(const QStringList& paths) {
    const std::vector<std::string> before = paths_;
    std::ranges::transform(paths, std::back_inserter(paths_), pathBytes);
    reading_.start(
        [this, wanted = paths_](const Jobs::Context& job) {
            job.post([this, all = std::make_shared<const ClassResults>(gatherResults(wanted))] {
                all_ = all;
                showResults();
            });
        },
        [this, before](const QString& cause) {
            paths_ = before;
            notice_->tell(sentenceOf(cause));
        });
}

void ClassDialog::showResults() {
    const ClassResults& all = *all_;
    const bool any = !all.results.empty();
    for (QPushButton* const button : needResults_) {
        button->setEnabled(any);
    }
    const auto problems = mappedTo<QStringList>(all.problems, QString::fromStdString);
    problems_->setPlainText(problems.join('\n'));
    tabs_->setTabVisible(tabs_->indexOf(problems_), !problems.empty());
    notice_->tell(
        problems.empty()
            ? QString()
            : tr("Files that do not count: %1. The last tab names them.").arg(problems.size()));
    title_->setText(any ? QString::fromStdString(all.any().lessonName) : windowTitle());
    summary_->setText(
        any ? mappedTo<QStringList>(all.summary(), QString::fromStdString).join(' ')
            : tr("Drop the files that your students handed in here, or their folder."));
    plot_->reset();
    plot_->refresh();
    if (any) {
        showRows(*votes_, predictionTableOf(all));
        showRows(*table_, classTableOf(all));
    }
}

void ClassDialog::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!pathsIn(*event).empty());
}

void ClassDialog::dropEvent(QDropEvent* event) {
    gather(pathsIn(*event));
}

} // namespace morpheme
