#include "app/benches/watch_menu.h"

#include "app/benches/desk_controls.h"
#include "widgets/desk_view.h"
#include "widgets/file_dialogs.h"
#include "widgets/news_feed.h"
#include "widgets/painting/exported_pictures.h"
#include "widgets/painting/qt_conversions.h"

#include <QPointer>
#include <QSettings>

namespace morpheme {
namespace {

constexpr Tick leadTicks = Tick{3} * ticksPerSecond; ///< from where the desk goes to the moment
constexpr int minutesSearched = 10;

} // namespace

WatchMenu::WatchMenu(DeskDocument& document, DeskView& view, DeskControls& controls,
                     QWidget* parent)
    : QMenu(tr("W&atch"), parent), document_(document), session_(document.session()), view_(view),
      controls_(controls), present_(addAction(tr("&Present to a Room"), QKeySequence("F4"))) {
    present_->setCheckable(true);
    addAction(tr("Before and &After"), QKeySequence("Ctrl+Shift+A"), this,
              &WatchMenu::comparisonWanted);
    addSeparator();
    addMoments();
    addNewsToPauseAt();
    addSeparator();
    addStyleSwitch(tr("Ma&rk Births, Matings, Kills and Infections"), "desk/moments",
                   &DeskStyle::moments);
    addStyleSwitch(tr("Show the Ni&ght"), "desk/night", &DeskStyle::night);
    addSeparator();
    addPictures();
    clock_.start();
    connect(&session_, &Session::frameChanged, this, &WatchMenu::showFrame);
}

void WatchMenu::addMoments() {
    using enum Moment::Kind;
    for (const auto& [label, kind] : {std::pair(tr("Show Me the Next &Birth"), Birth),
                                      {tr("Show Me the Next &Mating"), Mating},
                                      {tr("Show Me the Next &Kill"), Kill},
                                      {tr("Show Me the Next &Infection"), Infection}}) {
        addAction(label, this, [this, wanted = kind] { showNext(wanted); });
    }
    directing_ = addAction(tr("&Director's Camera"), QKeySequence("Ctrl+Shift+D"));
    directing_->setCheckable(true);
    connect(directing_, &QAction::toggled, this, [this](bool on) {
        constexpr double closeZoom = 8;
        if (on) {
            director_ = {};
            view_.setFollowing(false);
            view_.zoomBy(std::max(1.0, closeZoom / view_.zoom()));
            emit remarked(tr("The camera now moves by itself. Drag the desk to take over."));
        }
    });
    connect(&view_, &DeskView::panned, directing_, [this] { directing_->setChecked(false); });
    connect(&view_, &DeskView::followingChanged, directing_,
            [this](bool on) { directing_->setChecked(directing_->isChecked() && !on); });
}

void WatchMenu::addNewsToPauseAt() {
    using enum NewsItem::Kind;
    using Kinds = std::vector<NewsItem::Kind>;
    QMenu* const menu = addMenu(tr("Pause at &News Of"));
    const auto chosen = std::make_shared<std::vector<std::pair<const QAction*, Kinds>>>();
    for (const auto& [label, kinds] : {std::pair(tr("A New Commonest Word"), Kinds{Replaced}),
                                       {tr("A New Species"), {Split}},
                                       {tr("A Change of Genes or Shape"), {Changed, Reshaped}},
                                       {tr("A New Rule"), {NewRule}},
                                       {tr("A Typo"), {TypoLeads, TyposGone}},
                                       {tr("An Extinction"), {Gone}}}) {
        QAction* const action = menu->addAction(label);
        action->setCheckable(true);
        chosen->emplace_back(action, kinds);
        connect(action, &QAction::toggled, this, [this, chosen] {
            Kinds all;
            for (const auto& [entry, own] : *chosen) {
                all.insert(all.end(), own.begin(), entry->isChecked() ? own.end() : own.begin());
            }
            session_.pauseAtNews(all);
        });
    }
    session_.pauseAtNews({}); // an earlier menu, in another language, may have chosen some
    connect(&session_, &Session::pausedAtNews, this, [this](const NewsItem& item) {
        if (const FramePtr& frame = session_.frame()) {
            emit remarked(
                tr("Paused at this news: %1").arg(NewsFeed::sentenceFor(item, *frame->scenario)));
        }
    });
}

void WatchMenu::addStyleSwitch(const QString& label, const char* setting, bool DeskStyle::* shown) {
    const auto show = [this, shown](bool on) {
        DeskStyle style = view_.deskStyle();
        style.*shown = on;
        view_.setDeskStyle(style);
    };
    QAction* const action = addAction(label);
    action->setCheckable(true);
    action->setChecked(QSettings().value(setting, true).toBool());
    show(action->isChecked());
    connect(action, &QAction::toggled, this, [=](bool on) {
        QSettings().setValue(setting, on);
        show(on);
    });
}

void WatchMenu::addPictures() {
    addAction(tr("Make a Pict&ure…"), QKeySequence("Ctrl+Shift+P"), this,
              [this] { openPictureDialog(PictureDialog::Kind::Png); });
    addAction(tr("Make a &Clip…"), QKeySequence("Ctrl+G"), this,
              [this] { openPictureDialog(PictureDialog::Kind::Gif); });
    addAction(tr("Save a Picture of the Window…"), this, [this] {
        askWhereToSave(view_.window(), tr("Save a Picture"), "window.png",
                       [this, picture = view_.window()->grab().toImage()](const QString& path) {
                           document_.exportFile(path, [picture] { return pngOf(picture); });
                       });
    });
}

void WatchMenu::openPictureDialog(PictureDialog::Kind kind) {
    if (session_.frame()) {
        (new PictureDialog(document_, view_, kind, view_.window()))->open();
    }
}

/// A run repeats exactly, so a copy can look ahead while the desk itself stays where it is.
void WatchMenu::showNext(Moment::Kind kind) {
    const std::array none{
        tr("Nobody is born in the next %1 minutes."), tr("Nobody mates in the next %1 minutes."),
        tr("Nobody is killed in the next %1 minutes."),
        tr("Nobody is infected in the next %1 minutes. The Simulation menu can let a typo loose.")};
    if (!session_.frame()) {
        return;
    }
    controls_.setNormalSpeed();
    search_.cancel();
    emit remarked(tr("Looking ahead…"));
    const auto found = [this, run = session_.runNumber(), sent = session_.commandsSent(), kind,
                        nothing =
                            none[static_cast<int>(kind)]](const std::optional<Moment>& moment) {
        emit remarked(moment || run != session_.runNumber() ? QString()
                                                            : nothing.arg(minutesSearched));
        if (moment && run == session_.runNumber()) {
            // What the user has done meanwhile has made another future.
            sent == session_.commandsSent() ? goTo(*moment) : showNext(kind);
        }
    };
    session_.takeSnapshot([=, this, alive = QPointer(this)](const SnapshotPtr& snapshot) {
        if (!alive) {
            return;
        }
        search_.start(
            [=](const Jobs::Context& job) {
                Workers workers;
                Run copy(*snapshot);
                copy.stopCheckpoints();
                const Tick now = snapshot->now.tick;
                job.post(std::bind_front(found,
                                         nextMoment(copy, kind, now + leadTicks,
                                                    now + Tick{minutesSearched} * ticksPerMinute,
                                                    {workers}, [&] { return !job.cancelled(); })));
            },
            [this](const QString& cause) { emit remarked(cause); });
    });
}

void WatchMenu::goTo(const Moment& moment) {
    session_.skipTo(moment.tick - leadTicks);
    session_.select(moment.lead);
    awaited_ = moment;
    session_.setPaused(false);
}

void WatchMenu::showFrame(const FramePtr& frame) {
    if (awaited_ && frame->selected && frame->selected->id == awaited_->lead && !frame->seeking) {
        const std::array promises{tr("This %1 is about to give birth."),
                                  tr("This %1 is about to mate."), tr("This %1 is about to kill."),
                                  tr("This %1 is about to catch a typo.")};
        promisedUntil_ = awaited_->tick;
        emit remarked(promises[static_cast<int>(std::exchange(awaited_, {})->kind)].arg(
            textOf(frame->selected->word())));
        view_.showFrame(frame); // with an older one, it would pick someone else to follow
        view_.setFollowing(true);
    }
    if (promisedUntil_ && frame->sample.tick >= *promisedUntil_) {
        promisedUntil_.reset();
        emit remarked({});
    }
    if (directing_->isChecked() && view_.isVisible()) {
        if (const auto place =
                director_.aim(*frame, static_cast<double>(clock_.elapsed()) / 1000)) {
            view_.glideTo(*place);
        }
    }
}

} // namespace morpheme
