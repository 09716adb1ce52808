#pragma once

#include <QSlider>

namespace morpheme {

/// A horizontal slider with marks above its groove, which name themselves under the pointer. A
/// click goes to that place, as in a video player.
class MarkedSlider : public QSlider {
public:
    struct Mark {
        int value = 0;
        QString label;

        friend bool operator==(const Mark&, const Mark&) = default;
    };

    MarkedSlider();

    const std::vector<Mark>& marks() const { return marks_; }
    void setMarks(std::vector<Mark> marks);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int pixelOf(int value) const;

    std::vector<Mark> marks_;
};

} // namespace morpheme
