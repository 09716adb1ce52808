#include "tests/app/cli/calling.h"

namespace morpheme {
namespace {

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
constexpr bool reservesAllMemory = true;
#else
constexpr bool reservesAllMemory = false;
#endif

class Machines : public CommandLine {};

TEST_F(Machines, OneWithoutFusedMultiplyAddGetsTheSameResults) {
    for (const char* command :
         {"swim follow tadpole --path heart", "swim train dart --population 5 --generations 2",
          "swim evolve --population 10 --generations 2",
          "grammar evolve --population 20 --generations 4",
          "spotlights --generations 3 --set prey.speed_by_size=0.5", "run busy.yaml --ticks 600",
          "grow storm --generations 5"}) {
        const QString line = QString("morpheme %1 --json | grep -v '\"seconds'").arg(command);
        const Reply usual = shell(line);
        EXPECT_EQ(usual.status, 0) << usual.errors;
        EXPECT_EQ(shell("GLIBC_TUNABLES=glibc.cpu.hwcaps=-FMA,-FMA4,-AVX2 " + line).out, usual.out);
    }
}

TEST_F(Machines, OnlyTheCoresThatItIsGivenAreUsed) {
    const Reply reply = shell("core=$(taskset -cp $$ | grep -oE '[0-9]+$'); taskset -c $core "
                              "morpheme bench --only kernel --json");
    EXPECT_TRUE(mentions(reply.out, "\"threads\": 1,"));
}

TEST_F(Machines, TooManyThreadsBecomeFewer) {
    if (reservesAllMemory) {
        GTEST_SKIP() << "a sanitizer cannot run under a limit on address space";
    }
    const Reply reply = shell(
        "ulimit -v 4000000; timeout -s KILL 600 morpheme run busy.yaml --ticks 60 --threads 600");
    EXPECT_TRUE(mentions(reply.out, hashOfCall("run busy.yaml --ticks 60"))) << reply.errors;
}

TEST_F(Machines, LackOfMemoryIsSaidPlainly) {
    if (reservesAllMemory) {
        GTEST_SKIP() << "a sanitizer cannot run under a limit on address space";
    }
    const Reply reply = shell("echo 'format: morpheme-world/3' > w.yaml; truncate -s 900M w.yaml; "
                              "ulimit -v 800000; morpheme check w.yaml");
    EXPECT_EQ(reply.status, 1);
    EXPECT_TRUE(mentions(reply.errors, "out of memory"));
}

TEST_F(Machines, ADisplayThatCannotBeReachedIsSaidPlainly) {
    for (const char* setting : {"WAYLAND_DISPLAY=$PWD/none", "QT_QPA_PLATFORM=none"}) {
        const Reply reply = shell(QString("XDG_RUNTIME_DIR=$PWD %1 morpheme").arg(setting));
        EXPECT_EQ(reply.status, 1) << setting;
        EXPECT_TRUE(mentions(reply.errors, "there is no display"));
    }
}

TEST_F(Machines, ASystemThatLacksPackagesIsToldWhichSystemsWork) {
    // Stand-ins for a system with nothing installed, and nothing to offer.
    const Reply reply = shell("mkdir bin; for tool in dpkg-query apt-get apt-cache sudo; do ln -s "
                              "/bin/true bin/$tool; done; "
                              "cp '" SOURCE_FOLDER "/lab' .; PATH=$PWD/bin:$PATH ./lab build");
    EXPECT_EQ(reply.status, 1);
    EXPECT_TRUE(mentions(reply.errors, "qt6-charts-dev"));
    EXPECT_TRUE(mentions(reply.errors, "Debian 12 and 13"));
}

} // namespace
} // namespace morpheme
