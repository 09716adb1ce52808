#include "editors/genetics/region_form.h"

#include "editors/genetics/locus_edits.h"
#include "editors/parameter_form.h"
#include "editors/text_fields.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/desk_painter.h"
#include "widgets/painting/qt_conversions.h"

#include <QLineEdit>
#include <QScrollArea>

namespace morpheme {
namespace {

Parameters allRegionFields() {
    static Region any;
    return parametersOf(any);
}

} // namespace

RegionForm::RegionForm(DesignDocument& document)
    : document_(document), chooser_(named(new QComboBox, tr("The region to edit"), "region")),
      add_(new QAction(tr("Add a Re&gion"), this)),
      remove_(new QAction(iconOf(Symbol::Close), tr("Remove This Region"), this)),
      name_(named(new QLineEdit, tr("Name of the region"), "regionName")),
      form_(new ParameterForm(
          allRegionFields(),
          [this](const std::string& key, const std::string& value) {
              edit(tr("Change a Region"), [&](Scenario& scenario, std::size_t region) {
                  setField(parametersOf(scenario.regions[region]), key, value);
              });
          },
          ParameterForm::Headings::Hidden)),
      notice_(new ErrorLabel("regionsError")),
      details_(panel(column({row({new QLabel(tr("Name")), {name_, 1}}), form_,
                             plainLabel(tr("Or drag across the small desk. Where two overlap, the "
                                           "first in the list counts."),
                                        TextStyle::Quiet)}))) {
    setLayout(column(
        {row({buttonFor(add_, Qt::ToolButtonTextOnly), {chooser_, 100}, {}, buttonFor(remove_)},
             smallSpace),
         notice_,
         {scrolling(panel(column(
              {plainLabel(tr("The creatures in a region are counted apart. It is no barrier.")),
               details_,
               {}},
              smallSpace))),
          1}}));
    layout()->setSpacing(0);
    connect(add_, &QAction::triggered, this, [this] {
        notice_->attempt([this] {
            document_.edit(DesignPart::Desk, tr("Add a Region"),
                           [](Design& design) { addRegion(design.scenario); });
        });
        chooser_->setCurrentIndex(0);
        showDesign();
    });
    connect(remove_, &QAction::triggered, this, [this] {
        edit(tr("Remove a Region"), [](Scenario& scenario, std::size_t region) {
            scenario.regions.erase(scenario.regions.begin() + static_cast<int>(region));
        });
    });
    whenEntered(name_, [this](const QString& text) {
        return notice_->attempt([&] {
            edit(tr("Change a Region"), [&](Scenario& scenario, std::size_t region) {
                renameRegion(scenario, region, text.toStdString());
            });
        });
    });
    connect(chooser_, &QComboBox::activated, this, &RegionForm::showDesign);
    connect(&document, &DesignDocument::changed, this, &RegionForm::showDesign);
    showDesign();
}

void RegionForm::edit(const QString& label,
                      const std::function<void(Scenario&, std::size_t)>& change) {
    if (const int region = chooser_->currentIndex(); region >= 0) {
        document_.edit(DesignPart::Desk, label,
                       [&](Design& design) { change(design.scenario, region); });
    }
}

void RegionForm::showDesign() {
    const std::vector<Region>& regions = document_.scenario().regions;
    auto names = mappedTo<QStringList>(
        regions, [&](const Region& region) { return QString::fromStdString(region.name); });
    const int chosen =
        std::min(std::max(0, chooser_->currentIndex()), static_cast<int>(names.size()) - 1);
    offer(*chooser_, names, chosen);
    chooser_->setVisible(chosen >= 0);
    details_->setVisible(chosen >= 0);
    remove_->setEnabled(chosen >= 0);
    if (chosen >= 0) {
        Region region = regions[chosen];
        form_->showValues(parametersOf(region));
        if (std::exchange(shownName_, names[chosen]) != names[chosen]) {
            name_->setText(shownName_);
        }
    }
    emit changed();
}

bool RegionForm::press(Vec2 place, float /*slack*/) {
    if (chooser_->currentIndex() >= 0) {
        dragged_ = {place, place};
    }
    return dragged_.has_value();
}

void RegionForm::move(Vec2 place) {
    if (dragged_) {
        dragged_->second = place;
    }
}

void RegionForm::release() {
    constexpr float least = 4; // units; less is a slip of the hand
    const auto [from, to] = *std::exchange(dragged_, {});
    const Vec2 size{std::round(std::abs(to.x - from.x)), std::round(std::abs(to.y - from.y))};
    const Vec2 middle{std::floor((from.x + to.x) / 2), std::floor((from.y + to.y) / 2)};
    if (std::min(size.x, size.y) >= least) {
        edit(tr("Change a Region"), [&](Scenario& scenario, std::size_t region) {
            scenario.regions[region].at = middle;
            scenario.regions[region].size = size;
        });
    }
}

void RegionForm::paint(QPainter& painter, bool /*pointing*/) const {
    const QTransform view = painter.transform();
    const ScopedPainterPose placed(painter);
    painter.resetTransform();
    painter.setFont(font());
    for (int index = 0; const Region& region : document_.scenario().regions) {
        const bool chosen = index++ == chooser_->currentIndex();
        const QRectF area =
            chosen && dragged_
                ? QRectF(pointOf(dragged_->first), pointOf(dragged_->second)).normalized()
                : centred(region.size).translated(pointOf(region.at));
        const QRectF pixels = view.mapRect(area).adjusted(2, 2, -2, -2);
        QPainterPath outline;
        outline.addRect(pixels);
        paintHighlight(painter, outline, chosen ? Qt::SolidLine : Qt::DotLine);
        const QString name = QString::fromStdString(region.name);
        const QRectF label = painter.boundingRect(pixels.adjusted(6, 4, 0, 0), Qt::AlignLeft, name);
        painter.fillRect(label.adjusted(-2, 0, 2, 0), faded(paperColour, 0.85F));
        painter.setPen(Qt::black);
        painter.drawText(label, name);
    }
}

} // namespace morpheme
