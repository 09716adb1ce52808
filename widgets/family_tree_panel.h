#pragma once

#include "core/gait/gait_playback.h"
#include "core/runtime/frame.h"

#include <QWidget>

class QComboBox;
class QLabel;

namespace morpheme {

class WalkerView;
class FamilyTreeView;

/// The tree of species or of words, with the picked ancestor walking beside it.
class FamilyTreePanel : public QWidget {
    Q_OBJECT

public:
    explicit FamilyTreePanel(QWidget* parent = nullptr);

    void showFrame(const FramePtr& frame);
    FamilyTreeView* view() const { return tree_; }

signals:
    void released(const morpheme::Specimen& specimen);
    void raced(const std::vector<morpheme::Walker>& walkers);

private:
    bool bySpecies() const;
    void showAncestor();
    std::optional<Walker> descendant(Medium medium) const;

    FramePtr frame_;
    std::optional<WordRecord> ancestor_;
    std::optional<Walker> walker_;
    QComboBox* kind_;
    FamilyTreeView* tree_;
    WalkerView* walkerView_;
    QLabel* about_;
    QAction* release_;
    QAction* race_;
};

} // namespace morpheme
