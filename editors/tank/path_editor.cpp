#include "editors/tank/path_editor.h"

#include "core/files/disk.h"
#include "editors/tank/swimmer_draft.h"
#include "widgets/arrange.h"
#include "widgets/art/film_art.h"
#include "widgets/space_view.h"
#include "widgets/type_scale.h"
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

PathEditor::PathEditor(Draft& draft)
    : draft_(draft), view_(new SpaceView),
      points_(named(new QPlainTextEdit, tr("The path's points, one on each line"), "points")),
      notice_(new Notice("pathError")) {
    view_->setObjectName("pathView");
    auto* const shipped = named(new QComboBox, tr("Pick a path"), "paths");
    shipped->setPlaceholderText(tr("Pick a path"));
    for (const std::string& name : shippedNames("paths")) {
        shipped->addItem(name.c_str());
    }
    auto* const fresh = new QPushButton(tr("Draw a New One"));
    points_->setTabChangesFocus(true);
    points_->setFixedHeight(5 * fontMetrics().lineSpacing());
    setLayout(column({row({shipped, fresh, {}}),
                      {view_, 1},
                      plainLabel(tr("Drag a point to move it. Shift-click to add one at the end, "
                                    "or to remove one. Below are x, y and z, in body lengths."),
                                 Type::Quiet),
                      points_,
                      notice_},
                     smallSpace));

    connect(shipped, &QComboBox::textActivated, this, [this, shipped](const QString& name) {
        setPath(swimmers::readPath(readYaml(":/paths/" + name.toStdString() + ".yaml")));
        shipped->setCurrentIndex(-1);
    });
    connect(fresh, &QPushButton::clicked, this,
            [this] { setPath({.points = {{0, 0, 0}, {3, 0, 0}}}); });
    connect(view_, &SpaceView::dragged, this,
            [this](int handle, const QVector3D& place, bool continued) {
                std::vector<Point3> points = shown_.points;
                points[handle] = pointAt(place);
                redraw(points, continued);
            });
    connect(view_, &SpaceView::marked, this, &PathEditor::mark);
    connect(points_, &QPlainTextEdit::textChanged, this, &PathEditor::readText);
    connect(&draft, &Draft::changed, this, &PathEditor::showDraft);
    showDraft();
}

void PathEditor::setPath(const swimmers::Path& path, bool continued) {
    swimmers::Sheet sheet = swimmerIn(draft_.text());
    sheet.path = mended(path);
    draft_.edit(tr("Change the Path"), sheetText(sheet), continued);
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
        const Lens lens = view_->lens();
        const QVector3D last = vectorOf(points.back());
        const auto level =
            lens.viewpoint().pitch > 0.3F ? lens.onLevel(pixel, last.z()) : std::nullopt;
        points.push_back(pointAt(level.value_or(lens.placeOf(pixel, lens.nearnessOf(last)))));
    }
    redraw(points, false);
}

void PathEditor::readText() {
    const QScopedValueRollback own(typing_, true);
    notice_->attempt([&] {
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
        setPath(path, std::exchange(typed_, true));
    });
}

void PathEditor::showDraft() {
    const swimmers::Path path = swimmerIn(draft_.text()).path;
    if (std::exchange(shown_, path) == path) {
        return;
    }
    const Film film{.shots = {{.centre = path.points[0], .target = path.points[0]}},
                    .length = 2,
                    .underWater = true,
                    .path = path.points};
    if (!drawing_) {
        viewpoint_ = overview(film);
        viewpoint_.span = std::max(viewpoint_.span, 10.0F);
        viewpoint_.pitch = 0.9F;
    }
    Space space = spaceAt(film, 0);
    space.capsules.back().radius = -10; // the target marks the start
    view_->display(space, viewpoint_);
    std::vector<QVector3D> handles;
    QStringList lines;
    for (const Point3& point : path.points) {
        handles.push_back(vectorOf(point));
        lines << QString::fromStdString(numberText(point[0]) + ", " + numberText(point[1]) + ", " +
                                        numberText(point[2]));
    }
    view_->setHandles(handles.size() <= mostHandles ? handles : std::vector<QVector3D>());
    if (!typing_) {
        const QSignalBlocker quiet(points_);
        points_->setPlainText(lines.join('\n'));
        notice_->tell({});
        typed_ = false;
    }
}

} // namespace morpheme
