#pragma once

#include "editors/background_runs.h"
#include "editors/desk_document.h"
#include "widgets/painting/desk_clips.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QSlider;
class QSpinBox;

namespace morpheme {

class DeskView;
class ErrorLabel;

/// Frames a picture or a clip of the desk as it was when this opened, and saves it.
class PictureDialog : public QDialog {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Png, Svg, Gif, Mp4, GifTimeLapse, Mp4TimeLapse };

    /// The session must have a frame.
    PictureDialog(DeskDocument& document, const DeskView& view, Kind kind, QWidget* parent);

protected:
    /// A drag on the preview moves the crop.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// The first in their list. Any others are creatures.
    enum class Subject : std::uint8_t { WholeDesk, View };

    void fillLists();
    void connectFields();
    Kind kind() const;
    QSize pixels() const;
    /// The creature that the crop is round, if one is chosen.
    const CreatureSnapshot* star() const;
    void chooseKind();
    void chooseSubject();
    Shot shot() const;
    Frame frameToDraw() const;
    void showPreview();
    void save(const QString& path);

    DeskDocument& document_;
    FramePtr frame_;
    SnapshotPtr snapshot_;
    DeskStyle style_;
    Box seen_;
    QComboBox* kind_;
    QComboBox* shape_;
    QSpinBox* width_;
    QSpinBox* height_;
    QComboBox* subject_;
    QSlider* closeness_;
    QCheckBox* clean_;
    QLineEdit* caption_;
    QLabel* preview_;
    ErrorLabel* notice_;
    QPushButton* save_;
    Vec2 middle_;
    bool wholeDesk_ = false;
    double previewZoom_ = 1;
    QPointF dragged_;
    BackgroundRuns filming_;
};

} // namespace morpheme
