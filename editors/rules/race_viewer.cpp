#include "editors/rules/race_viewer.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/text_style.h"
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>

namespace morpheme {

namespace {

/// For the legend.
Scenario withSidesNamed(Scenario desk, const std::array<QString, 2>& names) {
    for (std::size_t mind = desk.minds.size() - names.size(); const QString& name : names) {
        const std::string old = std::exchange(desk.minds[mind++].name, name.toStdString());
        for (Founders& group : desk.founders) {
            group.mind = group.mind == old ? name.toStdString() : group.mind;
            std::ranges::replace(group.sampleMinds, old, name.toStdString());
        }
    }
    return desk;
}

} // namespace

RaceViewer::RaceViewer(const Scenario& desk, int minutes, const std::array<QString, 2>& names,
                       QWidget* parent)
    : QDialog(parent) {
    constexpr int firstSpeed = 2;
    setAttribute(Qt::WA_DeleteOnClose);
    setObjectName("raceViewer");
    setWindowTitle(tr("A Run of the Race"));
    resize(parent->window()->size() * 0.9);
    auto* const view = new DeskView;
    view->setDeskStyle({.colouring = Colouring::Mind, .overview = true});
    QLabel* const score = linkLabel("raceScore");
    auto* const speed = named(new QComboBox, tr("Speed"), "raceSpeed");
    for (const int times : {1, 4, 16, 64}) {
        speed->addItem(QString("× %1").arg(times), times);
    }
    speed->setCurrentIndex(firstSpeed);
    setLayout(column({row({{score, 1}, speed}), {view, 1}}, smallSpace));
    const auto play = [this, speed, minutes] {
        session_.runUntil(Tick{minutes} * ticksPerMinute, speed->currentData().toInt());
    };
    connect(speed, &QComboBox::activated, this, play);
    connect(view, &DeskView::picked, &session_, &Session::select);
    connect(&session_, &Session::frameChanged, this, [view, score, names](const FramePtr& frame) {
        view->showFrame(frame);
        QString text = clockText(frame->sample.tick);
        for (int mind = frame->scenario->mindCount() - 2; const QString& name : names) {
            text += QString("&nbsp;&nbsp;&nbsp;<font color=%1>■</font> %2: <b>%3</b>")
                        .arg(numberedInk(mind).name(), name.toHtmlEscaped(),
                             QString::number(frame->sample.minds[mind]));
            ++mind;
        }
        score->setText(text);
    });
    founding_.start(
        [this, play, desk = withSidesNamed(desk, names)](const Jobs::Context& job) {
            Workers workers;
            const auto run = std::make_shared<Run>(
                foundWorld(std::make_shared<const Scenario>(desk), {workers}));
            job.post([this, play, run] {
                session_.start(run, true);
                play();
            });
        },
        [score](const QString& cause) { score->setText(sentenceOf(cause).toHtmlEscaped()); });
}

} // namespace morpheme
