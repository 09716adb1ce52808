#include "app/cli/poses.h"

#include "app/cli/console.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace morpheme {

std::string posesJson(const World& world) {
    // A creature at a time, which keeps a full desk's file from needing many times its size in
    // memory.
    std::string text = R"({"ticks": )" + std::to_string(world.tick) + R"(, "creatures": [)";
    for (const Creature& creature : world.creatures) {
        QJsonArray strokes;
        for (const Spring& stroke : creature.body().strokes) {
            const Vec2 a = creature.motion.shown(stroke.a);
            const Vec2 b = creature.motion.shown(stroke.b);
            strokes.append(jsonOf(std::vector{a.x, a.y, b.x, b.y}));
        }
        const QJsonObject entry{{"id", qint64{creature.id}},
                                {"word", spelling(creature.word()).c_str()},
                                {"strokes", strokes}};
        text += &creature == world.creatures.data() ? "\n" : ",\n";
        text += QJsonDocument(entry).toJson(QJsonDocument::Compact).toStdString();
    }
    return text + "\n]}\n";
}

} // namespace morpheme
