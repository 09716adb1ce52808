#include "core/files/disk.h"
#include "tests/app/cli/calling.h"
#include "widgets/painting/clip_writer.h"

#include <QImageReader>

namespace morpheme {
namespace {

using PicturesOnTheCommandLine = CommandLine;

TEST_F(PicturesOnTheCommandLine, HaveTheirSizeAndCaptionAndChangeNoHash) {
    EXPECT_EQ(hashOfCall("run busy.yaml --minutes 1 --size 201x120 --crop 20,20,60,40 --caption "
                         "\"<b>A & B\" --png a.png --svg a.svg --time-lapse a.gif"),
              hashOfCall("run busy.yaml --minutes 1"));
    EXPECT_EQ(QImage(scratch.path("a.png").c_str()).size(), QSize(201, 120));
    const std::string svg = readFile(scratch.path("a.svg"));
    EXPECT_TRUE(mentions(svg, "&lt;b&gt;A &amp; B") && mentions(svg, "<path"));
    EXPECT_EQ(QImageReader(scratch.path("a.gif").c_str()).imageCount(), 120);
}

TEST_F(PicturesOnTheCommandLine, ASquareGifOfAFullDeskIsUnderFourMegabytes) {
    json("run default --ticks 900 --size 640x640 --crop 200,60,200,200 --gif a.gif");
    EXPECT_EQ(QImageReader(scratch.path("a.gif").c_str()).imageCount(), 200);
    EXPECT_LT(readFile(scratch.path("a.gif")).size(), 4'000'000U);
}

TEST_F(PicturesOnTheCommandLine, AnMp4NeedsFfmpegAndSaysSoBeforeTheRun) {
    const Reply without = shell("PATH=/nowhere \"$0\" run busy.yaml --minutes 9999 --mp4 a.mp4");
    EXPECT_TRUE(without.status == 2 && mentions(without.errors, "ffmpeg")) << without.errors;
    if (!hasFfmpeg()) {
        GTEST_SKIP() << "ffmpeg is not installed";
    }
    json("run busy.yaml --ticks 300 --size 161x101 --mp4 a.mp4");
    EXPECT_EQ(
        shell("ffprobe -v error -show_entries stream=width,height,nb_frames -of csv=p=0 a.mp4").out,
        "160,100,200\n");
}

TEST_F(PicturesOnTheCommandLine, RefuseWhatCannotBeMade) {
    for (const auto& [options, cause] : {std::pair("--size 640 --png a.png", "640x640"),
                                         {"--size 9000x100 --png a.png", "4096"},
                                         {"--size 4000x100 --gif a.gif", "1920"},
                                         {"--crop 0,0,900,20 --png a.png", "beyond the desk"},
                                         {"--crop 0,0,0,20 --png a.png", "at least 10"},
                                         {"--caption hello", "need a picture"}}) {
        const Reply reply = call(QString("run busy.yaml ") + options);
        EXPECT_TRUE(reply.status == 2 && mentions(reply.errors, cause)) << reply.errors;
    }
}

} // namespace
} // namespace morpheme
