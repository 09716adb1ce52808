#include "core/ecology/world/world_state.h"
#include "core/files/output.h"
#include "core/runtime/autosave.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <filesystem>
#include <set>

namespace morpheme {
namespace {

/// Three autosaves, at ticks 10, 20 and 30.
class Autosaves : public testing::Test {
protected:
    Autosaves() {
        for (int save = 0; save < 3; ++save) {
            run.advance(10, testExecution());
            own->write(run.snapshot());
        }
    }

    std::set<std::filesystem::path> files() const {
        std::set<std::filesystem::path> paths;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(scratch.folder())) {
            if (entry.path().extension() == ".yaml") {
                paths.insert(entry.path());
            }
        }
        return paths;
    }

    Scratch scratch;
    QString root = QString::fromStdString(scratch.folder());
    morpheme::Run run{found(busyDesk(1))};
    std::shared_ptr<Autosave> own = Autosave::create(root);
};

TEST_F(Autosaves, AreFoundOnlyOnceTheirProgramHasGone) {
    EXPECT_EQ(files().size(), 2U);
    EXPECT_EQ(Autosave::findAbandoned(root), nullptr);
    own.reset();
    const auto left = Autosave::findAbandoned(root);
    ASSERT_NE(left, nullptr);
    EXPECT_EQ(hashOf(left->recover().world()), hashOf(run.world()));
    left->discard();
    EXPECT_TRUE(files().empty());
}

TEST_F(Autosaves, ADamagedOneGivesWayToTheOneBefore) {
    std::filesystem::resize_file(*files().rbegin(), 5000);
    EXPECT_EQ(own->recover().world().tick, 20);
    std::filesystem::resize_file(*files().begin(), 5000);
    EXPECT_TRUE(mentions(refusalOf([&] { own->recover(); }), "cut off"));
}

TEST_F(Autosaves, ABadOneNeverReplacesAGoodOne) {
    RunSnapshot bad = run.snapshot();
    bad.now.state = std::make_shared<const std::string>("nonsense");
    const auto before = files();
    EXPECT_TRUE(mentions(refusalOf([&] { own->write(bad); }), "damaged"));
    EXPECT_EQ(files(), before);
    EXPECT_EQ(own->recover().world().tick, 30);
}

TEST_F(Autosaves, OneThatIsLockedFromAnotherComputerIsOffered) {
    const std::string lock = (files().begin()->parent_path() / "lock").string();
    own.reset();
    for (const QString& host : {QString("school-12"), QSysInfo::machineHostName()}) {
        writeFile(lock, "1\nmorpheme\n" + host.toStdString() + "\nanother-machine\nanother-boot\n");
        const auto left = Autosave::findAbandoned(root);
        ASSERT_NE(left, nullptr);
        // With no machine id, a namesake cannot be told from this computer before it restarted.
        const bool known =
            host != QSysInfo::machineHostName() || !QSysInfo::machineUniqueId().isEmpty();
        EXPECT_EQ(left->otherHost(), known ? host : QString());
        EXPECT_EQ(left->recover().world().tick, 30);
    }
}

TEST_F(Autosaves, GoOnAfterSomeoneElseHasDiscardedThem) {
    std::filesystem::remove_all(files().begin()->parent_path());
    own->write(run.snapshot());
    EXPECT_EQ(files().size(), 1U);
    EXPECT_EQ(Autosave::findAbandoned(root), nullptr);
}

} // namespace
} // namespace morpheme
