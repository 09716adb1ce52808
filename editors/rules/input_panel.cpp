#include "editors/rules/input_panel.h"

#include "core/mind/rule_review.h"
#include "editors/rules/rule_row.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/value_slider.h"

#include <QCheckBox>
#include <QLabel>
#include <QScrollArea>

namespace morpheme {

InputPanel::InputPanel(QWidget* parent)
    : QWidget(parent), live_(named(new QCheckBox(tr("Live values")),
                                   tr("Take the inputs from the selected creature"), "live")),
      degrees_(new Gauges(tr("Degrees of the states"))),
      leaning_(plainLabel({}, TextStyle::Quiet)) {
    leaning_->setObjectName("leaning");
    degrees_->setObjectName("degrees");
    QBoxLayout* const list = column({});
    list->setSpacing(1);
    list->setContentsMargins(0, 0, 4, 0);
    const QStringList labels = inputLabels();
    for (int i = 0; i < labels.size(); ++i) {
        list->addWidget(sliders_[i] =
                            new ValueSlider(labels[i], {}, std::string(inputNames[i]).c_str()));
        connect(sliders_[i], &ValueSlider::changed, this,
                [this, i](float value) { setInput(static_cast<Input>(i), value); });
    }
    list->addStretch();
    setLayout(column({plainLabel(tr("Inputs"), TextStyle::Heading),
                      live_,
                      {scrolling(panel(list)), 1},
                      plainLabel(tr("Degrees"), TextStyle::Heading),
                      degrees_,
                      leaning_}));
    connect(live_, &QCheckBox::clicked, this, &InputPanel::setLive);

    // A fairly hungry, slightly thirsty creature by day, with paper and coffee in sight.
    for (const auto& [input, value] : {std::pair<Input, float>(Need::Hunger, 0.7F),
                                       {Need::Thirst, 0.4F},
                                       {Sense::Light, 1},
                                       {Sense::Paper, 0.6F},
                                       {Sense::Coffee, 0.5F},
                                       {Sense::Odds, 0.5F},
                                       {Sense::Territory, 0.5F}}) {
        inputs_[input] = value;
    }
}

void InputPanel::showRules(const RuleBook& book) {
    book_ = std::make_shared<const RuleBook>(book);
    const std::vector<Input> used = inputsOf(book);
    for (std::size_t i = 0; i < sliders_.size(); ++i) {
        sliders_[i]->setVisible(std::ranges::binary_search(used, static_cast<Input>(i)));
    }
    take(inputs_);
}

void InputPanel::showFrame(const Frame& frame) {
    live_->setText(frame.selected ? tr("Live values of %1")
                                        .arg(fontMetrics()
                                                 .elidedText(textOf(frame.selected->word()),
                                                             Qt::ElideRight, 80)
                                                 .replace("&", "&&"))
                                  : tr("Live values"));
    if (live_->isChecked() && frame.selected &&
        (frame.selectedInputs != inputs_ || frame.selectedDisposition != disposition_ ||
         *frame.selectedRules != *rules())) {
        own_ = frame.selectedRules;
        disposition_ = frame.selectedDisposition;
        take(frame.selectedInputs);
    } else if (live_->isChecked() && !frame.selected) {
        emit creatureWanted();
    }
}

void InputPanel::setInputs(const Inputs& inputs) {
    live_->setChecked(false);
    disposition_ = {};
    own_.reset();
    take(inputs);
}

void InputPanel::setInput(Input input, float value) {
    Inputs inputs = inputs_;
    inputs[input] = value;
    setInputs(inputs);
}

void InputPanel::setLive(bool live) {
    live_->setChecked(live);
    live ? emit creatureWanted() : setInputs(inputs_);
}

void InputPanel::take(const Inputs& inputs) {
    inputs_ = inputs;
    for (std::size_t i = 0; i < sliders_.size(); ++i) {
        sliders_[i]->setValue(inputs[i]);
    }
    const Degrees degrees = rules()->judge(inputs).degrees;
    const Degrees tasted = pullsOf(degrees, disposition_.tastes, std::nullopt, 0);
    const Degrees pulls =
        pullsOf(degrees, disposition_.tastes, disposition_.current, disposition_.inertia);
    std::vector<Gauges::Gauge> gauges;
    for (std::size_t i = 0; i < pulls.size(); ++i) {
        const auto state = static_cast<State>(i);
        gauges.push_back({translated(nameOf(state)) + (winnerOf(pulls) == state ? " ◀" : ""),
                          pulls[i],
                          stateColour(state),
                          {},
                          pulls[i] - tasted[i]});
    }
    degrees_->setGauges(std::move(gauges));
    const std::optional<State> winner = winnerOf(pulls);
    leaning_->setVisible(disposition_.current.has_value());
    leaning_->setMinimumHeight(3 * fontMetrics().lineSpacing()); // or the bars would jump
    leaning_->setAlignment(Qt::AlignTop);
    leaning_->setText(
        winner
            ? tr("For %1, the rules give %L2, times %L3 for its temperament, plus %L4 of inertia.")
                  .arg(translated(nameOf(*winner)))
                  .arg(degrees[*winner], 0, 'f', 2)
                  .arg(disposition_.tastes[*winner], 0, 'f', 2)
                  .arg(pulls[*winner] - tasted[*winner], 0, 'f', 2)
            : QString());
    emit changed(inputs_);
}

} // namespace morpheme
