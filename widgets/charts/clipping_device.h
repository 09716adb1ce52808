#pragma once

#include <QPaintDevice>

#include <memory>

class QPainter;

namespace morpheme {

/// Passes drawing on to a painter, cut to the bounds of the clip. Qt's SVG writer ignores a clip,
/// and so do some readers of SVG.
class ClippingDevice final : public QPaintDevice {
public:
    explicit ClippingDevice(QPainter& target);
    ~ClippingDevice() override;

    QPaintEngine* paintEngine() const override { return engine_.get(); }

protected:
    int metric(PaintDeviceMetric which) const override;

private:
    const QPaintDevice& target_;
    std::unique_ptr<QPaintEngine> engine_;
};

} // namespace morpheme
