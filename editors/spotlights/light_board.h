#pragma once

#include "editors/spotlights/playbill.h"
#include <QWidget>

namespace morpheme {

class Notice;

/// Sliders for the lights and the flocks, and for the shape of the founders' sizes.
class LightBoard : public QWidget {
    Q_OBJECT

public:
    explicit LightBoard(Playbill& playbill);

private:
    QWidget* sliderFor(const char* key, const QString& label, Range range, int decimals);
    QLayout* shapeSliders();
    void set(const QString& label, const std::function<void(spotlights::Settings&)>& alter,
             bool continued);

    Playbill& playbill_;
    Notice* notice_;
    std::vector<std::function<void(spotlights::Settings&)>> readers_;
};

} // namespace morpheme
