#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

#include <QDir>
#include <QStandardPaths>

namespace morpheme {
namespace {

TEST_F(CommandLine, OnlyMorphemesYamlHasItsFileType) {
    for (const char* tool : {"update-mime-database", "gio"}) {
        if (QStandardPaths::findExecutable(tool).isEmpty()) {
            GTEST_SKIP() << "it needs " << tool;
        }
    }
    QDir().mkpath(scratch.path("share/mime/packages").c_str());
    scratch.write("share/mime/packages/morpheme.xml",
                  readFile(SOURCE_FOLDER "/app/package/morpheme-mime.xml"));
    ASSERT_EQ(shell("update-mime-database share/mime").status, 0);
    const auto isOurs = [&](const std::string& name, std::string_view text) {
        scratch.write(name, text);
        const Reply reply = shell(("XDG_DATA_DIRS=$PWD/share:/usr/share gio info -a "
                                   "standard::content-type " +
                                   name)
                                      .c_str());
        EXPECT_EQ(reply.status, 0) << reply.errors;
        return reply.out.find("x-morpheme") != std::string::npos;
    };
    EXPECT_TRUE(isOurs("desk.yaml", scenarioText(busyDesk(1))));
    EXPECT_TRUE(isOurs("noted.yml", "# Mine\r\nformat: morpheme-rules/1\r\n"));
    EXPECT_TRUE(isOurs("marked.yaml", "\uFEFFformat: morpheme-rules/1\n"));
    EXPECT_FALSE(isOurs("compose.yaml", "services: {}\n"));
    EXPECT_FALSE(isOurs("ci.yml", "run: grep 'format: morpheme-' *\n"));
}

} // namespace
} // namespace morpheme
