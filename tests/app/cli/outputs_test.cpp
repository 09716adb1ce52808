#include "core/files/disk.h"
#include "tests/app/cli/calling.h"

#include <filesystem>

namespace morpheme {
namespace {

class Outputs : public CommandLine {
protected:
    std::map<std::string, std::string> everyFile() const {
        std::map<std::string, std::string> files;
        for (const auto& entry : std::filesystem::directory_iterator(scratch.folder())) {
            files[entry.path().string()] =
                entry.is_regular_file() ? readFile(entry.path().string()) : "";
        }
        return files;
    }

    std::string contents(const std::string& name) const { return readFile(scratch.path(name)); }
};

/// Waits until the last background job catches SIGTERM, which is bit 14 of its mask.
constexpr const char* whenWorking =
    R"(until (( 0x$(awk '/^SigCgt/ {print $2}' /proc/$!/status) & 0x4000 )); do sleep 0.02; done; )";

TEST_F(Outputs, NoneGoesOverAnInputOrAnother) {
    json("run busy.yaml --ticks 1 --save w.yaml");
    scratch.write("r.yaml", "rules: []");
    scratch.write("a.yaml", "letters: {}");
    scratch.write("g.yaml", "start: A(2)\nproductions: ['A(n) -> forward(n)  # mine']");
    scratch.write("s.yaml", readFile(":/swimmers/tadpole.yaml"));
    scratch.write("p.yaml", readFile(":/paths/heart.yaml"));
    scratch.write("l.yaml", "prey: {count: 5}");
    ASSERT_EQ(
        shell(
            "mkdir sub; ln -s busy.yaml soft; ln busy.yaml hard; ln -s . here; ln -s new dangling")
            .status,
        0);
    const auto before = everyFile();
    for (const char* arguments : {"run busy.yaml --csv busy.yaml",
                                  "run busy.yaml --save ./busy.yaml",
                                  "run soft --newick sub/../busy.yaml",
                                  "run busy.yaml --gif hard",
                                  "run busy.yaml --wav here/soft",
                                  "run w.yaml --png w.yaml",
                                  "run --save new --csv new",
                                  "run --csv dangling --png here/new",
                                  "run --csv - --newick -",
                                  "run --csv - --json",
                                  "rules export r.yaml --fll r.yaml",
                                  "grow ox --alphabet a.yaml --out a.yaml",
                                  "letters --alphabet a.yaml --png a.yaml",
                                  "grammar expand g.yaml --out g.yaml",
                                  "grammar evolve --from g.yaml --out g.yaml",
                                  "grammar build forward(1) --gif new --gltf new",
                                  "swim follow s.yaml --out s.yaml",
                                  "swim train s.yaml --path p.yaml --out p.yaml",
                                  "swim train s.yaml --png s.yaml",
                                  "spotlights l.yaml --save l.yaml",
                                  "run --csv /dev/fd/77"}) {
        EXPECT_EQ(call(arguments).status, 2) << arguments;
        ASSERT_EQ(everyFile(), before) << arguments;
    }
    EXPECT_EQ(shell("morpheme run busy.yaml --csv - >> busy.yaml").status, 2);
    EXPECT_EQ(everyFile(), before);
}

TEST_F(Outputs, ASaveMayGoOverTheOneThatItContinues) {
    json("spotlights --generations 1 --save l.yaml");
    EXPECT_EQ(json("spotlights l.yaml --generations 1 --save ./l.yaml")["generation"], 2);
    scratch.write("s.yaml", readFile(":/swimmers/tadpole.yaml"));
    json("swim train s.yaml --population 5 --generations 1 --out s.yaml");
    EXPECT_NE(contents("s.yaml"), readFile(":/swimmers/tadpole.yaml"));
    json("grammar evolve --population 10 --generations 2 --out g.yaml");
    json("grammar evolve --from g.yaml --out g.yaml");
    json("run busy.yaml --ticks 1 --csv /dev/null --newick /dev/null");
}

TEST_F(Outputs, StreamsAreWrittenThrough) {
    const QString run = "morpheme run busy.yaml --ticks 1 --csv ";
    ASSERT_EQ(shell(run + "plain.csv").status, 0);
    const std::string table = contents("plain.csv");
    for (const char* rest : {"/dev/stdout >> log", "- >> log", "/dev/stderr 2>> log",
                             "/dev/fd/5 5>> log", "log >> log", "- | cat >> log",
                             ">(cat >> log); wait $!", "pipe & cat pipe >> log; wait"}) {
        EXPECT_EQ(shell("echo before > log; [ -p pipe ] || mkfifo pipe; " + run + rest).status, 0);
        EXPECT_TRUE(contents("log").starts_with("before\n" + table)) << rest;
    }
    const Reply piped = shell(run + "-");
    EXPECT_EQ(piped.out, table);
    EXPECT_TRUE(mentions(piped.errors, "alive"));
}

TEST_F(Outputs, AFailureHasTheSystemsReasonAndCostsNoOtherFile) {
    for (const char* command : {"run busy.yaml --ticks 1 --save", "grow ox --generations 2 --out",
                                "grammar expand inchworm --out", "swim straight dart --out",
                                "spotlights --generations 0 --csv"}) {
        const Reply reply =
            shell(QString("rm -f a.png; morpheme %1 /dev/full --png a.png").arg(command));
        EXPECT_EQ(reply.status, 1);
        EXPECT_TRUE(mentions(reply.errors, "No space left on device"));
        EXPECT_TRUE(isDrawn("a.png")) << command;
    }
    EXPECT_TRUE(mentions(shell("morpheme keys > /dev/full").errors, "No space left on device"));
    EXPECT_TRUE(
        mentions(shell("ulimit -f 1; morpheme run busy.yaml --ticks 1 --save a.yaml").errors,
                 "File too large"));
    const Reply unread = shell("morpheme run busy.yaml --ticks 300 --save - --csv b.csv | true");
    EXPECT_TRUE(mentions(unread.errors, "Broken pipe"));
    EXPECT_TRUE(isFile(scratch.path("b.csv")));
    EXPECT_TRUE(mentions(call("run --csv " + QString(300, 'n')).errors, "too long"));
}

TEST_F(Outputs, EveryStopSignalKeepsWhatThereIs) {
    for (const auto& [signal, command] :
         {std::pair("INT", "run busy.yaml --minutes 9999 --save"),
          {"TERM", "run busy.yaml --minutes 9999 --save"},
          {"HUP", "run busy.yaml --minutes 9999 --save"},
          {"TERM", "grow storm --generations 9999 --out"},
          {"TERM", "grammar evolve --generations 99999 --out"},
          {"TERM", "swim evolve --population 8 --generations 9999 --out"},
          {"TERM", "spotlights --generations 999999 --save"}}) {
        // Twice, as timeout sends it.
        const Reply reply =
            shell(QString("rm -f kept.yaml; env --default-signal morpheme %1 kept.yaml --json & ")
                      .arg(command) +
                  whenWorking + QString("sleep 0.1; kill -%1 $! $!; wait $!").arg(signal));
        EXPECT_EQ(reply.status, 1) << command;
        EXPECT_TRUE(mentions(reply.out, "\"interrupted\": true"));
        EXPECT_EQ(call("check kept.yaml").status, 0) << signal << " " << command;
    }
    const QString ignoring = "nohup morpheme run busy.yaml --minutes 1 & ";
    EXPECT_EQ(shell(ignoring + whenWorking + "kill -HUP $!; wait $!").status, 0);
}

TEST_F(Outputs, ASweepThatIsStoppedHasItsTables) {
    scratch.write("e.yaml", "{model: incubator, seeds: 5000, length: 5, grid: {word: [ox]}}");
    EXPECT_EQ(shell("morpheme sweep e.yaml --out out & until [ -e out/runs/1.run ]; do sleep 0.02; "
                    "done; kill $!; wait $!")
                  .status,
              1);
    EXPECT_TRUE(mentions(contents("out/runs.csv"), "\n1,"));
}

TEST_F(Outputs, NamesNeedNotBeUtf8) {
    const Reply reply = shell(R"(d=$'\xe9t\xe9'; mkdir $d && cd $d && cp ../busy.yaml $d.yaml &&
        morpheme run $d.yaml --ticks 1 --save $d.save --png $d.png && morpheme check $d.save &&
        printf 'base: ../busy.yaml\nseeds: 1\nlength: 0.01' > $d.e && morpheme sweep $d.e --out $d &&
        [ -s $d.png ] && [ -s $d/runs.csv ]; status=$?; cd ..; rm -r $d; exit $status)");
    EXPECT_EQ(reply.status, 0) << reply.errors;
}

TEST_F(Outputs, AMeanOfNobodyIsNull) {
    scratch.write("dies.yaml", "creatures: [OX]\nlife: {span: 5}");
    const QJsonObject result = json("run dies.yaml --minutes 1");
    EXPECT_TRUE(result["genes"]["land"].isNull() && result["generation"].isNull());
    EXPECT_TRUE(result["genes_at_start"]["land"].isDouble());
    EXPECT_TRUE(mentions(call("run dies.yaml --minutes 1").out, "genes    mass -, land -"));
}

TEST_F(Outputs, ASpotlightsSaveDoesAsAskedOrSaysWhyNot) {
    json("spotlights --generations 1 --save l.yaml");
    const Reply refused = call("spotlights l.yaml --set start.largest=0.5");
    EXPECT_EQ(refused.status, 2);
    EXPECT_TRUE(mentions(refused.errors, "only the founders"));
    EXPECT_TRUE(
        mentions(call("spotlights l.yaml --generations 1 --seed 9").errors, "from here on"));
    EXPECT_NE(hashOfCall("spotlights l.yaml --generations 1 --seed 9"),
              hashOfCall("spotlights l.yaml --generations 1"));
}

} // namespace
} // namespace morpheme
