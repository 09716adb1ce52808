#include "widgets/scenario_gallery.h"

#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/files/disk.h"
#include "core/letters/word.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/desk_camera.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace morpheme {
namespace {

constexpr QSize pictureSize(280, 159);

QImage pictureOf(Scenario scenario, double sharpness) {
    Workers workers;
    World world = foundWorld(std::make_shared<const Scenario>(std::move(scenario)), {workers});
    advance(world, Tick{3} * ticksPerSecond, {workers});
    const Frame frame = frameOf(world);
    return deskPicture(frame, withSize(plainShotOf(frame), frame.scenario->terrain.size,
                                       static_cast<int>(3 * pictureSize.width() * sharpness)))
        .scaled(pictureSize * sharpness, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

} // namespace

ScenarioGallery::ScenarioGallery(LetterSource source, QWidget* parent)
    : QDialog(parent), source_(std::move(source)),
      word_(named(new QLineEdit, tr("Start with my word"), "myWord")), genes_(new QLabel),
      error_(new ErrorLabel("myWordError")) {
    setWindowTitle(tr("Gallery of Desks"));
    setAttribute(Qt::WA_DeleteOnClose);
    const std::vector<std::string> fromOneWord{
        "rising-flood", "slow-famine", "first-steps", "radiation", "hunted", "plague", "continent"};
    std::vector<std::string> others = shippedNames("scenarios");
    std::erase_if(
        others, [&](const std::string& name) { return std::ranges::count(fromOneWord, name) > 0; });
    std::ranges::stable_sort(others, {}, [](const std::string& name) {
        return std::pair(name != "default", name == "crowd");
    });

    word_->setPlaceholderText(tr("Type a word…"));
    word_->setFixedWidth(24 * fontMetrics().averageCharWidth());
    connect(word_, &QLineEdit::textChanged, this, &ScenarioGallery::describeWord);
    auto* const prompt = new QLabel(tr("Start with my &word:"));
    prompt->setBuddy(word_);
    genes_->setObjectName("myWordGenes");
    genes_->setForegroundRole(QPalette::PlaceholderText);
    describeWord();

    QWidget* const page =
        panel(column({plainLabel(tr("Evolution from one word"), TextStyle::Heading),
                      row({prompt, word_, genes_, {error_, 100}, {}}), cardsFor(fromOneWord, true),
                      plainLabel(tr("Other desks"), TextStyle::Heading), cardsFor(others, false)},
                     largeSpace));
    auto* const close = new QDialogButtonBox(QDialogButtonBox::Close);
    close->button(QDialogButtonBox::Close)->setAutoDefault(false);
    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(column({{scrolling(page), 1}, close}, largeSpace));
    resize((page->sizeHint() + QSize(6 * largeSpace, 10 * largeSpace))
               .boundedTo(screen()->availableSize() * 0.95));
    word_->setFocus();
}

QLayout* ScenarioGallery::cardsFor(const std::vector<std::string>& names, bool takeWord) {
    const int columns = std::clamp((screen()->availableSize().width() - 8 * largeSpace) /
                                       (pictureSize.width() + 4 * largeSpace),
                                   1, 4);
    auto* const grid = new QGridLayout;
    grid->setSpacing(2 * largeSpace);
    for (const std::string& name : names) {
        const Scenario scenario = shippedScenario(name);
        auto* const button = named(new QPushButton, translated(scenario.name), name.c_str());
        button->setIconSize(pictureSize);
        button->setFixedSize(pictureSize + QSize(12, 12));
        QWidget* const card =
            panel(column({button,
                          plainLabel(translated(scenario.name), TextStyle::Heading),
                          plainLabel(translated(scenario.watch)),
                          {}}));
        card->setFixedWidth(button->width());
        grid->addWidget(card, grid->count() / columns, grid->count() % columns);
        connect(button, &QPushButton::clicked, this,
                [this, scenario, takeWord] { choose(scenario, takeWord); });
        jobs_.start(
            [button, scenario, sharpness = devicePixelRatio()](const Jobs::Context& job) {
                if (!job.cancelled()) {
                    job.post([button, picture = pictureOf(scenario, sharpness)] {
                        button->setIcon(QPixmap::fromImage(picture));
                    });
                }
            },
            [button](const QString& cause) { button->setText(cause); });
    }
    return grid;
}

void ScenarioGallery::describeWord() {
    const bool typed = !word_->text().trimmed().isEmpty();
    genes_->setText(typed ? QString() : tr("Leave it empty for the desk's own word."));
    error_->attempt([&] {
        const Alphabet& alphabet = builtInAlphabet();
        if (typed && !parseWords(word_->text().toStdString(), alphabet).unknown.empty()) {
            genes_->setText(tr("Its new characters will come from your library, or be traced from "
                               "a font. Now pick a desk."));
        } else if (typed) {
            const Genes genes = alphabet.genesOf(parseName(word_->text().toStdString(), alphabet));
            genes_->setText(tr("Its land gene is %1 and its carnivore gene %2. Now pick one of "
                               "these four desks.")
                                .arg(locale().toString(genes[Gene::Land], 'f', 2),
                                     locale().toString(genes[Gene::Carnivore], 'f', 2)));
        }
    });
}

void ScenarioGallery::choose(Scenario scenario, bool takesWord) {
    const QString word = word_->text().trimmed();
    if (takesWord && !word.isEmpty() && !error_->attempt([&] {
            scenario.alphabet.defineAll(source_(word).letters);
            founderWordParameter(scenario).set(
                spelling(parseName(word.toStdString(), scenario.alphabet)));
        })) {
        word_->setFocus();
        return;
    }
    emit chosen(scenario);
    accept();
}

} // namespace morpheme
