#pragma once

#include <QWidget>

class QActionGroup;
class QComboBox;
class QMenu;

namespace morpheme {

class DeskView;
class Session;

/// The actions that drive and view the desk, as buttons and as menus.
class DeskControls : public QWidget {
    Q_OBJECT

public:
    DeskControls(Session& session, DeskView& view, QWidget* parent = nullptr);

    QMenu* simulationMenu() const { return simulation_; }
    QMenu* viewMenu() const { return viewing_; }
    QAction* pauseAction() const { return pause_; }
    /// For another bench; it stays in step with this one's.
    QComboBox* newSpeedBox();
    void setNormalSpeed();

signals:
    void speedChosen();

private:
    void addSimulationActions();
    void addViewActions();
    void addStyleActions();
    void addLocusColourings(QMenu* colours, QActionGroup* group);
    void showPaused(bool paused);
    void skip(int seconds);

    Session& session_;
    DeskView& view_;
    QMenu* simulation_;
    QMenu* viewing_;
    QComboBox* speed_;
    QAction* pause_ = nullptr;
    bool paused_ = false;
};

} // namespace morpheme
