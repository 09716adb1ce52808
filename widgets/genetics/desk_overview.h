#pragma once

#include "core/runtime/frame.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace morpheme {

class DeskView;

/// A small live view of the whole desk, on which charts point out their creatures.
class DeskOverview : public QWidget {
    Q_OBJECT

public:
    /// With no `height`, it takes the room that there is.
    explicit DeskOverview(std::optional<int> height = 204);

    DeskView& view() { return *view_; }
    void showFrame(const FramePtr& frame);
    /// Null for nobody. `name` says who they are.
    void light(const QString& name, const CreatureTest& members);
    /// Its caption then tells how to light creatures up.
    void setBesideCharts(bool beside) { besideCharts_ = beside; }
    /// Once the desk has that locus.
    void colourBy(const QString& locus);

private:
    void offerColourings();
    void applyColouring();
    void showCaption();

    DeskView* view_;
    QComboBox* colouring_;
    QLabel* caption_;
    FramePtr frame_;
    QString litName_;
    QString wantedLocus_;
    bool besideCharts_ = true;
    int usual_ = -1; ///< the colouring that suits the desk
};

} // namespace morpheme
