#pragma once

#include "core/experiment/summary.h"

namespace morpheme {

// The report's pictures, as SVG. They hold numbers only; names stay in the HTML beside them.

/// From values to pixels, with round ticks.
class ChartScale {
public:
    /// NaN is left out.
    void include(double value);
    /// Call it once all is included. Pixels may run backwards.
    void fit(double firstPixel, double lastPixel);

    double operator()(double value) const;
    std::vector<double> ticks() const;

private:
    double low_ = std::nan("");
    double high_ = std::nan("");
    double step_ = 1;
    double first_ = 0;
    double last_ = 1;
};

inline constexpr double stripWidth = 230;

std::string_view armColour(std::size_t arm);

/// A line of HTML: a dot in the arm's colour, and some plain text.
std::string legendLine(std::size_t arm, const std::string& text);

/// A mean with its interval, over the runs behind it if any are given.
std::string stripChart(const ChartScale& scale, const Interval& interval,
                       std::span<const std::pair<double, bool>> dots, std::size_t arm);
std::string stripAxis(const ChartScale& scale);

struct ChartCurve {
    enum class Style : std::uint8_t { Mean, Thin, Theory, Band };

    Style style = Style::Mean;
    std::size_t arm = 0;
    std::vector<std::pair<double, double>> points; ///< a band's go round it; NaN is left out
};

/// The titles are HTML already.
std::string lineChart(std::span<const ChartCurve> curves, std::string_view xTitle,
                      std::string_view yTitle);

/// The mean of the first `arms` treatments over time, each with its interval as a band.
std::string timeChart(const Summary& summary, std::size_t measure, std::size_t arms,
                      std::string_view xTitle, std::string_view yTitle);

} // namespace morpheme
