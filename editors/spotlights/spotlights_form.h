#pragma once

#include "editors/spotlights/spotlights_document.h"
#include <QWidget>

namespace morpheme {

class ErrorLabel;

/// Sliders for the lights and the flocks, and for the shape of the founders' sizes.
class SpotlightsForm : public QWidget {
    Q_OBJECT

public:
    explicit SpotlightsForm(SpotlightsDocument& spotlightsDocument);

private:
    QWidget* sliderFor(const char* key, const QString& label, Range range, int decimals);
    QLayout* shapeSliders();
    void set(const QString& label, const std::function<void(spotlights::Settings&)>& alter,
             bool continued);

    SpotlightsDocument& spotlights_;
    ErrorLabel* notice_;
    std::vector<std::function<void(spotlights::Settings&)>> readers_;
};

} // namespace morpheme
