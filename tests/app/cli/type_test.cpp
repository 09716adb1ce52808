#include "core/files/disk.h"
#include "core/letters/alphabet_file.h"
#include "tests/app/cli/calling.h"

#include <QJsonArray>
#include <QXmlStreamReader>

namespace morpheme {
namespace {

TEST_F(CommandLine, TracedLettersAreRigidRepeatAndWalk) {
    EXPECT_TRUE(mentions(call("grow Անի").errors, "letters trace"));
    const QJsonObject letters =
        json("letters trace \"Անի שרה ♥\" --out own.yaml")["letters"].toObject();
    EXPECT_EQ(letters.size(), 7);
    for (const auto letter : letters) {
        EXPECT_EQ(letter.toObject()["free_motions"], 0);
        EXPECT_EQ(letter.toObject()["too_intricate"], false);
    }
    json("letters trace ♥שרהԱՆԻ --out again.yaml --threads 1");
    EXPECT_EQ(readFile(scratch.path("again.yaml")), readFile(scratch.path("own.yaml")));
    EXPECT_GT(json("grow Անի --alphabet own.yaml")["distance"].toDouble(), 20);
    EXPECT_TRUE(
        mentions(call("run busy.yaml --alphabet own.yaml --set word=שרה --ticks 30").out, "שרה"));
}

TEST_F(CommandLine, WhatCannotBeTracedIsRefusedByName) {
    for (const auto& [arguments, cause] : {std::pair("A --font Nonesuch", "'Nonesuch'"),
                                           {"ね --font \"DejaVu Serif\"", "U+306D"},
                                           {"\" \"", "1 to 500"}}) {
        const Reply reply = call(QString("letters trace --out own.yaml ") + arguments);
        EXPECT_EQ(reply.status, 2);
        EXPECT_TRUE(mentions(reply.errors, cause));
    }
    EXPECT_FALSE(isFile(scratch.path("own.yaml")));
}

TEST_F(CommandLine, OtherProgramsReadTheFont) {
    if (shell("/usr/bin/python3 -c 'import fontTools' && command -v fc-query").status != 0) {
        GTEST_SKIP() << "it needs fontTools and fontconfig";
    }
    scratch.write("own.yaml", "letters: {🐈: {strokes: [[0, 2]]}}\n");
    json("letters --alphabet own.yaml --ttf own.ttf --name \"Ёж <1>\"");
    // The dash is 414 long and 79 wide, with round ends. A clockwise contour's area is negative.
    const Reply read = shell(R"sh(/usr/bin/python3 -W error -c "
from fontTools.ttLib import TTFont
from fontTools.pens.areaPen import AreaPen
font = TTFont('own.ttf', checkChecksums=2)
font.saveXML('own.ttx')
names, pen = font.getBestCmap(), AreaPen()
font.getGlyphSet()[names[0x1f408]].draw(pen)
print(names[ord('é')] == names[ord('E')], int(pen.value / 1000))"
fc-query -f '%{family} %{charset}' own.ttf)sh");
    EXPECT_EQ(read.errors, "");
    for (const char* const part :
         {"True -37\n", "Ёж <1> 20-21 27 2c-2e 30-3a 3f 41-5a 61-7a", "1f408"}) {
        EXPECT_TRUE(mentions(read.out, part));
    }
    EXPECT_EQ(call("letters --ttf own.ttf --name " + QString(32, u'x')).status, 2);
}

TEST_F(CommandLine, ASpecimenSheetKeepsItsTextAsText) {
    scratch.write("own.yaml", "letters: {'<': {strokes: [[2, 3], [3, 11]]}}\n");
    json("letters --alphabet own.yaml --svg own.svg --name \"<b> & co\"");
    QXmlStreamReader sheet(QByteArray::fromStdString(readFile(scratch.path("own.svg"))));
    QStringList texts;
    while (!sheet.atEnd()) {
        if (sheet.readNext() == QXmlStreamReader::Characters) {
            texts << sheet.text().toString();
        }
    }
    EXPECT_FALSE(sheet.hasError());
    EXPECT_TRUE(texts.contains("<") && texts.contains("Ж"));
}

TEST_F(CommandLine, ACreatureArrivesWholeInAnotherHome) {
    json("letters trace ♥ --out own.yaml");
    const QJsonObject grown = json("grow I♥U --alphabet own.yaml --generations 5 --out sent.yaml");
    const Reply added = shell("XDG_DATA_HOME=$PWD/theirs morpheme library --add sent.yaml --json");
    const QJsonObject library = QJsonDocument::fromJson(added.out.c_str()).object();
    EXPECT_EQ(library["letters"], QJsonArray{"♥"});
    EXPECT_EQ(json("replay " + library["creatures"][0]["file"].toString())["distance"],
              grown["distance"]);
    EXPECT_EQ(readFile(library["folder"].toString().toStdString() + "/letters.yaml"),
              readFile(scratch.path("own.yaml")));
}

} // namespace
} // namespace morpheme
