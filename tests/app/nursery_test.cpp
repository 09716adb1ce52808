#include "tests/app/editors_test.h"
#include "tests/support/small_world.h"
#include "widgets/charts/plot.h"

namespace morpheme {

void EditorsTest::theNurserysMeanNeverPassesItsBest() {
    open(quietDesk({100, 100}));
    press("Ctrl+2");
    document().edit(DesignPart::Nursery, "Swim",
                    [](Design& design) { design.nursery.medium = Medium::Coffee; });
    for (const QString word : {"EEL", "L"}) {
        fill("pupil", word);
        QVERIFY(soon([&] { return label("lessonResult").startsWith(word + " swims"); }));
        const PlotData fitness = find<Plot>()->everything();
        QCOMPARE(fitness.curves[1].points.size(), 50);
        for (const QPointF& mean : fitness.curves[1].points) {
            QVERIFY(mean.y() <= fitness.curves[0].points[qRound(mean.x()) - 1].y());
        }
    }
}

} // namespace morpheme
