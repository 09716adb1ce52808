#pragma once

#include "core/runtime/frame.h"

#include <QComboBox>

namespace morpheme {

/// Chooses whom the charts are about: everyone, a species, a region, or a released word's
/// descendants.
class SubpopulationBox : public QComboBox {
    Q_OBJECT

public:
    SubpopulationBox();

    /// Offers those that the desk has now. The chosen one stays, until another desk opens.
    void showFrame(const Frame& frame);

signals:
    void chosen(const morpheme::Subpopulation& part);

private:
    std::vector<Subpopulation> parts_{{}};
    int run_ = 0;
    std::shared_ptr<const HistorySnapshot> history_;
};

} // namespace morpheme
