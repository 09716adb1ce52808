#include "editors/genetics/lesson_maker.h"

#include "core/files/yaml_reader.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/lesson_trial.h"
#include "editors/genetics/treatment_rows.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/questions.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QSpinBox>

namespace morpheme {
namespace {

/// Each desk against the first, either way, and then the first by itself.
std::vector<Lesson::Expectation> expectationsAmong(std::size_t desks) {
    std::vector<Lesson::Expectation> all;
    for (std::size_t i = 1; i < desks; ++i) {
        all.insert(all.end(), {{i, 0}, {0, i}});
    }
    all.insert(all.end(), {{.above = 0}, {.below = 0}});
    return all;
}

QStringList linesIn(const QPlainTextEdit& field) {
    auto lines = mappedTo<QStringList>(field.toPlainText().split('\n'),
                                       [](const QString& line) { return line.trimmed(); });
    lines.removeAll(QString());
    return lines;
}

} // namespace

LessonMaker::LessonMaker(DeskDocument& document, QWidget* window)
    : QDialog(window), document_(document), desks_(new TreatmentRows(document.design())),
      name_(named(new QLineEdit, tr("Title"), "lessonName")),
      question_(named(new QLineEdit, tr("Question"), "lessonQuestion")),
      choices_(named(new QPlainTextEdit, tr("Predictions to choose from"), "lessonChoices")),
      answer_(named(new QComboBox, tr("The right one"), "lessonAnswer")),
      measure_(named(new QComboBox, tr("What is measured"), "lessonMeasure")),
      expected_(named(new QComboBox, tr("What should happen"), "lessonExpected")),
      minutes_(named(new QSpinBox, tr("The length of each run"), "lessonMinutes")),
      runs_(named(new QSpinBox, tr("How many runs of each desk"), "lessonRuns")),
      explanation_(named(new QLineEdit, tr("Explanation"), "lessonExplanation")),
      next_(named(new QLineEdit, tr("What to change next"), "lessonNext")), outcome_(plainLabel()),
      notice_(new ErrorLabel("lessonError")), save_(new QPushButton(tr("Save the Lesson…"))) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Make a Lesson"));
    resize(window->size().boundedTo(QSize(56, 40) * fontMetrics().height()) * 0.95);
    outcome_->setObjectName("lessonTrial");
    outcome_->setAlignment(Qt::AlignTop);
    QScrollArea* const outcome = scrolling(outcome_);
    outcome->setFixedHeight(5 * fontMetrics().lineSpacing()); // so that the form above stays put
    auto* const tryButton = new QPushButton(tr("Try It on Ten Seeds"));
    auto* const close = new QPushButton(tr("Close"));
    tryButton->setDefault(true);
    setLayout(column({{scrolling(panel(form())), 1},
                      outcome,
                      notice_,
                      progressRow(trial_, tr("Progress of the trial")),
                      row({tryButton, save_, {}, close})},
                     largeSpace));
    connect(tryButton, &QPushButton::clicked, this,
            [this] { notice_->attempt([this] { tryIt(); }); });
    connect(save_, &QPushButton::clicked, this, [this] { notice_->attempt([this] { save(); }); });
    connect(close, &QPushButton::clicked, this, &LessonMaker::reject);
    connect(&trial_, &BackgroundRuns::failed, notice_, &ErrorLabel::tell);
    connect(desks_, &TreatmentRows::refused, notice_, &ErrorLabel::tell);
    offerChoices();
    forgetTrial();
    watchFields();
    name_->setFocus();
}

QFormLayout* LessonMaker::form() {
    choices_->setPlaceholderText(tr("One to a line"));
    choices_->setTabChangesFocus(true);
    choices_->setFixedHeight(4 * fontMetrics().height());
    explanation_->setPlaceholderText(tr("Optional. Students can read it after the run."));
    next_->setPlaceholderText(tr("Optional. Something for students to try by themselves."));
    answer_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (std::size_t i = 0; i < lessonMeasureNames.size(); ++i) {
        if (const auto measure = static_cast<LessonMeasure>(i);
            lackFor(measure, desks_->firstDesk()).empty()) {
            measure_->addItem(QString::fromStdString(titleOf(measure)), static_cast<int>(i));
        }
    }
    measure_->setCurrentIndex(measure_->findData(static_cast<int>(
        desks_->firstDesk().loci.empty() ? LessonMeasure::Population : LessonMeasure::Frequency)));
    minutes_->setRange(static_cast<int>(lessonMinutesRange.low),
                       static_cast<int>(lessonMinutesRange.high));
    minutes_->setValue(5);
    minutes_->setSuffix(' ' + tr("minutes"));
    runs_->setRange(static_cast<int>(lessonRunsRange.low), static_cast<int>(lessonRunsRange.high));
    runs_->setValue(5);
    runs_->setSuffix(' ' + tr("runs"));
    auto* const fields = new QFormLayout;
    const auto add = [&](std::initializer_list<QWidget*> some) {
        for (QWidget* const field : some) {
            fields->addRow(field->accessibleName(), field);
        }
    };
    add({name_, question_, choices_, answer_});
    fields->addRow(tr("Desks to compare"), desks_);
    add({measure_, expected_});
    fields->addRow(tr("Each desk"), row({runs_, minutes_, {}}));
    add({explanation_, next_});
    return fields;
}

/// New wording needs no new trial.
void LessonMaker::watchFields() {
    const auto edited = [this] { isUnsaved_ = true; };
    for (const QLineEdit* const field : {name_, question_, explanation_, next_}) {
        connect(field, &QLineEdit::textChanged, this, edited);
    }
    connect(choices_, &QPlainTextEdit::textChanged, this, edited);
    connect(choices_, &QPlainTextEdit::textChanged, this, &LessonMaker::offerChoices);
    connect(desks_, &TreatmentRows::changed, this, &LessonMaker::offerChoices);
    connect(desks_, &TreatmentRows::changed, this, &LessonMaker::forgetTrial);
    for (const QComboBox* const box : {measure_, expected_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &LessonMaker::forgetTrial);
    }
    for (const QSpinBox* const box : {minutes_, runs_}) {
        connect(box, &QSpinBox::valueChanged, this, &LessonMaker::forgetTrial);
    }
}

void LessonMaker::offerChoices() {
    const auto offerAnew = [](QComboBox& box, const QStringList& items) {
        box.setPlaceholderText(tr("Choose…"));
        offer(box, items, box.currentIndex() < items.size() ? box.currentIndex() : -1);
    };
    offerAnew(*answer_, linesIn(*choices_));
    const QStringList names = desks_->names();
    offerAnew(
        *expected_,
        mappedTo<QStringList>(expectationsAmong(names.size()), [&](Lesson::Expectation expected) {
            if (expected.above && expected.below) {
                return (*expected.below == 0 ? tr("Compared with “%1”, it goes up in “%2”")
                                             : tr("Compared with “%1”, it goes down in “%2”"))
                    .arg(names.front(),
                         names[static_cast<qsizetype>(std::max(*expected.above, *expected.below))]);
            }
            return (expected.above ? tr("It rises in “%1”") : tr("It falls in “%1”"))
                .arg(names.front());
        }));
}

void LessonMaker::forgetTrial() {
    trial_.cancel();
    save_->setEnabled(false);
    outcome_->setText(tr("Luck differs from student to student, so try the lesson before you save "
                         "it. A seed is the number that decides the luck."));
}

Lesson LessonMaker::lesson() const {
    const auto textIn = [](const QLineEdit* field) {
        return field->text().trimmed().toStdString();
    };
    Lesson made{
        .name = textIn(name_),
        .question = textIn(question_),
        .choices = mapped(linesIn(*choices_), &QString::toStdString),
        .answer = static_cast<std::size_t>(std::max(0, answer_->currentIndex())),
        .explanation = textIn(explanation_),
        .next = textIn(next_),
        .minutes = static_cast<float>(minutes_->value()),
        .runs = runs_->value(),
        .treatments = desks_->treatments(),
        .measures = {static_cast<LessonMeasure>(measure_->currentData().toInt())},
    };
    if (made.name.empty() || made.question.empty() || made.choices.size() < 2 ||
        made.choices.size() > mostChoices) {
        throw InputError(
            phrase("a lesson needs a title, a question, and 2 to %1 predictions to choose from",
                   std::to_string(mostChoices)));
    }
    if (answer_->currentIndex() < 0 || expected_->currentIndex() < 0) {
        throw InputError(phrase("choose the right prediction, and what should happen"));
    }
    made.expectations = {expectationsAmong(made.treatments.size())[expected_->currentIndex()]};
    // What is tried is what the students will open.
    return readLesson(parseYaml(lessonText(made), made.name));
}

void LessonMaker::tryIt() {
    const Lesson tried = lesson();
    outcome_->setText(tr("Trying the first seed…"));
    trial_.start([this, tried](const Jobs::Context& job, Execution execution, const GoOn& goOn) {
        tryLesson(tried, 10, execution, goOn, [&](const LessonTrial& soFar) {
            job.post([this, text = trialText(soFar)] {
                outcome_->setText(QString::fromStdString(text));
                save_->setEnabled(true);
            });
        });
    });
}

void LessonMaker::save() {
    const QString name = name_->text()
                             .simplified()
                             .left(60)
                             .replace(QRegularExpression(R"([\s/\\:.?*"<>|])"), "-")
                             .toLower();
    askWhereToSave(this, tr("Save the Lesson"), name + ".yaml",
                   [this, text = lessonText(lesson())](const QString& path) {
                       document_.saveFile(
                           path, [text] { return text; },
                           [this, path, alive = QPointer(this)] {
                               if (alive) {
                                   isUnsaved_ = false;
                                   notice_->remark(
                                       tr("Saved %1. Give it to your students, who open it from "
                                          "the File menu or drop it on the window.")
                                           .arg(QFileInfo(path).fileName()));
                               }
                           });
                   });
}

void LessonMaker::reject() {
    if (isUnsaved_) {
        askToGoOn(this, tr("This lesson is not saved."), tr("Discard"),
                  [this] { QDialog::reject(); });
    } else {
        QDialog::reject();
    }
}

} // namespace morpheme
