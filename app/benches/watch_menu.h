#pragma once

#include "editors/desk/picture_dialog.h"
#include "widgets/director.h"

#include <QElapsedTimer>
#include <QMenu>

namespace morpheme {

class DeskControls;

/// Ways to find what is worth seeing on the desk, and to show it to others.
class WatchMenu : public QMenu {
    Q_OBJECT

public:
    WatchMenu(DeskDocument& document, DeskView& view, DeskControls& controls, QWidget* parent);

    QAction* presenting() const { return present_; }

signals:
    void comparisonWanted();
    /// Something for the viewer to know; empty when it no longer holds.
    void remarked(const QString& remark);

private:
    void addMoments();
    void addNewsToPauseAt();
    void addStyleSwitch(const QString& label, const char* setting, bool DeskStyle::* shown);
    void addPictures();
    void showNext(Moment::Kind kind);
    void goTo(const Moment& moment);
    void showFrame(const FramePtr& frame);
    void openPictureDialog(PictureDialog::Kind kind);

    DeskDocument& document_;
    Session& session_;
    DeskView& view_;
    DeskControls& controls_;
    QAction* present_;
    QAction* directing_ = nullptr;
    Director director_;
    QElapsedTimer clock_;
    std::optional<Tick> promisedUntil_; ///< the hint says that something is about to happen
    std::optional<Moment> awaited_;     ///< while the desk is on its way there
    Jobs search_;
};

} // namespace morpheme
