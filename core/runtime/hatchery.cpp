#include "core/runtime/hatchery.h"

#include "core/gait/womb.h"

namespace morpheme {
namespace {

LessonPtr lessonOf(const Generation<Candidate>& generation, int generations) {
    const Candidate& champion = generation.champion();
    Lesson lesson{champion.rig, generation.number + 1, generations, champion.trial.advance.x};
    const Drive drive = driveOf(*champion.rig, champion.gait, Medium::Land);
    std::vector<Mote> motes = atRest(*champion.rig);
    for (int tick = 0; tick < 2 * cycleTicks; ++tick) {
        stepBody(*champion.rig, drive, beatAt(tick, tick + 1), motes, Simd::Auto);
        if (tick >= cycleTicks) {
            const Vec2 centre = centroidOf(motes);
            std::ranges::transform(motes, std::back_inserter(lesson.poses.emplace_back()),
                                   [&](const Mote& mote) { return mote.position - centre; });
        }
    }
    return std::make_shared<const Lesson>(std::move(lesson));
}

} // namespace

void Hatchery::hatch(const Word& word, const Alphabet& alphabet, BodyStyle style,
                     std::uint64_t seed, const Hatched& hatched) {
    const auto work = [=, this](const Jobs::Context& job) {
        const IncubatorSettings settings{.style = style};
        Workers workers;
        const Incubation result =
            incubate(word, alphabet, settings, seed, {workers},
                     [&](const Generation<Candidate>& generation) {
                         job.post([this, lesson = lessonOf(generation, settings.generations)] {
                             emit progressed(lesson);
                         });
                         return !job.cancelled();
                     });
        job.post([hatched, specimen = specimenOf(
                               blueprintOf(result.champion, Medium::Land, seed, Simd::Auto),
                               alphabet)] { hatched(specimen); });
    };
    jobs_.start(work, [this](const QString& cause) { emit failed(cause); });
}

} // namespace morpheme
