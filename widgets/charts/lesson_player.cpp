#include "widgets/charts/lesson_player.h"

#include "widgets/arrange.h"
#include "widgets/charts/fitness_chart.h"
#include "widgets/icons.h"
#include "widgets/stage_view.h"

#include <QAction>
#include <QCheckBox>
#include <QSlider>

namespace morpheme {
namespace {

constexpr int tourSpeed = 5;

PlotData fitnessOf(const std::vector<Cohort>& cohorts, const Plot::Request& request) {
    const auto figuresOf = [&](std::size_t i) {
        return std::pair(cohorts[i].best, cohorts[i].mean);
    };
    return fitnessChart(cohorts.size(), figuresOf, LessonPlayer::tr("Grid units"), request);
}

} // namespace

LessonPlayer::LessonPlayer(QWidget* parent)
    : QWidget(parent), stage_(new StageView),
      generation_(named(new QSlider(Qt::Horizontal), tr("Generation to replay"), "generation")),
      caption_(new QLabel), championOnly_(new QCheckBox(tr("Champion alone"))),
      plot_(
          new Plot([this](const Plot::Request& request) { return fitnessOf(cohorts_, request); })) {
    auto* const tour = new QAction(iconOf(Symbol::Play), tr("Play Through the Generations"), this);
    caption_->setMinimumWidth(
        fontMetrics().horizontalAdvance(tr("Generation %1 of %2").arg(888).arg(888)));
    setLayout(column({{stage_, 5},
                      row({buttonFor(tour), caption_, {generation_, 1}, championOnly_}),
                      {plot_, 2}}));
    refresh_.setSingleShot(true);
    rest_.setSingleShot(true);

    connect(tour, &QAction::triggered, this, &LessonPlayer::playAll);
    connect(&refresh_, &QTimer::timeout, plot_, &Plot::refresh);
    connect(&rest_, &QTimer::timeout, this, &LessonPlayer::moveOn);
    connect(stage_, &StageView::finished, this, [this] { rest_.start(touring_ ? 400 : 1500); });
    connect(championOnly_, &QCheckBox::toggled, this, &LessonPlayer::play);
    connect(generation_, &QSlider::valueChanged, this, [this] {
        touring_ = false;
        play();
    });
}

void LessonPlayer::begin(Medium medium, float carnivore) {
    cohorts_.clear();
    medium_ = medium;
    carnivore_ = carnivore;
    rest_.stop();
}

void LessonPlayer::add(const Cohort& cohort) {
    cohorts_.push_back(cohort);
    {
        const QSignalBlocker quiet(generation_);
        generation_->setRange(1, generations());
    }
    caption_->setText(tr("Generation %1 of %2").arg(generation_->value()).arg(generations()));
    if (cohorts_.size() == 1) {
        playAll();
    }
    if (!refresh_.isActive()) {
        refresh_.start(150);
    }
}

void LessonPlayer::playAll() {
    const QSignalBlocker quiet(generation_);
    generation_->setValue(1);
    touring_ = true;
    play();
}

/// Most is learnt early, so a tour takes ever longer steps.
void LessonPlayer::moveOn() {
    const QSignalBlocker quiet(generation_);
    if (touring_) {
        generation_->setValue(generation_->value() * 3 / 2 + 1);
        touring_ = generation_->value() < generations();
    }
    play();
}

std::vector<Walker> LessonPlayer::walkers() const {
    std::vector<Walker> walkers;
    if (!cohorts_.empty()) {
        for (const auto& [rank, candidate] : cohorts_[generation_->value() - 1].members) {
            const QString label = rank == 1 ? tr("Champion") : tr("Rank %1").arg(rank);
            walkers.push_back(
                {candidate->rig, candidate->gait, medium_, label.toStdString(), carnivore_});
        }
        walkers.resize(championOnly_->isChecked() ? 1 : walkers.size());
    }
    return walkers;
}

void LessonPlayer::play() {
    rest_.stop();
    if (!cohorts_.empty()) {
        caption_->setText(tr("Generation %1 of %2").arg(generation_->value()).arg(generations()));
        plot_->setCursorAt(generation_->value());
        stage_->setSpeed(touring_ ? tourSpeed : 2);
        stage_->race(
            walkers(),
            std::max(50.0F, 1.05F * std::ranges::max_element(cohorts_, {}, &Cohort::best)->best));
    }
}

} // namespace morpheme
