#include "widgets/charts/training_player.h"

#include "widgets/charts/fitness_chart.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/walker_view.h"

#include <QAction>
#include <QCheckBox>
#include <QSlider>

namespace morpheme {
namespace {

constexpr int tourSpeed = 5;

PlotData fitnessOf(const std::vector<GenerationSummary>& summaries, const Plot::Request& request) {
    const auto columnsOf = [&](std::size_t i) {
        return std::pair(summaries[i].best, summaries[i].mean);
    };
    return fitnessChart(summaries.size(), columnsOf, TrainingPlayer::tr("Grid units"), request);
}

} // namespace

TrainingPlayer::TrainingPlayer(QWidget* parent)
    : QWidget(parent), walkerView_(new WalkerView),
      generation_(named(new QSlider(Qt::Horizontal), tr("Generation to replay"), "generation")),
      caption_(new QLabel), championOnly_(new QCheckBox(tr("Champion alone"))),
      plot_(new Plot(
          [this](const Plot::Request& request) { return fitnessOf(summaries_, request); })) {
    auto* const tour = new QAction(iconOf(Symbol::Play), tr("Play Through the Generations"), this);
    caption_->setMinimumWidth(
        fontMetrics().horizontalAdvance(tr("Generation %1 of %2").arg(888).arg(888)));
    setLayout(column({{walkerView_, 5},
                      row({buttonFor(tour), caption_, {generation_, 1}, championOnly_}),
                      {plot_, 2}}));
    refresh_.setSingleShot(true);
    rest_.setSingleShot(true);

    connect(tour, &QAction::triggered, this, &TrainingPlayer::playAll);
    connect(&refresh_, &QTimer::timeout, plot_, &Plot::refresh);
    connect(&rest_, &QTimer::timeout, this, &TrainingPlayer::moveOn);
    connect(walkerView_, &WalkerView::finished, this,
            [this] { rest_.start(touring_ ? 400 : 1500); });
    connect(championOnly_, &QCheckBox::toggled, this, &TrainingPlayer::play);
    connect(generation_, &QSlider::valueChanged, this, [this] {
        touring_ = false;
        play();
    });
}

void TrainingPlayer::begin(Medium medium, float carnivore) {
    summaries_.clear();
    medium_ = medium;
    carnivore_ = carnivore;
    rest_.stop();
}

void TrainingPlayer::add(const GenerationSummary& summary) {
    summaries_.push_back(summary);
    {
        const QSignalBlocker quiet(generation_);
        generation_->setRange(1, generations());
    }
    caption_->setText(tr("Generation %1 of %2").arg(generation_->value()).arg(generations()));
    if (summaries_.size() == 1) {
        playAll();
    }
    if (!refresh_.isActive()) {
        refresh_.start(150);
    }
}

void TrainingPlayer::playAll() {
    const QSignalBlocker quiet(generation_);
    generation_->setValue(1);
    touring_ = true;
    play();
}

/// Most is learnt early, so a tour takes ever longer steps.
void TrainingPlayer::moveOn() {
    const QSignalBlocker quiet(generation_);
    if (touring_) {
        generation_->setValue(generation_->value() * 3 / 2 + 1);
        touring_ = generation_->value() < generations();
    }
    play();
}

std::vector<Walker> TrainingPlayer::walkers() const {
    std::vector<Walker> walkers;
    if (!summaries_.empty()) {
        for (const auto& [rank, candidate] : summaries_[generation_->value() - 1].members) {
            const QString label = rank == 1 ? tr("Champion") : tr("Rank %1").arg(rank);
            walkers.push_back(
                {candidate->model, candidate->gait, medium_, label.toStdString(), carnivore_});
        }
        walkers.resize(championOnly_->isChecked() ? 1 : walkers.size());
    }
    return walkers;
}

void TrainingPlayer::play() {
    rest_.stop();
    if (!summaries_.empty()) {
        caption_->setText(tr("Generation %1 of %2").arg(generation_->value()).arg(generations()));
        plot_->setCursorAt(generation_->value());
        walkerView_->setSpeed(touring_ ? tourSpeed : 2);
        walkerView_->race(
            walkers(),
            std::max(50.0F,
                     1.05F *
                         std::ranges::max_element(summaries_, {}, &GenerationSummary::best)->best));
    }
}

} // namespace morpheme
