#pragma once

#include "core/gait/blueprint.h"
#include "core/runtime/jobs.h"

namespace morpheme {

/// One cycle of a generation's champion, to be shown.
struct Lesson {
    RigPtr rig;
    int generation = 0; ///< from 1
    int generations = 0;
    float distance = 0;
    std::vector<std::vector<Vec2>> poses; ///< the particles at each tick, from the centroid
};

using LessonPtr = std::shared_ptr<const Lesson>;

/// Teaches typed words to walk, in the background and in the order typed.
class Hatchery : public QObject {
    Q_OBJECT

public:
    using Hatched = std::function<void(const Specimen&)>;

    void hatch(const Word& word, const Alphabet& alphabet, BodyStyle style, std::uint64_t seed,
               const Hatched& hatched);
    void cancel() { jobs_.cancel(); }

signals:
    void progressed(const morpheme::LessonPtr& lesson);
    void failed(const QString& cause);

private:
    Jobs jobs_;
};

} // namespace morpheme
