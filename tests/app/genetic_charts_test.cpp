#include "tests/app/genetic_charts_test.h"

#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "core/history/world_file.h"
#include "tests/support/small_world.h"
#include "widgets/desk_view.h"
#include "widgets/genetics/chart_grid.h"
#include "widgets/painting/creatures.h"

#include <QBuffer>
#include <QComboBox>
#include <QImageReader>
#include <QTabBar>

#include <set>

namespace morpheme {
namespace {

const PlotData::Curve& curveNamed(const PlotData& data, const QString& name) {
    const auto found = std::ranges::find(data.curves, name, &PlotData::Curve::name);
    if (found == data.curves.end()) {
        throw std::logic_error("no curve is named " + name.toStdString());
    }
    return *found;
}

int blackCopiesIn(Members members) {
    int copies = 0;
    for (const Creature* const creature : members) {
        copies += static_cast<int>(std::ranges::count(creature->genotype->at(0), 0));
    }
    return copies;
}

} // namespace

Run GeneticChartsTest::openAged() {
    Run run(found(deskWithLoci(5)));
    run.advance(300, testExecution());
    run.perform(Release{specimenFor(U"EEL"), 6});
    run.perform(Outbreak{U"W", 2});
    run.advance(2700, testExecution());
    openFile(scratch->write("aged.yaml", worldText(run.snapshot())));
    window->setWindowState(Qt::WindowNoState);
    window->resize(1366, 740);
    press("Ctrl+9");
    return run;
}

ChartPane& GeneticChartsTest::pane() const {
    return *find<ChartGrid>()->panes().front();
}

const PlotData& GeneticChartsTest::show(const QString& view) const {
    pane().setView(view);
    QCoreApplication::processEvents();
    return pane().plot()->shown();
}

void GeneticChartsTest::everyViewIsDrawnAndExported() {
    openAged();
    std::set<QString> pictures;
    for (const ChartView& view : chartViews()) {
        pane().setView(view.key);
        pane().exportMenu()->offerFormats();
        QCoreApplication::processEvents();
        QStringList files;
        for (QAction* const format : pane().exportMenu()->actions()) {
            const std::string path =
                scratch->path(view.key.toStdString() + std::to_string(files.size()) + ".out");
            if (format->isVisible()) {
                format->trigger();
                chooseFile(path);
                QVERIFY(soon([&] { return isFile(path); }));
                files << QString::fromLatin1(QByteArray::fromStdString(readFile(path)));
            }
        }
        const bool tree = view.key == "tree" || view.key == "pedigree";
        QCOMPARE(files.size(), tree ? 4 : 3);
        QVERIFY2(!view.live || (files[0].count('\n') > 2 && !files[0].contains("nan")),
                 qPrintable(view.key));
        QVERIFY(!QImage::fromData(files[1].toLatin1()).isNull() &&
                pictures.insert(files[1]).second);
        QVERIFY(files[2].contains("<svg"));
        QVERIFY(!tree || (files[3].endsWith(";\n") && files[3].count('(') == files[3].count(')') &&
                          !files[3].contains(":-")));
        if (const Plot* const plot = pane().plot()) {
            for (const PlotCaptions::Entry& entry : plot->captions().entries()) {
                QVERIFY2(!entry.box.intersects(plot->chart()->plotArea()), qPrintable(view.key));
            }
        }
    }
}

void GeneticChartsTest::anExportIsAsOnScreenAndClean() {
    openAged();
    for (const ChartView& view : chartViews()) {
        pane().setView(view.key);
        Plot* const plot = pane().plot();
        if (plot == nullptr || !view.live) {
            continue;
        }
        plot->zoomBy(7.3);
        QTest::qWait(1); // for the axes to be laid out
        const QImage picture = plot->picture();
        QBuffer file;
        file.setData(plot->svg());
        QImageReader reader(&file, "svg");
        reader.setScaledSize(plot->viewport()->size());
        const QImage drawing = reader.read();
        QCOMPARE(drawing.size(), plot->viewport()->size());
        // Outside the axes and the legend all is grey, unless a curve has strayed there.
        QRegion outside = QRegion(drawing.rect()) -
                          plot->chart()->plotArea().toAlignedRect().adjusted(-12, -12, 12, 12);
        for (const PlotCaptions::Entry& entry : plot->captions().entries()) {
            outside -= entry.box.toAlignedRect();
        }
        const auto isColoured = [](QColor colour) { return colour.hsvSaturation() > 12; };
        int strays = 0;
        int missing = 0;
        for (int y = 0; y < drawing.height(); ++y) {
            for (int x = 0; x < drawing.width(); ++x) {
                const bool drawn = isColoured(drawing.pixelColor(x, y));
                const bool shown = isColoured(picture.pixelColor(2 * x, 2 * y));
                strays += drawn && !shown && outside.contains(QPoint(x, y)) ? 1 : 0;
                missing += shown && !drawn ? 1 : 0;
            }
        }
        QVERIFY2(strays == 0 && missing < drawing.width() * drawing.height() / 100,
                 qPrintable(QString("%1: %2, %3").arg(view.key).arg(strays).arg(missing)));
    }

    show("population");
    Plot& plot = *pane().plot();
    const PlotCaptions::Entry entry = plot.captions().entries().front();
    const QByteArray text = '>' + entry.name.toUtf8() + '<';
    QVERIFY(plot.svg().contains(text));
    QTest::mouseClick(plot.viewport(), Qt::LeftButton, {}, entry.box.center().toPoint());
    QVERIFY(!plot.svg().contains(text) && !plot.svgForPrint().contains(text));
    QVERIFY(!plot.captions().entries().front().on);
}

void GeneticChartsTest::theChartsAgreeWithThePedigree() {
    const Run run = openAged();
    const World& world = run.world();
    const std::vector<LifeRecord> lives = run.history().pedigree.upTo(world);
    const auto heterozygotes = std::ranges::count_if(world.creatures, [](const Creature& one) {
        return one.genotype->at(0)[0] != one.genotype->at(0)[1];
    });
    const auto living = static_cast<double>(world.creatures.size());
    const double p = blackCopiesIn(pointersTo(world.creatures)) / (2 * living);
    QCOMPARE(show("genotypes").curves[0].points[1].y(), heterozygotes);
    QCOMPARE(show("genotypes").curves[1].points[1].y(), 2 * p * (1 - p) * living);
    QCOMPARE(curveNamed(show("triangle"), "Now").points[0], QPointF(p, heterozygotes / living));
    QVERIFY(std::abs(curveNamed(show("linkage"), "r² with thrift").points.back().y() -
                     *sampleOf(world).genetics->linkageR2) < 1e-6);

    double shares = 0;
    for (const PlotData::Curve& band : show("muller").curves) {
        shares += band.values.back();
        QVERIFY(band.floor.back().y() >= 0 && band.points.back().y() < 100.001);
    }
    QCOMPARE(shares, 100.0);
    QCOMPARE(curveNamed(show("muller"), "EEL").values.back(),
             100 * countOf(frame(), U"EEL") / living);

    const auto childless = std::ranges::count_if(lives, [&](const LifeRecord& life) {
        return life.died && std::ranges::none_of(lives, [&](const LifeRecord& child) {
                   return child.mother == life.id || child.father == life.id;
               });
    });
    QCOMPARE(show("children").curves[0].points[0].y(), childless);
    const LifeRecord& youngest = *findLife(lives, world.creatures.back().id);
    const LifeRecord& mother = *findLife(lives, youngest.mother);
    QCOMPARE(show("midparent").curves[0].points.back(),
             QPointF((double{mother.genes[Gene::Land]} +
                      findLife(lives, youngest.father)->genes[Gene::Land]) /
                         2,
                     youngest.genes[Gene::Land]));
    const QString ancestors = QString::fromStdString(show("pedigree").table);
    for (const LifeRecord* const life : {&youngest, &mother}) {
        const auto cell = [](CreatureId id) { return id == 0 ? QString() : QString::number(id); };
        QVERIFY(ancestors.contains(
            QString("\n%1,%2,%3,").arg(cell(life->id), cell(life->mother), cell(life->father))));
    }

    std::set<QRgb> inks;
    for (int number = 0; number < 200; ++number) {
        QVERIFY(inks.insert(numberedInk(number).rgb()).second);
    }
}

void GeneticChartsTest::theFilterAndTheClockChangeTheLines() {
    using enum Subpopulation::Kind;
    const Run run = openAged();
    const SpeciesId largest = frame().sample.largest.front().species;
    for (const Subpopulation& part :
         {Subpopulation{Region, 0, "west"}, {Descendants, 0, "EEL"}, {Species, largest}, {}}) {
        choose(find<QComboBox>("subpopulation"), labelOf(part, frame()));
        const auto members = membersOf(part, run.world());
        QCOMPARE(curveNamed(show("alleles"), "Allele black").points.back(),
                 QPointF(3000.0 / ticksPerMinute, blackCopiesIn(members) / (2.0 * members.size())));
        QCOMPARE(label("lit").startsWith(QString("Lit up: %1 of").arg(members.size())),
                 part.kind != Everyone);
    }
    choose(find<QComboBox>("timeUnit"), "Generations");
    const QList<QPointF> points = curveNamed(show("alleles"), "Allele black").points;
    QVERIFY(std::ranges::is_sorted(points, {}, &QPointF::x));
    QCOMPARE(points.back().x(), *sampleOf(run.world()).genetics->meanGeneration);
}

void GeneticChartsTest::legendsSwitchAndPicksLightTheDesk() {
    const Run run = openAged();
    const auto desk = [&] { return find<DeskView>()->grab().toImage(); };
    const QImage plain = desk();
    const PlotData& chart = show("alleles");
    Plot* const plot = pane().plot();
    const auto clickAt = [&](QPointF pixel) {
        QTest::mouseClick(plot->viewport(), Qt::LeftButton, {}, pixel.toPoint());
    };
    const auto carriers = std::ranges::count_if(run.world().creatures, [](const Creature& one) {
        return std::ranges::count(one.genotype->at(0), 0) > 0;
    });
    clickAt(plot->pixelOf(curveNamed(chart, "Allele black").points[10]));
    QVERIFY2(label("lit").startsWith(QString("Lit up: %1 of").arg(carriers)),
             qPrintable(label("lit")));
    QVERIFY(desk() != plain);
    press("Esc");
    QVERIFY(desk() == plain);

    clickAt(plot->captions().entries().front().box.center());
    QVERIFY(curveNamed(chart, "Allele black").points.isEmpty() &&
            curveNamed(chart, "Allele black, drift band").points.isEmpty());
    press("Down");
    press("Down");
    press("Space");
    QVERIFY(!curveNamed(chart, "Allele red").points.isEmpty());

    const QPointF bar = show("genotypes").curves[0].points[1];
    clickAt(plot->pixelOf({bar.x() + 0.3, bar.y() / 2}));
    QVERIFY(label("lit").startsWith(QString("Lit up: %1 of").arg(bar.y())));
    press("Esc");
    choose(find<QComboBox>("colouring"), "Gene: thrift");
    QVERIFY(desk() != plain);

    show("population");
    const Creature& chosen = run.world().creatures.front();
    window->document().session().select(chosen.id);
    QVERIFY(soon([&] { return frame().selected.has_value(); }));
    for (const PlotCaptions::Entry& entry : plot->captions().entries()) {
        QCOMPARE(entry.ringed,
                 entry.name == "All" || entry.name == speciesLabel(frame(), chosen.species) ||
                     (entry.name.endsWith("descendants") && chosen.ancestry.releases != 0));
    }
}

void GeneticChartsTest::aChartFillsTheScreen() {
    openAged();
    const auto shown = [&] {
        return std::ranges::count_if(find<ChartGrid>()->panes(), &QWidget::isVisible);
    };
    QCOMPARE(shown(), 4);
    press("Alt+2");
    QCOMPARE(shown(), 2);
    press("Ctrl+PgDown");
    press("Ctrl+F");
    const ChartPane* const second = find<ChartGrid>()->panes()[1];
    QVERIFY(window->isFullScreen() && shown() == 1);
    QVERIFY(soon([&] {
        return second->width() > 0.95 * window->width() &&
               second->height() > 0.9 * window->height();
    }));
    press("Esc");
    QVERIFY(!window->isFullScreen() && shown() == 2 && find<QTabBar>("benches"));
}

void GeneticChartsTest::watchingChangesNoHash() {
    Run run = openAged();
    window->document().session().runUntil(4000, 30);
    for (const ChartView& view : chartViews()) {
        pane().setView(view.key);
        QTest::qWait(30);
    }
    trigger("Run 20 More");
    window->document().session().runUntil(4000);
    QVERIFY(soon([&] { return frame().paused && frame().sample.tick == 4000; }));
    run.advance(1000, testExecution());
    QCOMPARE(savedHash(), hashOf(run.world()));
}

} // namespace morpheme
