#include "widgets/genetics/desk_overview.h"

#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

namespace morpheme {
namespace {

constexpr int firstLocus = 2; ///< in the list of colourings

} // namespace

DeskOverview::DeskOverview(std::optional<int> height)
    : view_(new DeskView), colouring_(named(new QComboBox, tr("Colour the desk by"), "colouring")),
      caption_(new QLabel) {
    view_->setMinimumSize(200, 120);
    if (height) {
        view_->setFixedHeight(*height);
    }
    view_->setDeskStyle({.overview = true});
    caption_->setObjectName("lit");
    caption_->setTextFormat(Qt::PlainText);
    // Its text changes often, which must not have the bench laid out again.
    caption_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    caption_->setFixedHeight(fontMetrics().height());
    setLayout(column({{view_, 1}, row({new QLabel(tr("Colour by")), {colouring_, 1}}), caption_}));
    connect(colouring_, &QComboBox::activated, this, &DeskOverview::applyColouring);
}

void DeskOverview::showFrame(const FramePtr& frame) {
    const FramePtr before = std::exchange(frame_, frame);
    if (!before || before->scenario != frame->scenario) {
        offerColourings();
    }
    view_->showFrame(frame);
    if (!before || frame->paused || before->history != frame->history) {
        showCaption();
    }
}

void DeskOverview::light(const QString& name, const CreatureTest& members) {
    litName_ = name;
    view_->light(members);
    showCaption();
}

void DeskOverview::colourBy(const QString& locus) {
    wantedLocus_ = locus;
    if (frame_) {
        offerColourings();
    }
}

void DeskOverview::offerColourings() {
    QStringList items{tr("Their own ink"), tr("Species")};
    auto chosen = -1;
    for (const QString& locus : locusLabels(*frame_->scenario)) {
        if (locus == wantedLocus_) {
            chosen = static_cast<int>(items.size());
            wantedLocus_.clear();
        }
        items << tr("Gene: %1").arg(locus);
    }
    const int usual =
        withOpeningColours({}, *frame_->scenario).colouring == Colouring::Diet ? 0 : 1;
    const auto kept = static_cast<int>(items.indexOf(colouring_->currentText()));
    if (std::exchange(usual_, usual) == usual && chosen < 0) {
        chosen = kept;
    }
    offer(*colouring_, items, chosen >= 0 ? chosen : usual);
    applyColouring();
}

void DeskOverview::applyColouring() {
    constexpr std::array colourings{Colouring::Diet, Colouring::Species, Colouring::Locus};
    const int chosen = colouring_->currentIndex();
    DeskStyle style = view_->deskStyle();
    style.colouring = colourings[std::min(chosen, firstLocus)];
    style.locus = std::max(0, chosen - firstLocus);
    view_->setDeskStyle(style);
}

void DeskOverview::showCaption() {
    if (!frame_) {
        return;
    }
    const CreatureTest& lit = view_->deskStyle().lit;
    const QString count =
        besideCharts_ ? tr("%1 alive. Click a line or a bar to light them up.") : tr("%1 alive.");
    const QString text = lit ? tr("Lit up: %1 of %2. %3")
                                   .arg(std::ranges::count_if(frame_->creatures, lit))
                                   .arg(frame_->sample.population)
                                   .arg(litName_)
                             : count.arg(frame_->sample.population);
    caption_->setText(fontMetrics().elidedText(text, Qt::ElideRight, width()));
}

} // namespace morpheme
