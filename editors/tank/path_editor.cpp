#include "editors/tank/path_editor.h"

#include "core/files/disk.h"
#include "editors/tank/swimmer_text.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/animation_scene.h"
#include "widgets/scene_3d_view.h"
#include "widgets/text_style.h"
#include <QComboBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScopedValueRollback>

namespace morpheme {
namespace {

constexpr std::size_t mostHandles = 300;

Point3 pointAt(const QVector3D& place) {
    Point3 point{};
    for (int axis = 0; axis < 3; ++axis) {
        point[axis] = swimmers::clamped(std::round(place[axis] * 100) / 100, swimmers::pathRange);
    }
    return point;
}

} // namespace

PathEditor::PathEditor(TextDocument& draft)
    : draft_(draft), view_(new Scene3DView),
      points_(named(new QPlainTextEdit, tr("The path's points, one on each line"), "points")),
      notice_(new ErrorLabel("pathError")) {
    view_->setObjectName("pathView");
    auto* const shipped = named(new QComboBox, tr("Pick a path"), "paths");
    shipped->setPlaceholderText(tr("Pick a path"));
    for (const std::string& name : shippedNames("paths")) {
        shipped->addItem(name.c_str());
    }
    auto* const fresh = new QPushButton(tr("Draw a New One"));
    points_->setTabChangesFocus(true);
    points_->setUndoRedoEnabled(false);
    points_->setFixedHeight(5 * fontMetrics().lineSpacing());
    setLayout(column({row({shipped, fresh, {}}),
                      {view_, 1},
                      plainLabel(tr("Drag a point to move it. Shift-click to add one at the end, "
                                    "or to remove one. Below are x, y and z, in body lengths."),
                                 TextStyle::Quiet),
                      points_,
                      notice_},
                     smallSpace));

    connect(shipped, &QComboBox::textActivated, this, [this, shipped](const QString& name) {
        replacePath(swimmers::readPath(readYaml(":/paths/" + name.toStdString() + ".yaml")));
        shipped->setCurrentIndex(-1);
    });
    connect(fresh, &QPushButton::clicked, this,
            [this] { replacePath({.points = {{0, 0, 0}, {3, 0, 0}}}); });
    connect(view_, &Scene3DView::dragged, this,
            [this](int handle, const QVector3D& place, bool continued) {
                std::vector<Point3> points = shown_.points;
                points[handle] = pointAt(place);
                redraw(points, continued);
            });
    connect(view_, &Scene3DView::marked, this, &PathEditor::mark);
    connect(points_, &QPlainTextEdit::textChanged, this, &PathEditor::readText);
    connect(&draft, &TextDocument::changed, this, &PathEditor::showDraft);
    showDraft();
}

void PathEditor::setPath(const swimmers::Path& path, bool continued) {
    swimmers::SwimmerFile file = swimmerIn(draft_.text());
    file.path = mended(path);
    draft_.edit(tr("Change the Path"), fileText(file), continued);
}

void PathEditor::replacePath(const swimmers::Path& path) {
    // A path loses its name once it is changed.
    draft_.whenSafeToReplace([this, path] { setPath(path); },
                             [this](const std::string& stored) {
                                 return draft_.entries().all().isEmpty() &&
                                        (!shown_.name.empty() || swimmerIn(stored).path == shown_);
                             });
}

void PathEditor::redraw(std::vector<Point3> points, bool continued) {
    const QScopedValueRollback still(drawing_, true);
    notice_->attempt([&] { setPath({.points = std::move(points)}, continued); });
}

void PathEditor::mark(int handle, const QPointF& pixel) {
    std::vector<Point3> points = shown_.points;
    if (handle >= 0) {
        points.erase(points.begin() + handle);
    } else {
        // On the level of the last point, unless that is seen edge on.
        const Projection projection = view_->projection();
        const QVector3D last = vectorOf(points.back());
        const auto level = projection.viewpoint().pitch > 0.3F ? projection.onLevel(pixel, last.z())
                                                               : std::nullopt;
        points.push_back(
            pointAt(level.value_or(projection.placeOf(pixel, projection.nearnessOf(last)))));
    }
    redraw(points, false);
}

void PathEditor::readText() {
    if (showing_) {
        markRefused(*points_, false);
        return;
    }
    const QScopedValueRollback own(typing_, true);
    const bool accepted = notice_->attempt([&] {
        swimmers::Path path;
        int number = 0;
        for (const QString& line : points_->toPlainText().split('\n')) {
            const QStringList words =
                line.split(QRegularExpression("[\\s,;]+"), Qt::SkipEmptyParts);
            locating({tr("Line %1").arg(++number).toStdString()}, [&] {
                if (words.size() == 3) {
                    std::ranges::transform(
                        words, path.points.emplace_back().begin(), [](const QString& word) {
                            return static_cast<float>(
                                parseWithin(word.toStdString(), swimmers::pathRange));
                        });
                } else if (!words.isEmpty()) {
                    throw InputError(tr("give three numbers, such as 1.5, 0, -2").toStdString());
                }
            });
        }
        setPath(path, step_.continues());
    });
    markRefused(*points_, !accepted);
}

void PathEditor::showDraft() {
    const swimmers::Path path = swimmerIn(draft_.text()).path;
    if (std::exchange(shown_, path) == path) {
        return;
    }
    const Animation animation{.shots = {{.centre = path.points[0], .target = path.points[0]}},
                              .length = 2,
                              .underWater = true,
                              .path = path.points};
    if (!drawing_) {
        viewpoint_ = overview(animation);
        viewpoint_.span = std::max(viewpoint_.span, 10.0F);
        viewpoint_.pitch = 0.9F;
    }
    Scene3D scene = sceneAt(animation, 0);
    scene.capsules.back().radius = -10; // the target marks the start
    view_->display(scene, viewpoint_);
    std::vector<QVector3D> handles;
    QStringList lines;
    for (const Point3& point : path.points) {
        handles.push_back(vectorOf(point));
        lines << QString::fromStdString(numberText(point[0]) + ", " + numberText(point[1]) + ", " +
                                        numberText(point[2]));
    }
    view_->setHandles(handles.size() <= mostHandles ? handles : std::vector<QVector3D>());
    if (!typing_) {
        const QScopedValueRollback quiet(showing_, true);
        replaceText(*points_, lines.join('\n'));
        notice_->tell({});
        step_.end();
    }
}

} // namespace morpheme
