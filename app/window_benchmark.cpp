#include "app/window_benchmark.h"

#include "app/main_window.h"
#include "core/base/stopwatch.h"
#include "core/ecology/life_cycle/arrivals.h"

#include "app/bench_switcher.h"
#include "app/benches/genetics_bench.h"
#include "core/ecology/tick.h"
#include "core/ecology/world/world_state.h"
#include "editors/genetics/locus_edits.h"
#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/genetics/chart_grid.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSettings>
#include <QTemporaryDir>

#include <thread>

namespace morpheme {
namespace {

void spin(double seconds) {
    QEventLoop loop;
    QTimer::singleShot(static_cast<int>(1000 * seconds), Qt::PreciseTimer, &loop,
                       &QEventLoop::quit);
    loop.exec();
}

/// Calls back after each paint of a widget has begun.
class PaintWatch final : public QObject {
public:
    PaintWatch(QWidget* widget, std::function<void()> painted) : painted_(std::move(painted)) {
        widget->installEventFilter(this);
    }

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Paint) {
            painted_();
        }
        return false;
    }

private:
    std::function<void()> painted_;
};

class Stand {
public:
    Stand(const Scenario& scenario, Tick age, Execution execution) {
        QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, folder_.path());
        QSettings().setValue("tourSeen", true);
        QSettings().setValue("desk/charts", true);

        run_ = std::make_unique<Run>(
            foundWorld(std::make_shared<const Scenario>(scenario), execution));
        run_->advance(age, execution);
        window_ = std::make_unique<MainWindow>("", folder_.filePath("autosave"));
        window_->setWindowState(Qt::WindowNoState);
        window_->resize(1600, 900);
        window_->show();
        waitForFrame();
        restart();
    }

    Session& session() { return window_->document().session(); }
    DeskView& view() { return *bench().findChild<DeskView*>(); }
    DeskChartTabs& charts() { return *window_->findChild<DeskChartTabs*>(); }
    Run& run() { return *run_; }

    void showGenetics(const QStringList& views) {
        auto* const genetics = window_->findChild<GeneticsBench*>();
        window_->findChild<BenchSwitcher*>()->open(genetics);
        genetics->charts().showViews(views);
    }

    /// Flat out from where the run stands. Returns the seconds that it took, and the hash at the
    /// end.
    std::pair<double, std::uint64_t> watch(Tick ticks) {
        restart();
        session().setPaused(true);
        spin(0.2);
        const Tick end = run_->world().tick + ticks;
        const double share =
            static_cast<double>(end - session().frame()->sample.tick) / static_cast<double>(ticks);
        QEventLoop loop;
        QObject::connect(&session(), &Session::frameChanged, &loop, [&](const FramePtr& frame) {
            if (frame->sample.tick >= end) {
                loop.quit();
            }
        });
        const Stopwatch stopwatch;
        session().runUntil(end);
        loop.exec();
        const double seconds = stopwatch.seconds() / share;
        std::uint64_t hash = 0;
        session().takeSnapshot([&](const SnapshotPtr& snapshot) {
            hash = hashOf(Run(*snapshot).world());
            loop.quit();
        });
        loop.exec();
        return {seconds, hash};
    }

    void restart() {
        window_->document().adopt({std::make_shared<Run>(run_->snapshot())});
        waitForFrame();
        spin(0.3);
    }

    /// With `eager`, each picture is followed at once by another; otherwise the window keeps its
    /// own pace.
    double picturesASecond(bool eager) {
        int count = 0;
        QWidget* const viewport = view().viewport();
        const PaintWatch watch(viewport, [&] {
            ++count;
            if (eager) {
                QTimer::singleShot(0, viewport, qOverload<>(&QWidget::update));
            }
        });
        const Stopwatch stopwatch;
        spin(4);
        return count / stopwatch.seconds();
    }

    /// From a key press on another thread to the painting of its letter, in milliseconds.
    double slowestAnswer(double seconds, const char* fieldName = "word") {
        auto* const field = bench().findChild<QLineEdit*>(fieldName);
        field->clear();
        std::optional<Stopwatch> waiting;
        double slowest = 0;
        const PaintWatch watch(field, [&] {
            slowest = std::max(slowest, waiting ? std::exchange(waiting, {})->seconds() : 0);
        });
        {
            const std::jthread typist([&](const std::stop_token& stop) {
                for (; !stop.stop_requested();
                     std::this_thread::sleep_for(std::chrono::milliseconds(73))) {
                    QMetaObject::invokeMethod(field, [&waiting, field, pressed = Stopwatch()] {
                        waiting = waiting.value_or(pressed);
                        QKeyEvent key(QEvent::KeyPress,
                                      field->text().isEmpty() ? Qt::Key_A : Qt::Key_Backspace, {},
                                      "a");
                        QApplication::sendEvent(field, &key);
                    });
                }
            });
            spin(seconds);
        }
        spin(0.1);
        return 1000 * slowest;
    }

private:
    Bench& bench() { return *window_->findChild<BenchSwitcher*>()->current(); }

    void waitForFrame() {
        while (!session().isUpToDate()) {
            spin(0.02);
        }
    }

    QTemporaryDir folder_;
    std::unique_ptr<Run> run_;
    std::unique_ptr<MainWindow> window_;
};

void measureDesk(Measurements& readings, const std::string& name, std::uint64_t seed, Tick age,
                 Execution execution) {
    Stand stand(scaledScenario(name, seed), age, execution);
    readings.push_back({name + "_fps", stand.picturesASecond(false),
                        "pictures a second at normal speed, charts live: " + name});
    readings.push_back(
        {name + "_most_fps", stand.picturesASecond(true), "the most that it could draw"});
    stand.view().zoomToFit();
    readings.push_back({name + "_whole_most_fps", stand.picturesASecond(true),
                        "the same with the whole desk in view"});

    stand.restart();
    stand.session().setSpeed(Simulation::flatOut);
    const Stopwatch shown;
    const double slowest = stand.slowestAnswer(5);
    const Tick ticks = stand.session().frame()->sample.tick - age;
    const double withWindow = shown.seconds();
    stand.session().setPaused(true);
    spin(0.2);
    stand.run().stopCheckpoints();
    const Stopwatch headless;
    stand.run().advance(ticks, execution);
    readings.push_back({name + "_speed_kept", headless.seconds() / withWindow,
                        "of the headless speed is kept flat out"});
    readings.push_back({name + "_answer_ms", slowest, "ms, the slowest answer to a key meanwhile"});
}

void measureMultitude(Measurements& readings, std::uint64_t seed, Execution execution) {
    Stand stand(scaledScenario("crowd", seed, 5), ticksIn(5), execution);
    stand.view().zoomToFit();
    readings.push_back({"ten_thousand_fps", stand.picturesASecond(false),
                        "pictures a second at normal speed, with 10,000 creatures in view"});
    stand.view().zoomBy(4);
    readings.push_back(
        {"ten_thousand_closer_fps", stand.picturesASecond(false), "the same, four times closer"});
}

/// The median time to refresh and paint each chart, summed over the charts.
double refreshMs(Stand& stand) {
    stand.restart();
    stand.session().setPaused(true);
    double sum = 0;
    for (int tab = 0; tab < stand.charts().count(); ++tab) {
        stand.charts().setCurrentIndex(tab);
        spin(0.05);
        Plot* const plot = stand.charts().currentPlot();
        std::array<double, 15> times{};
        for (double& time : times) {
            const Stopwatch stopwatch;
            if (plot) {
                plot->refresh();
                QApplication::processEvents();
            }
            time = 1000 * stopwatch.seconds();
        }
        std::ranges::sort(times);
        sum += times[times.size() / 2];
    }
    return sum;
}

void measureGenetics(Measurements& readings, Stand& stand, const std::string& name,
                     Execution execution) {
    constexpr int rounds = 5;
    constexpr Tick length = Tick{15} * ticksPerMinute;
    stand.restart();
    readings.push_back({name + "_fps", stand.picturesASecond(false),
                        "pictures a second at normal speed, with four charts live, after " +
                            std::to_string(stand.run().world().tick / ticksPerMinute) +
                            " minutes"});
    stand.session().setSpeed(Simulation::flatOut);
    readings.push_back(
        {name + "_top_speed_fps", stand.picturesASecond(false), "the same flat out"});
    readings.push_back({name + "_answer_ms", stand.slowestAnswer(5, "markers"),
                        "ms, the slowest answer to a key flat out"});
    stand.session().setSpeed(1);
    double watched = 0;
    double unwatched = 0;
    bool same = true;
    for (int round = 0; round < rounds; ++round) { // by turns, since a machine's speed wanders
        const auto [seconds, hash] = stand.watch(length);
        Run headless(stand.run().snapshot());
        headless.stopCheckpoints();
        const Stopwatch stopwatch;
        headless.advance(length, execution);
        unwatched += stopwatch.seconds();
        watched += seconds;
        same = same && hash == hashOf(headless.world());
    }
    readings.push_back(
        {name + "_speed_kept", unwatched / watched, "of the headless speed is kept flat out"});
    readings.push_back({name + "_same_hash", same ? 1.0 : 0.0,
                        "if watching left the hash as it is without the window"});
}

/// With no display, unless QT_QPA_PLATFORM names one.
class Application {
public:
    Application() : application_(count_, arguments_.data()) {}

private:
    std::array<std::string, 3> words_{
        "morpheme", "-platform",
        qEnvironmentVariable("QT_QPA_PLATFORM", "offscreen").toStdString()};
    std::array<char*, 4> arguments_{words_[0].data(), words_[1].data(), words_[2].data(), nullptr};
    int count_ = words_.size();
    QApplication application_;
};

} // namespace

Measurements benchmarkCharts(Execution execution, std::uint64_t seed) {
    const Application application;
    Scenario scenario = scaledScenario("default", seed);
    addLocus(scenario, GeneKind::HeterozygoteAdvantage);
    scenario.markers = 200;
    Stand stand(scenario, Tick{10} * ticksPerMinute, execution);
    stand.showGenetics({"alleles", "muller", "heterozygosity", "population"});
    Measurements readings;
    measureGenetics(readings, stand, "early", execution);
    stand.run().advance(Tick{590} * ticksPerMinute, execution);
    measureGenetics(readings, stand, "late", execution);
    return readings;
}

Measurements benchmarkWindow(Execution execution, std::uint64_t seed) {
    const Application application;
    Measurements readings;
    measureDesk(readings, "default", seed, Tick{5} * ticksPerMinute, execution);
    measureDesk(readings, "crowd", seed, Tick{20} * ticksPerSecond, execution);

    measureMultitude(readings, seed, execution);

    Stand stand(scaledScenario("default", seed), Tick{10} * ticksPerMinute, execution);
    const double early = refreshMs(stand);
    stand.run().advance(Tick{170} * ticksPerMinute, execution);
    const double late = refreshMs(stand);
    readings.push_back(
        {"charts_early_ms", early, "ms to refresh and paint every chart once, after 10 minutes"});
    readings.push_back({"charts_late_ms", late, "the same after 3 hours"});
    return readings;
}

} // namespace morpheme
