#pragma once

#include "core/swimmers/path.h"
#include "editors/draft.h"
#include "widgets/art/space.h"
#include <QWidget>

class QPlainTextEdit;

namespace morpheme {

class Notice;
class SpaceView;

/// Draws and edits the path of a swimmer's draft, in 3D and as text.
class PathEditor : public QWidget {
    Q_OBJECT

public:
    explicit PathEditor(Draft& draft);

    /// Throws an InputError.
    void setPath(const swimmers::Path& path, bool continued = false);

private:
    void showDraft();
    void mark(int handle, const QPointF& pixel);
    void readText();
    /// The view keeps its place, and the path loses its name.
    void redraw(std::vector<Point3> points, bool continued);

    Draft& draft_;
    swimmers::Path shown_;
    SpaceView* view_;
    QPlainTextEdit* points_;
    Notice* notice_;
    Viewpoint viewpoint_;
    bool drawing_ = false;
    bool typing_ = false;
    bool typed_ = false;
};

} // namespace morpheme
