#pragma once

#include "core/swimmers/path.h"
#include "editors/text_document.h"
#include "editors/text_fields.h"
#include "widgets/painting/scene_3d.h"
#include <QWidget>

class QPlainTextEdit;

namespace morpheme {

class ErrorLabel;
class Scene3DView;

/// Draws and edits the path of a swimmer's draft, in 3D and as text.
class PathEditor : public QWidget {
    Q_OBJECT

public:
    explicit PathEditor(TextDocument& draft);

    /// Throws an InputError.
    void setPath(const swimmers::Path& path, bool continued = false);
    /// The same, once a path that the user drew would not be lost.
    void replacePath(const swimmers::Path& path);

private:
    void showDraft();
    void mark(int handle, const QPointF& pixel);
    void readText();
    /// The view keeps its place, and the path loses its name.
    void redraw(std::vector<Point3> points, bool continued);

    TextDocument& draft_;
    swimmers::Path shown_;
    Scene3DView* view_;
    QPlainTextEdit* points_;
    ErrorLabel* notice_;
    Viewpoint viewpoint_;
    bool drawing_ = false;
    bool typing_ = false;
    bool showing_ = false;
    TypingStep step_;
};

} // namespace morpheme
