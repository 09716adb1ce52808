#include "core/files/disk.h"
#include "tests/app/cli/calling.h"
#include <QJsonArray>
#include <QRegularExpression>

namespace morpheme {

namespace {

using ShapeCommands = CommandLine;

TEST_F(ShapeCommands, LettersGrowAndRunAgreeOnAShape) {
    const QJsonValue letter = json("letters").value("letters")["E"];
    const QJsonValue grown = json("grow ee --generations 3").value("shape");
    const QJsonObject run = json("run busy.yaml --set word=ee --ticks 0 --csv e.csv");
    for (const char* const measure : {"ink", "points", "armour"}) {
        EXPECT_GT(letter[measure].toDouble(), 0.5);
        EXPECT_EQ(grown[measure], letter[measure]);
        EXPECT_EQ(run["shape"][measure], letter[measure]);
    }
    EXPECT_GT(grown["work"].toDouble(), 0);
    EXPECT_EQ(run["shape_at_start"], run["shape"]);
    EXPECT_EQ(run["largest_species"][0]["shape"], run["shape"]);
    EXPECT_TRUE(mentions(readFile(scratch.path("e.csv")),
                         ",shape_ink,shape_points,shape_armour,shape_work"));
    EXPECT_TRUE(json("run busy.yaml --set word=ee --set harm.blows=1 --set life.span=1 --set "
                     "life.maturity=1 --ticks 300")
                    .value("shape")["ink"]
                    .isNull());
}

TEST_F(ShapeCommands, ShapesMoveOnlyByTheirMutationAndComeOutAsAnAlphabet) {
    const QString run = "run classroom --minutes 12 --set mutation.step=3 --alphabet-out a.yaml "
                        "--set mutation.shape=";
    const QJsonObject stock = json("letters")["letters"].toObject();
    const QJsonObject still = json(run + "0");
    EXPECT_GT(still["births"].toInt(), 100);
    EXPECT_EQ(still["shape"]["armour"], still["shape_at_start"]["armour"]);
    EXPECT_EQ(json("letters --alphabet a.yaml")["letters"].toObject(), stock);

    const QJsonObject evolved = json(run + "1");
    EXPECT_NE(evolved["shape"]["armour"], evolved["shape_at_start"]["armour"]);
    const QJsonObject written = json("letters --alphabet a.yaml")["letters"].toObject();
    QString changed;
    for (const QString& letter : stock.keys()) {
        changed += written[letter] != stock[letter] ? letter : "";
    }
    EXPECT_TRUE(QRegularExpression("^[EPT]+$").match(changed).hasMatch()) << changed.toStdString();
}

TEST_F(ShapeCommands, AContestAccountsForEveryLifeOnEachSide) {
    const QJsonObject result = json("contest eel owl --on busy.yaml --seeds 2 --minutes 2");
    for (const char* const side : {"a", "b"}) {
        const QJsonValue fate = result["fates"][side];
        int alive = 2 * result["count"].toInt() + fate["births"].toInt();
        for (const QJsonValue deaths : fate["deaths"].toObject()) {
            alive -= deaths.toInt();
        }
        EXPECT_GT(fate["births"].toInt(), 0);
        EXPECT_EQ(alive, result["runs"][0][side].toInt() + result["runs"][1][side].toInt());
    }
}

} // namespace

} // namespace morpheme
