#pragma once

#include "core/base/film.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include <memory>

class QCheckBox;
class QComboBox;
class QSlider;

namespace morpheme {

class SpaceView;

using FilmPtr = std::shared_ptr<const Film>;

/// Plays a film over and over in the 3D view.
class FilmPlayer : public QWidget {
    Q_OBJECT

public:
    explicit FilmPlayer(QWidget* parent = nullptr);

    void play(FilmPtr film);
    const FilmPtr& film() const { return film_; }
    SpaceView& view() const { return *view_; }
    QAction* playAction() const { return playing_; }
    void setFollowing(bool following);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void setClock();
    void showMoment();

    FilmPtr film_;
    double moment_ = 0;
    SpaceView* view_;
    QAction* playing_;
    QSlider* position_;
    QComboBox* speed_;
    QCheckBox* following_;
    QTimer timer_;
    QElapsedTimer clock_;
};

} // namespace morpheme
