#include "core/files/backup.h"
#include "core/files/csv.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/files/text_encoding.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

#include <csignal>
#include <filesystem>
#include <sys/resource.h>
#include <unistd.h>

namespace morpheme {
namespace {

/// For a child process: tries to replace the file, and exits with 1 if that is refused.
[[noreturn]] void replaceAndExit(const std::string& path) {
    try {
        writeFile(path, std::string(1'000'000, 'n'));
    } catch (const std::runtime_error& error) {
        std::cerr << error.what();
        _exit(1);
    }
    _exit(0);
}

/// Past this a write fails as on a full disk, or kills the process unless the signal is ignored.
void leaveRoomFor(rlim_t bytes, void (*onOverflow)(int)) {
    const rlimit size{bytes, bytes};
    const rlimit noCore{};
    setrlimit(RLIMIT_FSIZE, &size);
    setrlimit(RLIMIT_CORE, &noCore);
    std::signal(SIGXFSZ, onOverflow);
}

TEST(DiskDeathTest, AKillDuringASaveLeavesTheOldFile) {
    const Scratch scratch;
    const std::string path = scratch.write("world.yaml", "old");
    EXPECT_EXIT((leaveRoomFor(500'000, SIG_DFL), replaceAndExit(path)),
                testing::KilledBySignal(SIGXFSZ), "");
    EXPECT_EQ(readFile(path), "old");
}

TEST(DiskDeathTest, AFullDiskIsAnErrorAndLeavesTheOldFile) {
    const Scratch scratch;
    for (const auto& [name, room] :
         {std::pair("world.yaml", 4'000), {"world.yaml", 999'999}, {"\xE9world.yaml", 4'000}}) {
        const std::string path = scratch.write(name, "old");
        EXPECT_EXIT((leaveRoomFor(room, SIG_IGN), replaceAndExit(path)), testing::ExitedWithCode(1),
                    "world.yaml: cannot write it: File too large");
        EXPECT_EQ(readFile(path), "old");
        EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.folder()), {}), 1);
        std::filesystem::remove(path);
    }
}

TEST(DiskDeathTest, AReadOnlyFolderIsFoundFirstAndLeavesTheOldFile) {
    using std::filesystem::perms;
    const Scratch scratch;
    const std::string path = scratch.write("world.yaml", "old");
    std::filesystem::permissions(path, perms(0666));
    std::filesystem::permissions(scratch.folder(), perms(0555));
    const auto asOrdinaryUser = [&] {
        if (geteuid() == 0 && setuid(65534) != 0) { // permissions do not bind root
            _exit(3);
        }
        std::cerr << refusalOf([&] { checkWritable(path); }) << "\n";
        replaceAndExit(path);
    };
    EXPECT_EXIT(asOrdinaryUser(), testing::ExitedWithCode(1),
                "its folder takes no new file.*world.yaml: cannot write it: Permission denied");
    std::filesystem::permissions(scratch.folder(), perms::owner_all);
    EXPECT_EQ(readFile(path), "old");
}

TEST(DiskDeathTest, AnotherUsersFileInASharedFolderIsWrittenOver) {
    using std::filesystem::perms;
    const Scratch scratch;
    const std::string path = scratch.write("world.yaml", "old");
    std::filesystem::permissions(path, perms(0666));
    std::filesystem::permissions(scratch.folder(), perms(01777));
    const auto asAnotherUser = [&] {
        if (geteuid() == 0 && setuid(65534) != 0) {
            _exit(3);
        }
        replaceAndExit(path);
    };
    EXPECT_EXIT(asAnotherUser(), testing::ExitedWithCode(0), "");
    EXPECT_EQ(readFile(path).size(), 1'000'000U);
}

TEST(Disk, ALinkAndThePermissionsOutliveAReplacement) {
    using std::filesystem::perms;
    const Scratch scratch;
    const std::string path = scratch.write("own.yaml", "old");
    std::filesystem::permissions(path, perms(0600));
    std::filesystem::create_symlink("own.yaml", scratch.path("link.yaml"));
    writeFile(scratch.path("link.yaml"), "new");
    EXPECT_EQ(readFile(path), "new");
    EXPECT_EQ(std::filesystem::status(path).permissions(), perms(0600));
}

TEST(Disk, AnyNameGoesThroughQtAndBack) {
    for (const std::string name : {"plain", "café 😀", "caf\xE9", "\xFF é \x80"}) {
        EXPECT_EQ(pathBytes(pathText(name)), name);
    }
    EXPECT_EQ(pathText("café"), QString("café"));
}

TEST(Disk, FilesPastTheLimitsAreRefused) {
    const Scratch scratch;
    const std::string scenario = scratch.write("a.yaml", "name: large\n");
    const std::string world = scratch.write("b.yaml", "format: morpheme-world/1\n");
    std::filesystem::resize_file(scenario, 16'000'001);
    std::filesystem::resize_file(world, 1'000'000'001);
    EXPECT_TRUE(mentions(refusalOf([&] { readAnyFile(scenario); }), "limit of 16 MB"));
    EXPECT_TRUE(mentions(refusalOf([&] { readAnyFile(world); }), "limit of 1000 MB"));
}

TEST(Backup, IsKeptOnlyWhenCommentsWouldBeLostAndNeverReplacesAnother) {
    const Scratch scratch;
    const std::string path = scratch.write("desk.yaml", "seed: 1 # mine\n");
    EXPECT_EQ(writeKeepingComments(path, "seed: 2 # mine\n"), std::nullopt);
    EXPECT_EQ(writeKeepingComments(path, "seed: 3 # other\n"), path + ".bak");
    EXPECT_EQ(writeKeepingComments(path, "seed: 4\n"), path + ".2.bak");
    EXPECT_EQ(readFile(path + ".bak"), "seed: 2 # mine\n");
    EXPECT_EQ(readFile(path), "seed: 4\n");
}

TEST(Csv, TextStaysText) {
    Csv csv;
    csv.text("=SUM(A1)").text("a,\"b\"").number(-1.5).number(std::nan("")).endRow();
    EXPECT_EQ(csv.bytes(), "'=SUM(A1),\"a,\"\"b\"\"\",-1.5,\n");
}

} // namespace
} // namespace morpheme
