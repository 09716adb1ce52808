#include "widgets/maps/map_pictures.h"

#include "core/files/yaml_reader.h"
#include "core/genetics/creature_file.h"
#include "core/grammar/grammar_file.h"
#include "core/runtime/gait_training_job.h"
#include "core/swimmers/swimmer_file.h"
#include "core/swimmers/trial.h"
#include "widgets/painting/animation_scene.h"
#include "widgets/painting/walkers.h"

#include <QPainter>

namespace morpheme {
namespace {

QImage creaturePortrait(const Walker& walker, QSize size, qreal ratio) {
    GaitPlayback playback({walker});
    while (playback.tick() < 2 * cycleTicks) {
        playback.step();
    }
    QImage image(size * ratio, QImage::Format_RGB32);
    image.setDevicePixelRatio(ratio);
    QPainter painter(&image);
    const GaitFrame frame = playback.gaitFrame();
    paintCloseUp(painter, QRect({}, size), frame, frame.lanes.front().centre);
    return image;
}

Animation briefTrialOf(const std::string& kind, const Node& document) {
    if (kind == "grammar") {
        const grammar::GrammarFile file = grammar::readGrammarFile(document);
        return animationOf(file.body(), file.laws);
    }
    const swimmers::SwimmerFile file = swimmers::readSwimmerFile(document);
    Animation animation;
    sprint(develop(file.genotype), file.laws, 60, {}, &animation);
    return animation;
}

} // namespace

QImage portraitOf(const ChampionMap& map, const ChampionMap::Champion& champion, QSize size,
                  bool dark, qreal ratio) {
    const Node document = parseYaml(champion.file, "");
    if (map.kind == "creature") {
        return creaturePortrait(walkerOf(readCreature(document),
                                         map.medium == "coffee" ? Medium::Coffee : Medium::Land),
                                size, ratio);
    }
    return portraitPicture(briefTrialOf(map.kind, document), size, dark, ratio);
}

QString sizeClassLabel(const ChampionMap& map, int sizeClass) {
    const std::vector<float>& sizes = map.axes.sizes;
    const float least = sizes[sizeClass];
    if (sizeClass + 1 == std::ssize(sizes)) {
        return QString::number(least) + (map.kind == "swimmer" ? "" : "+");
    }
    const float most = sizes[sizeClass + 1] - (countsPieces(map) ? 1.0F : 0.0F);
    return most > least ? QString("%1–%2").arg(least).arg(most) : QString::number(least);
}

int decimalsFor(float score) {
    return static_cast<int>(score < 100) + static_cast<int>(score < 1);
}

QImage contactSheet(const ChampionMap& map) {
    constexpr QSize cell(260, 170);
    constexpr QSize margin(90, 34);
    const auto columns = static_cast<int>(map.axes.ways.size());
    const auto rows = static_cast<int>(map.axes.sizes.size());
    QImage sheet(margin + QSize(columns * cell.width(), rows * cell.height()),
                 QImage::Format_RGB32);
    sheet.fill(Qt::white);
    QPainter painter(&sheet);
    QFont font;
    font.setPixelSize(16);
    painter.setFont(font);
    const QString unit = map.kind == "grammar" ? "bars" : "parts";
    painter.drawText(QRect({}, margin), Qt::AlignCenter, countsPieces(map) ? unit : "length");
    for (int index = 0; index < map.axes.cells(); ++index) {
        const int row = index / columns;
        const QRect place(QPoint(margin.width() + index % columns * cell.width(),
                                 margin.height() + row * cell.height()),
                          cell - QSize(3, 3));
        if (row == 0) {
            painter.drawText(QRect(place.x(), 0, cell.width(), margin.height()), Qt::AlignCenter,
                             QString::fromStdString(map.axes.ways[index]).replace('_', ' '));
        }
        if (index % columns == 0) {
            painter.drawText(QRect(0, place.y(), margin.width(), cell.height()), Qt::AlignCenter,
                             sizeClassLabel(map, row));
        }
        painter.fillRect(place, QColor(0xF4F4F2));
        if (const ChampionMap::Champion* const champion = map.at(index)) {
            painter.drawImage(place, portraitOf(map, *champion, place.size()));
            const QString score = QString(" %1 ").arg(champion->traits.fitness, 0, 'f',
                                                      decimalsFor(champion->traits.fitness));
            const QRect label =
                painter.boundingRect(place, Qt::AlignRight | Qt::AlignBottom, score);
            painter.fillRect(label, QColor(255, 255, 255, 200));
            painter.drawText(label, Qt::AlignCenter, score);
        }
    }
    painter.end();
    return sheet;
}

} // namespace morpheme
