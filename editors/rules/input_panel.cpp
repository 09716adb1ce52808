#include "editors/rules/input_panel.h"

#include "core/mind/rule_review.h"
#include "editors/rules/rule_row.h"
#include "widgets/display_names.h"
#include "widgets/gauges.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/value_slider.h"

#include <QCheckBox>
#include <QScrollArea>

namespace morpheme {

InputPanel::InputPanel(QWidget* parent)
    : QWidget(parent), live_(named(new QCheckBox(tr("Live values")),
                                   tr("Take the inputs from the selected creature"), "live")),
      degrees_(new Gauges(tr("Degrees of the states"))) {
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
                      degrees_}));
    connect(live_, &QCheckBox::clicked, this, &InputPanel::setLive);

    // A fairly hungry, slightly thirsty creature by day, with paper and coffee in sight.
    for (const auto& [input, value] : {std::pair(Input::Hunger, 0.7F),
                                       {Input::Thirst, 0.4F},
                                       {Input::Light, 1},
                                       {Input::Paper, 0.6F},
                                       {Input::Coffee, 0.5F},
                                       {Input::Odds, 0.5F},
                                       {Input::Territory, 0.5F}}) {
        inputs_[input] = value;
    }
}

void InputPanel::showRules(const RuleBook& book) {
    book_ = book;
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
    if (live_->isChecked() && frame.selected && frame.selectedInputs != inputs_) {
        take(frame.selectedInputs);
    } else if (live_->isChecked() && !frame.selected) {
        emit creatureWanted();
    }
}

void InputPanel::setInputs(const Inputs& inputs) {
    live_->setChecked(false);
    take(inputs);
}

void InputPanel::setInput(Input input, float value) {
    Inputs inputs = inputs_;
    inputs[input] = value;
    setInputs(inputs);
}

void InputPanel::setLive(bool live) {
    live_->setChecked(live);
    if (live) {
        emit creatureWanted();
    }
}

void InputPanel::take(const Inputs& inputs) {
    inputs_ = inputs;
    for (std::size_t i = 0; i < sliders_.size(); ++i) {
        sliders_[i]->setValue(inputs[i]);
    }
    const Degrees degrees = book_.judge(inputs).degrees;
    std::vector<Gauges::Gauge> gauges;
    for (std::size_t i = 0; i < degrees.size(); ++i) {
        const auto state = static_cast<State>(i);
        gauges.push_back({translated(nameOf(state)) + (winnerOf(degrees) == state ? " ◀" : ""),
                          degrees[i], stateColour(state)});
    }
    degrees_->setGauges(std::move(gauges));
    emit changed(inputs_);
}

} // namespace morpheme
