#include "editors/experiments/sweep_job.h"

#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/experiment/sweep.h"
#include "core/experiment/tables.h"

#include <QRegularExpression>

#include <thread>

namespace morpheme {
namespace {

QString folderFor(const SweepPlan& plan, const QString& root) {
    const QString name =
        QString::fromStdString(plan.experiment().name)
            .toLower()
            .replace(QRegularExpression("\\W+", QRegularExpression::UseUnicodePropertiesOption),
                     "-")
            .left(40);
    return root + "/" + name + "-" + hexText(plan.fingerprint()).substr(0, 8).c_str();
}

std::shared_ptr<const SweepResults> newsOf(const std::shared_ptr<const SweepPlan>& plan,
                                           const SweepFolder& folder, const QString& path) {
    auto news = std::make_shared<SweepResults>(SweepResults{plan, path, Summary(*plan)});
    folder.forEachRun([&](const RunResult& result) {
        news->summary.add(result);
        if (news->runs.size() < SweepResults::mostListed) {
            RunResult& listed = news->runs.emplace_back(RunResult{
                result.index, result.status, result.error, {.hash = result.outcome.hash}});
            if (!result.outcome.values.empty()) {
                listed.outcome.values = {result.outcome.values.back()};
            }
        }
    });
    return news;
}

} // namespace

void SweepJob::start(const Experiment& experiment, const QString& root) {
    if (std::exchange(running_, true)) {
        return;
    }
    paused_ = cancelled_ = false;
    jobs_.start(
        [=, this](const Jobs::Context& job) {
            work(job, std::make_shared<const SweepPlan>(experiment), root);
        },
        [this](const QString& cause) {
            running_ = false;
            emit changed();
            emit failed(cause);
        });
    emit changed();
}

void SweepJob::setPaused(bool paused) {
    paused_ = paused;
    emit changed();
}

void SweepJob::work(const Jobs::Context& job, const std::shared_ptr<const SweepPlan>& plan,
                    const QString& root) {
    const QString path = folderFor(*plan, root);
    const SweepFolder folder(*plan, path.toStdString());
    const Stopwatch clock;
    double idle = 0;
    double nextProgress = 0;
    double nextNews = 0;
    const auto tell = [&](bool running) {
        const double before = clock.seconds();
        job.post([this, running, news = newsOf(plan, folder, path)] {
            news_ = news;
            running_ = running;
            emit changed();
        });
        // The runs wait meanwhile, so news of a large sweep comes seldom.
        nextNews = clock.seconds() + std::max(1.0, 50 * (clock.seconds() - before));
    };
    const auto isWanted = [&] { return !cancelled_ && !job.cancelled(); };
    tell(true);
    Sweep(*plan, folder, {}, [&](double share) {
        for (; paused_ && isWanted(); idle += 0.03) {
            std::this_thread::sleep_for(std::chrono::milliseconds(30));
        }
        if (const double now = clock.seconds(); now >= nextProgress) {
            nextProgress = now + 0.2;
            job.post([this, share,
                      left = now - idle > 2 && share > 0 ? (now - idle) * (1 - share) / share
                                                         : -1] { emit progressed(share, left); });
        }
        if (clock.seconds() >= nextNews) {
            tell(true);
        }
        return isWanted();
    }).work(0, Simd::Auto);
    writeResults(*plan, folder);
    tell(false);
}

} // namespace morpheme
