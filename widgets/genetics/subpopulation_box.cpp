#include "widgets/genetics/subpopulation_box.h"

#include "widgets/charts/time_chart.h"
#include "widgets/layouts.h"

#include <QAbstractItemView>

namespace morpheme {

SubpopulationBox::SubpopulationBox() {
    named(this, tr("Whom the charts are about"), "subpopulation");
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(16);
    setMaxVisibleItems(30);
    view()->setMinimumWidth(40 * fontMetrics().averageCharWidth());
    connect(this, &QComboBox::activated, this, [this](int index) { emit chosen(parts_[index]); });
}

void SubpopulationBox::showFrame(const Frame& frame) {
    using enum Subpopulation::Kind;
    if (view()->isVisible() || std::exchange(history_, frame.history) == frame.history) {
        return;
    }
    const Subpopulation before = parts_[std::max(0, currentIndex())];
    const Subpopulation kept =
        std::exchange(run_, frame.run) == frame.run ? before : Subpopulation();
    parts_ = {{}};
    for (const std::string& word : frame.releasedWords) {
        parts_.push_back({Descendants, 0, word});
    }
    for (const auto& region : frame.scenario->regions) {
        parts_.push_back({Region, 0, region.name});
    }
    const auto firstSpecies = std::ssize(parts_);
    for (const Headcount& count : frame.sample.largest) {
        parts_.push_back({Species, count.species});
    }
    std::ranges::sort(std::span(parts_).subspan(firstSpecies), {}, &Subpopulation::species);
    const auto index = std::ranges::find(parts_, kept) - parts_.begin();
    if (index == std::ssize(parts_)) {
        parts_.push_back(kept);
    }
    auto labels = mappedTo<QStringList>(
        parts_, [&](const Subpopulation& part) { return labelOf(part, frame); });
    offer(*this, labels, static_cast<int>(index));
    if (kept != before) {
        emit chosen(kept);
    }
}

} // namespace morpheme
