#include "editors/genetics/lesson_panel.h"

#include "core/experiment/summary.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/questions.h"

#include <QButtonGroup>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRadioButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSpinBox>
#include <QTimer>

namespace morpheme {
namespace {

/// A radio button's own text cannot wrap, so this stands beside it and passes clicks on.
class ChoiceLabel final : public QLabel {
public:
    ChoiceLabel(const QString& text, QRadioButton* button) : button_(button) {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
        setText(text);
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { button_->click(); }

private:
    QRadioButton* button_;
};

QPlainTextEdit* notesField(const QString& name) {
    auto* const field = named(new QPlainTextEdit, name);
    field->setPlaceholderText(name);
    field->setTabChangesFocus(true);
    field->setFixedHeight(3 * field->fontMetrics().height() + 2 * smallSpace);
    return field;
}

} // namespace

LessonPanel::LessonPanel(LessonDocument& document)
    : document_(document), title_(plainLabel({}, TextStyle::Title)), question_(plainLabel()),
      desks_(plainLabel({}, TextStyle::Quiet)), choices_(column({})),
      prediction_(new QButtonGroup(this)), reason_(notesField(tr("Why do you think so?"))),
      seed_(named(new QSpinBox, tr("Another seed gives other luck. Your name gives you your own."),
                  "lessonSeed")),
      run_(new QPushButton(tr("Run the Lesson"))),
      prompt_(plainLabel(tr("Choose a prediction first."), TextStyle::Quiet)),
      verdict_(plainLabel()), findings_(plainLabel()), method_(plainLabel({}, TextStyle::Quiet)),
      explanation_(plainLabel()), next_(plainLabel()),
      explain_(new QPushButton(tr("Show the Explanation"))),
      conclusion_(notesField(tr("What did you find?"))),
      name_(named(new QLineEdit, tr("Your name"), "student")),
      handIn_(new QPushButton(tr("Hand In…"))), notice_(new ErrorLabel("handInError")) {
    auto* const close = new QAction(iconOf(Symbol::Close), tr("Close the Lesson"), this);
    auto* const worksheet = new QPushButton(tr("Save the Worksheet…"));
    auto* const afresh = new QPushButton(tr("Start Afresh"));
    afresh->setToolTip(tr("Open this lesson again with no name, answers or result"));
    afresh->setAutoDefault(true);
    seed_->setRange(1, 999'999);
    seed_->setPrefix(tr("Seed") + ' ');
    passWheelOn(seed_);
    run_->setAutoDefault(true);
    worksheet->setAutoDefault(true);
    name_->setPlaceholderText(tr("Your name, which gives you luck of your own"));
    handIn_->setToolTip(
        tr("Save your result and your answers as one small file, for your teacher"));
    findings_->setObjectName("lessonFindings");
    verdict_->setObjectName("lessonVerdict");
    result_ = resultPart();
    leftAnswers_ = leftAnswersPart();
    page_ = scrolling(panel(column({leftAnswers_,
                                    name_,
                                    question_,
                                    desks_,
                                    plainLabel(tr("1. Predict"), TextStyle::Heading),
                                    choices_,
                                    reason_,
                                    plainLabel(tr("2. Run"), TextStyle::Heading),
                                    row({run_, seed_, {}}),
                                    prompt_,
                                    progressRow(document.runs(), tr("Progress of the lesson")),
                                    result_,
                                    {}},
                                   smallSpace)));
    setLayout(column({row({{title_, 1}, buttonFor(close)}, smallSpace),
                      {page_, 1},
                      column({notice_, row({afresh, {worksheet, 1}, handIn_})}, smallSpace)}));
    layout()->setSpacing(0);

    connect(close, &QAction::triggered, this, &LessonPanel::closeLesson);
    connect(afresh, &QPushButton::clicked, &document, &LessonDocument::startAfresh);
    connect(worksheet, &QPushButton::clicked, this, &LessonPanel::worksheetAsked);
    connect(run_, &QPushButton::clicked, &document, &LessonDocument::run);
    connect(prediction_, &QButtonGroup::idToggled, this, &LessonPanel::keepWork);
    connect(seed_, &QSpinBox::valueChanged, this, &LessonPanel::keepWork);
    const auto takeOwnSeed = [this] {
        if (!filling_ && !name_->text().trimmed().isEmpty()) {
            seed_->setValue(static_cast<int>(seedOfStudent(name_->text().toStdString())));
        }
    };
    connect(name_, &QLineEdit::textChanged, this, takeOwnSeed);
    connect(name_, &QLineEdit::textChanged, this, &LessonPanel::keepWork);
    connect(handIn_, &QPushButton::clicked, this, [=, this] {
        if (!notice_->attempt([this] { emit handedIn(document_.resultToHandIn()); })) {
            takeOwnSeed(); // for the run that the message may ask for
        }
    });
    for (const QPlainTextEdit* const notes : {reason_, conclusion_}) {
        connect(notes, &QPlainTextEdit::textChanged, this, &LessonPanel::keepWork);
    }
    connect(&document.runs(), &BackgroundRuns::progressed, this, [this] {
        run_->setEnabled(prediction_->checkedId() >= 0 && !document_.runs().isRunning());
    });
    connect(&document, &LessonDocument::opened, this, &LessonPanel::showLesson);
    connect(&document, &LessonDocument::resultsChanged, this, &LessonPanel::showResult);
    showLesson();
}

/// The student says what they found before they are told what it means.
QWidget* LessonPanel::resultPart() {
    nextStep_ = panel(column(
        {plainLabel(tr("4. Change something"), TextStyle::Heading), next_,
         plainLabel(tr("Then run the lesson again, and your desk is drawn beside the others."),
                    TextStyle::Quiet)}));
    explained_ = panel(column({verdict_, explanation_, nextStep_}));
    auto* const exact = new QPushButton(tr("Exact Figures"));
    exact->setCheckable(true);
    method_->setObjectName("lessonFigures");
    method_->hide();
    connect(exact, &QPushButton::toggled, method_, &QWidget::setVisible);
    explain_->setAutoDefault(true);
    connect(explain_, &QPushButton::clicked, this, [this] {
        setExplained(true);
        scrollTo(conclusion_);
    });
    return panel(column({plainLabel(tr("3. Read the result"), TextStyle::Heading), findings_,
                         method_, conclusion_, row({explain_, {}, exact}), explained_}));
}

void LessonPanel::setExplained(bool explained) {
    explained_->setVisible(explained);
    explain_->setHidden(explained);
}

void LessonPanel::scrollTo(const QWidget* part) {
    QTimer::singleShot(50, this, [this, part] { // once it has its new size
        page_->verticalScrollBar()->setValue(part->mapTo(page_->widget(), QPoint()).y() -
                                             smallSpace);
    });
}

QWidget* LessonPanel::leftAnswersPart() {
    auto* const take = new QPushButton(tr("They Are Mine"));
    auto* const drop = new QPushButton(tr("Delete Them"));
    connect(take, &QPushButton::clicked, this, [this] { document_.clearLeftAnswers(true); });
    connect(drop, &QPushButton::clicked, this, [this] { document_.clearLeftAnswers(false); });
    return panel(column({plainLabel(tr("An earlier version of Morpheme kept someone's answers to "
                                       "this lesson on this computer."),
                                    TextStyle::Quiet),
                         row({take, drop, {}})}));
}

void LessonPanel::closeLesson() {
    if (document_.hasWork()) {
        askToGoOn(this,
                  tr("Closing the lesson takes your answers and its result out of this world."),
                  tr("Close the Lesson"), [this] { document_.close(); });
    } else {
        document_.close();
    }
}

void LessonPanel::showLesson() {
    const auto& lesson = document_.lesson();
    if (!lesson) {
        return;
    }
    const StudentWork& work = document_.work();
    filling_ = true;
    leftAnswers_->setVisible(document_.hasLeftAnswers());
    title_->setText(local(lesson->name));
    question_->setText(local(lesson->question));
    const auto desks =
        mappedTo<QStringList>(lesson->treatments, [this](const Lesson::Treatment& treatment) {
            const auto settings =
                mappedTo<QStringList>(treatment.settings, [](const std::string& setting) {
                    const std::size_t sign = setting.find('=');
                    return settingLabel(setting.substr(0, sign)) + ": " +
                           localFigures(setting.substr(sign + 1));
                });
            return local(treatment.name) +
                   (settings.empty() ? "" : " (" + settings.join("; ") + ")");
        });
    desks_->setVisible(desks.size() > 1);
    desks_->setText(tr("The desks: %1. You will watch the first.").arg(desks.join(" · ")));
    for (const QAbstractButton* const old : prediction_->buttons()) {
        delete old->parentWidget();
    }
    for (int i = 0; const std::string& choice : lesson->choices) {
        auto* const button = new QRadioButton;
        button->setAccessibleName(local(choice));
        button->setObjectName(QString("prediction%1").arg(i + 1));
        button->setChecked(work.prediction == i);
        prediction_->addButton(button, i++);
        choices_->addWidget(panel(row({button, {new ChoiceLabel(local(choice), button), 1}})));
    }
    chainTabs(*page_->widget());
    setFocusProxy(prediction_->button(0));
    reason_->setPlainText(QString::fromStdString(work.reason));
    conclusion_->setPlainText(QString::fromStdString(work.conclusion));
    name_->setText(QString::fromStdString(work.name));
    seed_->setValue(static_cast<int>(work.seed));
    setExplained(!work.conclusion.empty());
    filling_ = false;
    keepWork();
    showResult();
}

QString LessonPanel::local(const std::string& text) const {
    return QString::fromStdString(document_.lesson()->local(text));
}

void LessonPanel::keepWork() {
    if (filling_) {
        return;
    }
    const int chosen = prediction_->checkedId();
    run_->setEnabled(chosen >= 0 && !document_.runs().isRunning());
    prompt_->setHidden(chosen >= 0);
    document_.setWork({name_->text().toStdString(),
                       chosen < 0 ? std::nullopt : std::optional<std::size_t>(chosen),
                       reason_->toPlainText().toStdString(),
                       conclusion_->toPlainText().toStdString(),
                       static_cast<std::uint64_t>(seed_->value())});
}

void LessonPanel::showResult() {
    const bool finished = document_.isFinished();
    result_->setVisible(finished);
    handIn_->setEnabled(finished);
    notice_->tell({});
    if (!document_.results()->empty()) { // a prediction is made before the result
        for (QAbstractButton* const button : prediction_->buttons()) {
            button->setEnabled(button->isChecked());
        }
    }
    if (!finished) {
        return;
    }
    const Lesson& lesson = *document_.lesson();
    const LessonResult result = resultOf(lesson, *document_.results());
    auto lines = mappedTo<QStringList>(result.findings, [&](const LessonFinding& finding) {
        const QString label = QString::fromStdString(finding.label);
        const QString measured = localFigures(intervalText(finding.measured, finding.isChange));
        return std::isnan(finding.theory)
                   ? label + ": " + measured + '.'
                   : tr("%1: %2. Theory gives %3.")
                         .arg(label, measured, localFigures(theoryText(finding)));
    });
    verdict_->setText(QString::fromStdString(result.verdict) + ' ' +
                      (document_.work().prediction == lesson.answer
                           ? tr("You predicted what theory does.")
                           : tr("Theory predicts otherwise than you did: %1")
                                 .arg(local(lesson.choices[lesson.answer]))));
    findings_->setText(QString::fromStdString(result.story));
    method_->setText(lines.join('\n') + '\n' + QString::fromStdString(result.method));
    nextStep_->setHidden(lesson.next.empty());
    explanation_->setText(local(lesson.explanation));
    next_->setText(local(lesson.next));
    scrollTo(run_);
}

} // namespace morpheme
