#include "editors/desk/picture_dialog.h"

#include "widgets/desk_legend.h"
#include "widgets/desk_view.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/qt_conversions.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPointer>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>

namespace morpheme {
namespace {

constexpr QSize previewSize(460, 460);
constexpr std::array<QSize, 5> usualSizes{
    {{640, 640}, {1080, 1080}, {1280, 720}, {1920, 1080}, {1080, 1920}}};
constexpr std::array fileNames{"desk.png", "desk.svg",       "desk.gif",
                               "desk.mp4", "time-lapse.gif", "time-lapse.mp4"};

// The slider halves the longer side of the crop in so many steps.
constexpr double stepsToHalve = 10;

float spanAt(int closeness) {
    return static_cast<float>(std::exp2(-closeness / stepsToHalve));
}

int closenessOf(float span) {
    return qRound(-stepsToHalve * std::log2(span));
}

/// Of those who bear the word that was last released, the one with most room round it. Null for
/// nobody.
const CreatureSnapshot* clearestOfLatestWord(const Frame& frame) {
    constexpr int mostTried = 100;
    const CreatureSnapshot* clearest = nullptr;
    float most = 0;
    int tried = 0;
    for (const CreatureSnapshot& shown : frame.creatures) {
        if (shown.releases == 0 || frame.releasedWords.empty() ||
            spelling(shown.phenotype->genome.word) != frame.releasedWords.back() ||
            ++tried > mostTried) {
            continue;
        }
        float room = largestDesk;
        for (const CreatureSnapshot& other : frame.creatures) {
            room =
                &other == &shown ? room : std::min(room, distance(other.position, shown.position));
        }
        clearest = room >= most ? &shown : clearest;
        most = std::max(most, room);
    }
    return clearest;
}

} // namespace

PictureDialog::PictureDialog(DeskDocument& document, const DeskView& view, Kind kind,
                             QWidget* parent)
    : QDialog(parent), document_(document), frame_(document.session().frame()),
      style_(view.deskStyle()), seen_(view.seen()),
      kind_(named(new QComboBox, tr("What to make"), "pictureKind")),
      shape_(named(new QComboBox, tr("Size"), "pictureSize")),
      width_(named(new QSpinBox, tr("Width in pixels"), "pictureWidth")),
      height_(named(new QSpinBox, tr("Height in pixels"), "pictureHeight")),
      subject_(named(new QComboBox, tr("What it shows"), "pictureSubject")),
      closeness_(named(new QSlider(Qt::Horizontal), tr("How close"), "closeness")),
      clean_(new QCheckBox(tr("Clean, with no legend or marks"))),
      caption_(named(new QLineEdit, tr("Caption"), "caption")),
      preview_(named(new QLabel, tr("Drag to move the crop"), "preview")),
      notice_(new ErrorLabel("pictureError")), save_(new QPushButton(tr("Save…"))) {
    setWindowTitle(tr("Picture or Clip"));
    setAttribute(Qt::WA_DeleteOnClose);
    fillLists();
    kind_->setCurrentIndex(static_cast<int>(kind));
    shape_->setCurrentIndex(kind == Kind::Png ? 3 : 0);
    subject_->setCurrentIndex(subject_->count() - 1);
    clean_->setChecked(true);
    caption_->setMaxLength(longestCaption);
    preview_->setFixedSize(previewSize);
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setCursor(Qt::OpenHandCursor);
    preview_->installEventFilter(this);
    save_->setDefault(true);
    save_->setObjectName("savePicture");

    auto* const form = new QFormLayout;
    form->addRow(kind_->accessibleName(), kind_);
    form->addRow(shape_->accessibleName(), shape_);
    form->addRow(QString(), row({width_, new QLabel("×"), height_, {}}));
    form->addRow(subject_->accessibleName(), subject_);
    form->addRow(closeness_->accessibleName(), closeness_);
    form->addRow(caption_->accessibleName(), caption_);
    form->addRow(QString(), clean_);
    auto* const close = new QPushButton(tr("Close"));
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    setLayout(row(
        {preview_, column({form,
                           plainLabel(tr("Drag the picture to move the crop. A clip shows the next "
                                         "eight seconds, even if the desk is paused."),
                                      TextStyle::Quiet),
                           notice_,
                           {},
                           progressRow(filming_, tr("Progress of the clip")),
                           row({{}, close, save_})},
                          smallSpace)},
        largeSpace));
    width_->setValue(usualSizes[shape_->currentIndex()].width());
    height_->setValue(usualSizes[shape_->currentIndex()].height());
    connectFields();
    chooseSubject();
    chooseKind();
    document.session().takeSnapshot([this, alive = QPointer(this)](const SnapshotPtr& snapshot) {
        if (alive) {
            snapshot_ = snapshot;
            chooseKind();
        }
    });
}

void PictureDialog::fillLists() {
    kind_->addItems({tr("A picture (PNG)"), tr("A drawing (SVG)"), tr("A clip (GIF)"),
                     tr("A clip (MP4)"), tr("A time-lapse of the run (GIF)"),
                     tr("A time-lapse of the run (MP4)")});
    shape_->addItems(
        {tr("Square"), tr("Square, large"), tr("Wide"), tr("Wide, large"), tr("Tall")});
    shape_->setPlaceholderText(tr("Your own"));
    subject_->addItems({tr("The whole desk"), tr("What is in view")});
    if (frame_->selected) {
        subject_->addItem(tr("The selected %1").arg(textOf(frame_->selected->word())),
                          qlonglong{frame_->selected->id});
    }
    if (const CreatureSnapshot* const own = clearestOfLatestWord(*frame_)) {
        subject_->addItem(tr("Your word, %1").arg(textOf(own->phenotype->genome.word)),
                          qlonglong{own->id});
    }
    for (QSpinBox* const side : {width_, height_}) {
        side->setRange(static_cast<int>(pictureSideRange.low),
                       static_cast<int>(pictureSideRange.high));
        side->setKeyboardTracking(false);
    }
    const Vec2 desk = frame_->scenario->terrain.size;
    closeness_->setRange(closenessOf(std::max({desk.x, desk.y, 100.0F})), closenessOf(25));
}

void PictureDialog::connectFields() {
    connect(kind_, &QComboBox::activated, this, [this] {
        if (kind() >= Kind::GifTimeLapse) { // nobody stays in one place for a whole run
            subject_->setCurrentIndex(static_cast<int>(Subject::WholeDesk));
            chooseSubject();
        }
        chooseKind();
    });
    connect(shape_, &QComboBox::activated, this, [this](int index) {
        width_->setValue(usualSizes[index].width());
        height_->setValue(usualSizes[index].height());
    });
    for (const QSpinBox* const side : {width_, height_}) {
        connect(side, &QSpinBox::valueChanged, this, [this] {
            const auto* const usual = std::ranges::find(usualSizes, pixels());
            shape_->setCurrentIndex(
                usual == usualSizes.end() ? -1 : static_cast<int>(usual - usualSizes.begin()));
            showPreview();
        });
    }
    connect(subject_, &QComboBox::activated, this, &PictureDialog::chooseSubject);
    connect(closeness_, &QSlider::valueChanged, this, [this] {
        wholeDesk_ = false;
        showPreview();
    });
    connect(clean_, &QCheckBox::toggled, this, &PictureDialog::showPreview);
    connect(caption_, &QLineEdit::textChanged, this, &PictureDialog::showPreview);
    connect(save_, &QPushButton::clicked, this, [this] {
        QString name = fileNames[kind_->currentIndex()];
        if (const CreatureSnapshot* const one = star()) {
            name.replace("desk", textOf(one->phenotype->genome.word).toLower());
        }
        askWhereToSave(this, windowTitle(), name, [this](const QString& path) { save(path); });
    });
    connect(&filming_, &BackgroundRuns::progressed, this,
            [this] { save_->setEnabled(!filming_.isRunning()); });
    connect(&filming_, &BackgroundRuns::failed, notice_, &ErrorLabel::tell);
}

PictureDialog::Kind PictureDialog::kind() const {
    return static_cast<Kind>(kind_->currentIndex());
}

QSize PictureDialog::pixels() const {
    return {width_->value(), height_->value()};
}

const CreatureSnapshot* PictureDialog::star() const {
    return frame_->find(subject_->currentData().toLongLong());
}

void PictureDialog::chooseKind() {
    const bool moves = kind() >= Kind::Gif;
    for (QSpinBox* const side : {width_, height_}) {
        side->setMaximum(moves ? longestClipSide : static_cast<int>(pictureSideRange.high));
    }
    const bool possible = notice_->attempt([this] {
        if (kind() == Kind::Mp4 || kind() == Kind::Mp4TimeLapse) {
            requireFfmpeg();
        }
    });
    save_->setEnabled(possible && (snapshot_ || !moves) && !filming_.isRunning());
}

void PictureDialog::chooseSubject() {
    constexpr float roundOne = 22; // as far as it can walk in a clip
    const auto subject = static_cast<Subject>(subject_->currentIndex());
    Box part = subject == Subject::View ? seen_ : Box{{}, frame_->scenario->terrain.size};
    if (const CreatureSnapshot* const one = star()) {
        part = Box::around(one->position, one->phenotype->model->body.radius + roundOne);
    }
    const Vec2 size = part.high - part.low;
    const auto longer = static_cast<float>(std::max(width_->value(), height_->value()));
    const Vec2 spans{size.x * longer / static_cast<float>(width_->value()),
                     size.y * longer / static_cast<float>(height_->value())};
    middle_ = (part.low + part.high) / 2;
    closeness_->setValue(closenessOf(subject == Subject::View ? std::min(spans.x, spans.y)
                                                              : std::max(spans.x, spans.y)));
    wholeDesk_ = subject == Subject::WholeDesk;
    showPreview();
}

Shot PictureDialog::shot() const {
    Shot shot{.size = pixels(), .style = style_, .caption = caption_->text().simplified()};
    if (!wholeDesk_) {
        const Vec2 half = vectorOf(QPointF(width_->value(), height_->value()) /
                                   std::max(width_->value(), height_->value())) *
                          (spanAt(closeness_->value()) / 2);
        shot.crop = {middle_ - half, middle_ + half};
    }
    if (clean_->isChecked()) {
        shot.style = {.colouring = style_.colouring,
                      .gene = style_.gene,
                      .locus = style_.locus,
                      .night = style_.night};
    } else {
        shot.overlay = [style = shot.style](QPainter& painter, const QRectF& room,
                                            const Frame& frame) {
            paintLegend(painter, room, frame, style);
        };
    }
    return shot;
}

Frame PictureDialog::frameToDraw() const {
    Frame frame = *frame_;
    if (clean_->isChecked()) {
        frame.selected.reset();
    }
    return frame;
}

void PictureDialog::showPreview() {
    Shot small = shot();
    small.size = pixels().scaled(previewSize * devicePixelRatio(), Qt::KeepAspectRatio);
    DeskCamera camera(small, frame_->scenario->terrain.size);
    QImage picture = camera.picture(frameToDraw());
    picture.setDevicePixelRatio(devicePixelRatio());
    preview_->setPixmap(QPixmap::fromImage(picture));
    previewZoom_ = camera.view().m11() / devicePixelRatio();
    if (preview_->cursor().shape() == Qt::ClosedHandCursor) { // the crop stops at the desk's edge
        middle_ = vectorOf(camera.view().inverted().map(QRectF({}, small.size).center()));
    }
}

bool PictureDialog::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress || type == QEvent::MouseMove) {
        const QPointF place = static_cast<QMouseEvent*>(event)->position();
        const QPointF way = std::exchange(dragged_, place) - place;
        preview_->setCursor(Qt::ClosedHandCursor);
        middle_ += type == QEvent::MouseMove ? vectorOf(way / previewZoom_) : Vec2();
        showPreview();
        return true;
    }
    if (type == QEvent::MouseButtonRelease) {
        preview_->setCursor(Qt::OpenHandCursor);
    }
    return false;
}

void PictureDialog::save(const QString& path) {
    const Kind made = kind();
    const auto tell = [&document = document_, path] {
        emit document.remarked(tr("It is saved as %1.").arg(path));
    };
    if (made < Kind::Gif) {
        document_.saveFile(
            path,
            [made, own = shot(), frame = frameToDraw()] {
                return made == Kind::Png ? pngOf(deskPicture(frame, own))
                                         : DeskCamera(own, frame.scenario->terrain.size).svg(frame);
            },
            tell);
        accept();
        return;
    }
    const auto bytes = std::make_shared<std::string>();
    filming_.start(
        [made, bytes, own = shot(), snapshot = snapshot_](const Jobs::Context& /*job*/,
                                                          Execution execution, const GoOn& goOn) {
            const bool gif = made == Kind::Gif || made == Kind::GifTimeLapse;
            const Filming filming{own, gif ? ClipFormat::Gif : ClipFormat::Mp4, goOn};
            *bytes = made >= Kind::GifTimeLapse ? timeLapse(Run(*snapshot), filming, execution)
                                                : deskClip(Run(*snapshot), snapshot->now.tick,
                                                           clipTicks, filming, execution);
        },
        [this, path, bytes, tell] {
            document_.saveFile(path, [bytes] { return *bytes; }, tell);
            accept();
        });
}

} // namespace morpheme
