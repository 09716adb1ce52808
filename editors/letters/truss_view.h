#pragma once

#include "core/gait/letter_load_trial.h"

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

namespace morpheme {

/// A letter as a truss: folding, or bent under a load with its forces in colour.
class TrussView : public QWidget {
    Q_OBJECT

public:
    explicit TrussView(const QString& caption, QWidget* parent = nullptr);

    /// Plays each fold in turn; with none, the letter stands still.
    void showFolds(const Glyph& glyph, std::vector<Fold> folds);
    /// `against` sets the scale of bending and colour, so that two views can be compared.
    void showResponse(const Glyph& glyph, const LetterLoad& load, const TrussResponse& response,
                      const TrussResponse& against);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString caption_;
    Glyph glyph_;
    LetterLoad load_;
    std::vector<Fold> folds_;
    Fold bend_;
    std::vector<float> forces_; ///< from -1 to 1
    QTimer timer_;
    QElapsedTimer clock_;
};

inline constexpr QRgb tensionColour = 0xd55e00;
inline constexpr QRgb compressionColour = 0x0072b2;

/// Pins and pulls, in grid units.
void paintLoad(QPainter& painter, const LetterLoad& load, const std::function<Vec2(int)>& placeOf);

} // namespace morpheme
