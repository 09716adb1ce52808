#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

#include <QJsonArray>

#include <filesystem>

namespace morpheme {
namespace {

constexpr std::string_view small = R"(
base: {desk: {width: 120, height: 90}, creatures: [{word: EEL, count: 8}], population: {bodies: 1}}
control: {name: "<b>x</b>"}
treatments:
  - {name: "=1+1", set: {needs: {thirst: 2}, harm.thirst: 2, coffee.size: 0}}
  - {name: 'crisp, "hard"', set: {mind.kind: crisp}}
seeds: 5
length: 0.5
measure: [population, gene_land]
)";

class Sweeps : public CommandLine {
protected:
    Sweeps() { scratch.write("small.yaml", small); }

    std::string tablesIn(const std::string& folder) const {
        return readFile(scratch.path(folder + "/runs.csv")) +
               readFile(scratch.path(folder + "/series.csv")) +
               readFile(scratch.path(folder + "/report.html"));
    }

    std::string tablesOf(const std::string& folder, const QString& options = {}) const {
        json(QString("sweep small.yaml --out %1 %2").arg(folder.c_str(), options));
        return tablesIn(folder);
    }

    /// Its ranks talk through shared memory and the loopback interface only.
    Reply onRanks(const QString& arguments) const {
        qputenv("OMPI_ALLOW_RUN_AS_ROOT", "1");
        qputenv("OMPI_ALLOW_RUN_AS_ROOT_CONFIRM", "1");
        // Open MPI 5 takes the loopback device by itself when there is no other, and only then.
        if (mentions(shell("mpirun --version").out, ") 4.")) {
            qputenv("OMPI_MCA_oob_tcp_if_include", "lo");
        }
        // Open MPI 4 and 5 name these differently, and each passes over the other's.
        qputenv("OMPI_MCA_plm", "isolated");
        qputenv("PRTE_MCA_plm_ssh_agent", "false");
        qputenv("OMPI_MCA_btl_vader_single_copy_mechanism", "none");
        return shell("mpirun --oversubscribe --bind-to none --mca pml ob1 --mca btl self,vader -n "
                     "3 \"" MPI_PROGRAM "\" " +
                     arguments);
    }
};

TEST_F(Sweeps, ThreadsAndShardsGiveTheSameTables) {
    const std::string alone = tablesOf("one", "--threads 1");
    EXPECT_EQ(tablesOf("all"), alone);
    EXPECT_EQ(tablesOf("scalar", "--threads 3 --simd scalar"), alone);

    for (const char* shard : {"0", "1", "2", "3"}) {
        EXPECT_LT(
            json(QString("sweep small.yaml --out s%1 --shard %1/4").arg(shard))["finished"].toInt(),
            5);
    }
    EXPECT_FALSE(isFile(scratch.path("s0/runs.csv")));
    EXPECT_EQ(json("sweep small.yaml --out merged --merge s0 s1 s2 s3")["kept"], 15);
    EXPECT_EQ(tablesIn("merged"), alone);

    json("sweep small.yaml --out shared --shard 2/2");
    EXPECT_EQ(tablesOf("shared", "--shard 1/2"), alone);
}

TEST_F(Sweeps, ThreeMpiRanksGiveTheSameTables) {
    if (std::string_view(MPI_PROGRAM).empty()) {
        GTEST_SKIP() << "built without MPI";
    }
    const Reply reply = onRanks("small.yaml --out ranks --json");
    ASSERT_EQ(reply.status, 0) << reply.errors;
    EXPECT_EQ(QJsonDocument::fromJson(reply.out.c_str())["finished"], 15);
    EXPECT_EQ(tablesIn("ranks"), tablesOf("one", "--threads 1"));
    const Reply refused = onRanks("flod --out ranks");
    EXPECT_EQ(refused.status, 2);
    EXPECT_TRUE(mentions(refused.errors, "'flood'"));
}

TEST_F(Sweeps, RanksThatAreStoppedLeaveTheirTables) {
    if (std::string_view(MPI_PROGRAM).empty()) {
        GTEST_SKIP() << "built without MPI";
    }
    scratch.write("e.yaml", "{model: incubator, seeds: 5000, length: 5, grid: {word: [ox]}}");
    // As a scheduler does, which signals each process of the job.
    onRanks("e.yaml --out out & until [ -e out/runs/4.run ] || ! kill -0 $!; do sleep 0.02; done; "
            "kill $(cat /proc/$!/task/*/children); wait");
    EXPECT_TRUE(mentions(readFile(scratch.path("out/runs.csv")), "\n4,"));
}

TEST_F(Sweeps, KilledAgainAndAgainItEndsWithTheSameTables) {
    const auto finished = [&] {
        int count = 0;
        for (int run = 1; run <= 15; ++run) {
            count += isFile(scratch.path("killed/runs/" + std::to_string(run) + ".run")) ? 1 : 0;
        }
        return count;
    };
    for (const int wanted : {0, 2, 5, 8}) {
        QProcess process;
        process.start(PROGRAM, {"sweep", scratch.path("small.yaml").c_str(), "--out",
                                scratch.path("killed").c_str()});
        while (finished() < wanted && !process.waitForFinished(2)) {
        }
        process.kill();
        process.waitForFinished(-1);
    }
    const int before = finished();
    scratch.write("killed/runs/1.run", readFile(scratch.path("killed/runs/1.run")).substr(0, 90));
    EXPECT_EQ(json("sweep small.yaml --out killed")["kept"], before - 1);
    EXPECT_EQ(tablesIn("killed"), tablesOf("whole"));
}

TEST_F(Sweeps, AChangedExperimentIsNotMixedIn) {
    const std::string before = tablesOf("out");
    for (const auto& [from, to] : {std::pair("count: 8", "count: 9"),
                                   {"length: 0.5", "length: 0.6"},
                                   {"thirst: 2}", "thirst: 3}"},
                                   {"population, gene", "species, gene"}}) {
        scratch.write("changed.yaml",
                      QString::fromUtf8(QByteArrayView(small)).replace(from, to).toStdString());
        const Reply reply = call("sweep changed.yaml --out out");
        EXPECT_EQ(reply.status, 2) << to;
        EXPECT_TRUE(mentions(reply.errors, "different experiment"));
    }
    EXPECT_EQ(call("sweep changed.yaml --out other --merge out").status, 2);
    EXPECT_EQ(tablesIn("out"), before);
    EXPECT_EQ(json("sweep out/runs/experiment.yaml --out out")["kept"], 15);
    scratch.write("reworded.yaml", "question: Why?" + std::string(small));
    EXPECT_EQ(json("sweep reworded.yaml --out out")["kept"], 15);

    scratch.write("runs.csv", "mine");
    EXPECT_EQ(call("sweep small.yaml --out .").status, 2);
    EXPECT_EQ(readFile(scratch.path("runs.csv")), "mine");
}

TEST_F(Sweeps, NamesStayTextAndExtinctRunsCount) {
    const QJsonObject result = json("sweep small.yaml --out out");
    const std::string runs = readFile(scratch.path("out/runs.csv"));
    const std::string report = readFile(scratch.path("out/report.html"));
    EXPECT_TRUE(runs.starts_with(
        "run,treatment,seed,needs.thirst,harm.thirst,coffee.size,mind.kind,status,minutes,"
        "population,gene_land,version,hash,error\n1,<b>x</b>,1,280,60,1,fuzzy,done,0.5,"));
    EXPECT_TRUE(mentions(runs, "\n2,'=1+1,1,2,2,0,fuzzy,extinct,0.0833333333,0,,"));
    EXPECT_TRUE(mentions(runs, R"(3,"crisp, ""hard""",1,)"));
    EXPECT_FALSE(mentions(report, "<b>x</b>"));
    EXPECT_TRUE(mentions(report, "&#60;b&#62;x&#60;/b&#62;"));
    EXPECT_TRUE(mentions(report, "5 of 15 runs died out"));
    EXPECT_FALSE(mentions(report, "nan") || mentions(report, "http"));
    EXPECT_EQ(result["treatments"][1]["measures"]["gene_land"]["runs"], 0);
    EXPECT_LT(result["treatments"][1]["measures"]["population"]["difference"]["mean"].toDouble(),
              0);
    EXPECT_EQ(result["treatments"][1]["extinction"]["share"]["mean"], 1);
}

TEST_F(Sweeps, ARunIsTheOneThatRunAndGrowMake) {
    scratch.write("desk.yaml",
                  "{seeds: [7], length: 0.2, treatments: [{name: wet, set: {coffee.size: 1.5}}]}");
    json("sweep desk.yaml --out desk");
    EXPECT_TRUE(mentions(readFile(scratch.path("desk/runs.csv")),
                         hashOfCall("run --seed 7 --minutes 0.2 --set coffee.size=1.5")));
    scratch.write("ox.yaml", "{model: incubator, seeds: 1, length: 8, grid: {word: [ox]}}");
    json("sweep ox.yaml --out ox --seed 4");
    EXPECT_TRUE(mentions(readFile(scratch.path("ox/runs.csv")),
                         hashOfCall("grow ox --seed 4 --generations 8")));
    EXPECT_EQ(json("check ox.yaml")["kind"], "experiment");
}

TEST_F(Sweeps, AFaultIsRefusedBeforeAnythingRuns) {
    scratch.write("bad.yaml", "treatments:\n  - {name: a}\n  - {name: b, set: {cofee.size: 2}}\n");
    const Reply reply = call("sweep bad.yaml --out out");
    EXPECT_EQ(reply.status, 2);
    EXPECT_TRUE(mentions(reply.errors,
                         "bad.yaml:3: unknown key 'cofee.size'; did you mean 'coffee.size'?"));
    EXPECT_EQ(call("sweep small.yaml --out out --shard 5/4").status, 2);
    EXPECT_FALSE(std::filesystem::exists(scratch.path("out")));
}

} // namespace

} // namespace morpheme
