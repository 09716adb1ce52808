#include "editors/letters/truss_panel.h"

#include "editors/design.h"
#include "editors/letters/truss_view.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/layouts.h"

#include <QAction>

namespace morpheme {

TrussPanel::TrussPanel(QAction* addBraces, QWidget* parent)
    : QWidget(parent), addBraces_(addBraces), verdict_(plainLabel()),
      fault_(new ErrorLabel("letterError")), folds_(new TrussView(tr("Left to itself"))),
      elements_(new TrussView(tr("Finite elements"))),
      springs_(new TrussView(tr("Spring simulation"))), reading_(plainLabel()) {
    verdict_->setObjectName("rigidity");
    reading_->setObjectName("stress");
    reading_->setMinimumHeight(4 * fontMetrics().lineSpacing());
    reading_->setAlignment(Qt::AlignTop);
    const auto swatch = [](QRgb colour, const QString& name) {
        return QString("<span style='color: %1'>■</span> %2 &nbsp; ")
            .arg(QColor(colour).name(), name);
    };
    QWidget* const verdicts = panel(column({verdict_, fault_, {}}));
    verdicts->setFixedHeight(4 * fontMetrics().lineSpacing());
    setLayout(column({row({{plainLabel(tr("Rigidity"), TextStyle::Heading), 1},
                           buttonFor(addBraces, Qt::ToolButtonTextOnly)}),
                      {folds_, 1},
                      verdicts,
                      plainLabel(tr("Under a load"), TextStyle::Heading),
                      {row({elements_, springs_}), 1},
                      new QLabel(swatch(tensionColour, tr("Tension")) +
                                 swatch(compressionColour, tr("Compression"))),
                      reading_}));
    showRigidity();
}

void TrussPanel::showGlyph(const Glyph& glyph) {
    if (std::exchange(glyph_, glyph) != glyph) {
        showRigidity();
        analyse();
    }
}

void TrussPanel::showRigidity() {
    const int motions = freeMotions(glyph_);
    const std::string fault = faultOf(glyph_);
    fault_->tell(fault.empty() ? QString() : sentenceOf(fault.c_str()));
    verdict_->setVisible(fault.empty());
    verdict_->setText(
        motions == 0
            ? tr("Rigid: it cannot fold without stretching a spring.")
            : tr("Floppy: it can fold as shown, and may crumple as it walks. Free motions: %1.")
                  .arg(motions));
    addBraces_->setEnabled(motions > 0);
    folds_->showFolds(glyph_, foldsOf(trussOf(glyph_)));
}

LetterLoad TrussPanel::load() const {
    const std::vector<int> points = glyph_.points();
    if (!chosen_) {
        return points.size() < 3
                   ? LetterLoad()
                   : LetterLoad{{points.back(), points.rbegin()[1]}, {{points.front(), {0.8, 0}}}};
    }
    LetterLoad load = *chosen_;
    std::erase_if(load.pins, [&](int point) { return !std::ranges::binary_search(points, point); });
    std::erase_if(load.forces, [&](const auto& force) {
        return !std::ranges::binary_search(points, force.first);
    });
    return load;
}

void TrussPanel::togglePin(int point) {
    chosen_ = load();
    if (chosen_->pins.erase(point) == 0) {
        chosen_->pins.insert(point);
    }
    analyse();
}

void TrussPanel::pull(int point, Vec2 force) {
    chosen_ = load();
    chosen_->forces = {{point, {force.x, force.y}}};
    analyse();
}

void TrussPanel::forgetLoad() {
    chosen_.reset();
    analyse();
}

void TrussPanel::analyse() {
    jobs_.cancel();
    jobs_.start(
        [this, glyph = glyph_, load = load()](const Jobs::Context& job) {
            if (!job.cancelled()) {
                job.post(
                    [this, load, stress = stressOf(glyph, load)] { showStress(load, stress); });
            }
        },
        [this](const QString& cause) {
            const TrussResponse still{std::vector<Vec2d>(glyph_.points().size())};
            for (TrussView* const view : {elements_, springs_}) {
                view->showResponse(glyph_, load(), still, still);
            }
            reading_->setText(glyph_.points().empty() ? QString() : sentenceOf(cause));
        });
}

void TrussPanel::showStress(const LetterLoad& load, const LoadTrialResult& stress) {
    elements_->showResponse(glyph_, load, stress.elements, stress.elements);
    springs_->showResponse(glyph_, load, stress.springs, stress.elements);
    if (stress.elements.furthest() == 0) {
        reading_->setText(tr("Pull on a point that is not pinned."));
        return;
    }
    const auto [least, most] = std::ranges::minmax(stress.elements.axial);
    const double pull = std::hypot(load.forces.begin()->second[0], load.forces.begin()->second[1]);
    reading_->setText(
        tr("Tension reaches %L1 and compression %L2 times the pull. The two methods agree to %L3%.")
            .arg(std::max(0.0, most / pull), 0, 'f', 2)
            .arg(std::max(0.0, -least / pull), 0, 'f', 2)
            .arg(100 * stress.disagreement(), 0, 'f', 2));
}

} // namespace morpheme
