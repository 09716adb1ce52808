#include "editors/spotlights/spotlights_form.h"

#include "editors/parameter_form.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"
#include "widgets/value_slider.h"
#include <QSlider>

namespace morpheme {

using spotlights::Settings;

SpotlightsForm::SpotlightsForm(SpotlightsDocument& spotlightsDocument)
    : spotlights_(spotlightsDocument), notice_(new ErrorLabel("boardError")) {
    const auto heading = [](const QString& text) { return plainLabel(text, TextStyle::Heading); };
    setLayout(
        column({heading(tr("Green light and prey")),
                sliderFor("green.intensity", tr("Intensity"), {0.1, 200}, 1),
                sliderFor("green.angle", tr("Angle"), {1, 60}, 1),
                sliderFor("prey.count", tr("Flock"), {1, spotlights::largestFlock}, 0),
                sliderFor("prey.flight", tr("Flight"), {0, 2}, 2),
                heading(tr("Red light and predators")),
                sliderFor("red.intensity", tr("Intensity"), {0.1, 200}, 1),
                sliderFor("red.angle", tr("Angle"), {1, 60}, 1),
                sliderFor("predators.count", tr("Flock"), {1, spotlights::largestFlock}, 0),
                heading(tr("Sizes of the founders")),
                plainLabel(tr("How common each is, from small to large. Start again to see it."),
                           TextStyle::Quiet),
                shapeSliders(),
                notice_,
                {}},
               smallSpace));
    const auto simulation = [this] {
        Settings settings = spotlights_.file().settings;
        for (const auto& read : readers_) {
            read(settings);
        }
    };
    connect(&spotlightsDocument, &TextDocument::changed, this, simulation);
    simulation();
}

void SpotlightsForm::set(const QString& label, const std::function<void(Settings&)>& alter,
                         bool continued) {
    notice_->attempt([&] { spotlights_.change(tr("Set %1").arg(label), alter, continued); });
}

QWidget* SpotlightsForm::sliderFor(const char* key, const QString& label, Range range,
                                   int decimals) {
    auto* const slider = new ValueSlider(label, range, (std::string("slider:") + key).c_str());
    slider->setDigits(6, decimals);
    connect(slider, &ValueSlider::changed, this, [=, this](float value, bool continued) {
        set(
            label,
            [&](Settings& settings) {
                setField(parametersOf(settings), key, fixedText(value, decimals));
            },
            continued);
    });
    readers_.emplace_back([=](Settings& settings) {
        const Parameters table = parametersOf(settings);
        slider->setValue(parseNumber(std::ranges::find(table, key, &Parameter::key)->get()));
    });
    return slider;
}

QLayout* SpotlightsForm::shapeSliders() {
    QBoxLayout* const bands = row({});
    for (int band = 0; band < spotlights::sizeBands; ++band) {
        const QString name = translated(labelFor("band_" + std::to_string(band + 1)));
        auto* const slider = named(new QSlider(Qt::Vertical), name);
        slider->setRange(0, 20);
        slider->setFixedHeight(5 * fontMetrics().height());
        passWheelOn(slider);
        auto* const size = new QLabel;
        QBoxLayout* const stack = column({slider, size});
        stack->setAlignment(slider, Qt::AlignHCenter);
        size->setAlignment(Qt::AlignHCenter);
        bands->addLayout(stack);
        connect(slider, &QSlider::valueChanged, this, [=, this](int height) {
            set(
                name,
                [&](Settings& settings) { settings.shape[band] = static_cast<float>(height) / 20; },
                slider->isSliderDown());
        });
        readers_.emplace_back([=](Settings& settings) {
            const QSignalBlocker quiet(slider);
            slider->setValue(qRound(20 * settings.shape[band]));
            size->setText(QString("%L1").arg(std::lerp(settings.smallest, settings.largest,
                                                       (band + 0.5) / spotlights::sizeBands),
                                             0, 'f', 2));
        });
    }
    return bands;
}

} // namespace morpheme
