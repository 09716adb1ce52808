#include "core/experiment/report_charts.h"

#include "core/base/geometry.h"
#include "core/experiment/html.h"

namespace morpheme {
namespace {

using Attributes = std::initializer_list<std::pair<std::string_view, double>>;

std::string element(std::string_view name, Attributes numbers, std::string_view others,
                    std::string_view content = {}) {
    std::string text = "<" + std::string(name);
    for (const auto& [key, value] : numbers) {
        text.append(" ").append(key).append("=\"").append(fixedText(value, 1)).append("\"");
    }
    return text.append(" ")
        .append(others)
        .append(">")
        .append(content)
        .append("</")
        .append(name)
        .append(">");
}

std::string line(double x1, double y1, double x2, double y2, std::string_view look) {
    return element("line", {{"x1", x1}, {"y1", y1}, {"x2", x2}, {"y2", y2}}, look);
}

std::string label(double x, double y, std::string_view anchor, std::string_view text) {
    return element("text", {{"x", x}, {"y", y}}, "text-anchor=\"" + std::string(anchor) + '"',
                   text);
}

std::string picture(double width, double height, std::size_t arm, const std::string& content) {
    return element("svg", {{"width", width}, {"height", height}},
                   R"(role="img" viewBox="0 0 )" + fixedText(width, 0) + " " +
                       fixedText(height, 0) + "\" color=\"" + std::string(armColour(arm)) + '"',
                   content);
}

std::string tickText(double value) {
    return numberText(std::round(value * 1e9) / 1e9 + 0.0);
}

std::string curveOf(const ChartCurve& curve, const ChartScale& x, const ChartScale& y) {
    constexpr std::array<std::string_view, 4> classes{"mean", "thin", "theory", "band"};
    std::string look = "color=\"" + std::string(armColour(curve.arm)) + "\" class=\"" +
                       std::string(classes[static_cast<std::size_t>(curve.style)]) + "\" points=\"";
    for (const auto& [across, up] : curve.points) {
        look += std::isnan(up) ? "" : fixedText(x(across), 1) + "," + fixedText(y(up), 1) + " ";
    }
    return element(curve.style == ChartCurve::Style::Band ? "polygon" : "polyline", {}, look + '"');
}

} // namespace

void ChartScale::include(double value) {
    low_ = std::fmin(low_, value);
    high_ = std::fmax(high_, value);
}

void ChartScale::fit(double firstPixel, double lastPixel) {
    first_ = firstPixel;
    last_ = lastPixel;
    if (!(high_ - low_ > 1e-9 * std::max(1.0, std::abs(low_)))) {
        low_ = std::isnan(low_) ? 0 : low_ - 0.5;
        high_ = low_ + 1;
    }
    const double least = (high_ - low_) / std::max(2.0, std::abs(last_ - first_) / 55);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    step_ = decade;
    for (const double factor : {2, 5, 10}) {
        step_ = step_ < least ? factor * decade : step_;
    }
    low_ = std::floor(low_ / step_) * step_;
    high_ = std::ceil(high_ / step_) * step_;
}

double ChartScale::operator()(double value) const {
    return std::lerp(first_, last_, (value - low_) / (high_ - low_));
}

std::vector<double> ChartScale::ticks() const {
    std::vector<double> ticks(std::lround((high_ - low_) / step_) + 1);
    for (std::size_t i = 0; i < ticks.size(); ++i) {
        ticks[i] = low_ + step_ * static_cast<double>(i);
    }
    return ticks;
}

std::string_view armColour(std::size_t arm) {
    // Grey for the control, and then Okabe and Ito's palette.
    constexpr std::array<std::string_view, 6> colours{"#0072b2", "#d55e00", "#009e73",
                                                      "#cc79a7", "#e69f00", "#56b4e9"};
    return arm == 0 ? "#666666" : colours[(arm - 1) % colours.size()];
}

std::string stripChart(const ChartScale& scale, const Interval& interval,
                       std::span<const std::pair<double, bool>> dots, std::size_t arm) {
    constexpr double height = 32;
    std::string content;
    for (const double tick : scale.ticks()) {
        content += line(scale(tick), 0, scale(tick), height,
                        std::abs(tick) < 1e-12 ? "class=\"zero\"" : "class=\"grid\"");
    }
    for (std::size_t i = 0; i < dots.size(); ++i) {
        const double x = scale(dots[i].first);
        const double y = 5 + (height - 10) * fraction(0.618F * static_cast<float>(i));
        content += dots[i].second
                       ? line(x - 3, y - 3, x + 3, y + 3, "class=\"dead\"") +
                             line(x - 3, y + 3, x + 3, y - 3, "class=\"dead\"")
                       : element("circle", {{"cx", x}, {"cy", y}, {"r", 2.5}}, "class=\"run\"");
    }
    if (!std::isnan(interval.low)) {
        content += line(scale(interval.low), height / 2, scale(interval.high), height / 2,
                        "class=\"mean\"");
    }
    if (!std::isnan(interval.mean)) {
        content += element("circle", {{"cx", scale(interval.mean)}, {"cy", height / 2}, {"r", 4.5}},
                           "class=\"centre\"");
    }
    return picture(stripWidth, height, arm, content);
}

std::string stripAxis(const ChartScale& scale) {
    std::string content;
    for (const double tick : scale.ticks()) {
        content += label(scale(tick), 12, "middle", tickText(tick));
    }
    return picture(stripWidth, 16, 0, content);
}

std::string timeChart(const Summary& summary, std::size_t measure, std::size_t arms,
                      std::string_view xTitle, std::string_view yTitle) {
    std::vector<ChartCurve> curves;
    for (std::size_t arm = 0; arm < arms; ++arm) {
        const std::vector<Estimate>& series = summary.arms[arm].findings[measure].series;
        ChartCurve band{ChartCurve::Style::Band, arm};
        ChartCurve mean{ChartCurve::Style::Mean, arm};
        for (std::size_t i = 0; i < std::min(series.size(), summary.times.size()); ++i) {
            const Interval interval = series[i].interval();
            mean.points.emplace_back(summary.times[i], interval.mean);
            // Where all runs are alike the band narrows to their line.
            band.points.emplace_back(summary.times[i], std::fmax(interval.high, interval.mean));
            band.points.emplace(band.points.begin(), summary.times[i],
                                std::fmin(interval.low, interval.mean));
        }
        curves.insert(curves.end(), {band, mean});
    }
    return lineChart(curves, xTitle, yTitle);
}

std::string legendLine(std::size_t arm, const std::string& text) {
    return "<span style=\"color: " + std::string(armColour(arm)) + "\">●</span> " + escaped(text) +
           "<br>";
}

std::string lineChart(std::span<const ChartCurve> curves, std::string_view xTitle,
                      std::string_view yTitle) {
    constexpr double left = 70;
    constexpr double right = 880;
    constexpr double top = 10;
    constexpr double bottom = 250;
    ChartScale x;
    ChartScale y;
    for (const ChartCurve& curve : curves) {
        for (const auto& [across, up] : curve.points) {
            x.include(across);
            y.include(up);
        }
    }
    x.fit(left, right);
    y.fit(bottom, top);
    std::string content = label((left + right) / 2, bottom + 38, "middle", xTitle) +
                          element("g", {}, "transform=\"rotate(-90)\"",
                                  label(-(top + bottom) / 2, 16, "middle", yTitle));
    for (const double tick : x.ticks()) {
        content += line(x(tick), top, x(tick), bottom, "class=\"grid\"") +
                   label(x(tick), bottom + 18, "middle", tickText(tick));
    }
    for (const double tick : y.ticks()) {
        content += line(left, y(tick), right, y(tick), "class=\"grid\"") +
                   label(left - 8, y(tick) + 4, "end", tickText(tick));
    }
    for (const ChartCurve& curve : curves) {
        content += curveOf(curve, x, y);
    }
    return picture(right + 20, bottom + 46, 0, content);
}

} // namespace morpheme
