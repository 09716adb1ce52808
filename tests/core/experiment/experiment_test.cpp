#include "core/experiment/sweep.h"
#include "core/experiment/tables.h"
#include "core/files/disk.h"
#include "core/files/yaml_reader.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

namespace morpheme {
namespace {

Experiment experimentOf(std::string_view text) {
    return readExperiment(parseYaml(text, "test.yaml"));
}

std::string faultOf(std::string_view text) {
    return refusalOf([&] { SweepPlan(experimentOf(text)).runCount(); });
}

/// Student's own example of 1908, from Cushny and Peebles: the extra sleep of ten patients under
/// two drugs.
constexpr std::array<std::array<double, 10>, 2> extraSleep{
    {{0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0},
     {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4}}};

/// A seed is a patient. One of them may be made to fail.
class Ward final : public Subject {
public:
    std::unique_ptr<Subject> clone() const override { return std::make_unique<Ward>(*this); }
    Parameters parameters() override {
        return {number("drug", drug_, {0, 1}, "", ""), number("fails", fails_, {0, 10}, "", "")};
    }
    std::string identity() const override { return std::to_string(drug_) + std::to_string(fails_); }

    std::optional<Outcome> run(std::uint64_t seed, double length, Simd /*simd*/,
                               const ProgressCallback& progress) const override {
        if (std::cmp_equal(seed, fails_)) {
            throw std::runtime_error("<out of beds>");
        }
        return progress(0.5) ? std::optional(Outcome{{length}, {{extraSleep[drug_][seed - 1]}}})
                             : std::nullopt;
    }

private:
    int drug_ = 0;
    int fails_ = 0;
};

SweepPlan wardPlan(std::string_view text) {
    static const Model ward{
        "ward", "nights",
        {},     true,
        1,      {"sleep"},
        {},     [](const std::optional<Node>& /*base*/) { return std::make_unique<Ward>(); }};
    Experiment experiment = experimentOf(text);
    experiment.model = &ward;
    experiment.measures = {{"sleep"}};
    return SweepPlan(experiment);
}

Summary swept(
    const SweepPlan& plan, const Scratch& scratch,
    const ProgressCallback& progress = [](double /*share*/) { return true; }) {
    const SweepFolder folder(plan, scratch.folder());
    Sweep(plan, folder, {}, progress).work(2, Simd::Auto);
    return writeResults(plan, folder);
}

TEST(Statistics, TheIntervalsOfASweepMatchStudentsSleepData) {
    const Scratch scratch;
    const Summary summary = swept(wardPlan("grid: {drug: [0, 1]}"), scratch);
    const Interval first = summary.arms[0].findings[0].last.interval();
    const Interval gain = summary.arms[1].findings[0].difference.interval();
    // Ten runs take t at 99%, for which the tables give 3.2498.
    EXPECT_NEAR(first.low, 0.75 - 3.2498 * 0.56573, 1e-4);
    EXPECT_NEAR(first.high, 0.75 + 3.2498 * 0.56573, 1e-4);
    EXPECT_NEAR(gain.low, 1.58 - 3.2498 * 0.38896, 1e-4);
    EXPECT_TRUE(mentions(readFile(scratch.path("report.html")),
                         "Higher: <b>drug=1</b>, +1.58 (+0.32 to +2.84)"));
}

TEST(Statistics, AReportAdjustsForItsComparisonsAndSaysSo) {
    const Scratch scratch;
    const Summary summary = swept(
        wardPlan("{treatments: [{name: a, set: {drug: 1}}, {name: b, set: {drug: 1}}]}"), scratch);
    ASSERT_EQ(summary.comparisons(), 2U);
    // t is 3.364 where each tail is 0.025 / 6.
    EXPECT_NEAR(summary.adjusted(summary.arms[1].findings[0]).low, 1.58 - 3.364 * 0.38896, 1e-3);
    const std::string report = readFile(scratch.path("report.html"));
    EXPECT_TRUE(mentions(report, "<b>a</b>, +1.58 (+0.27 to +2.89)"));
    EXPECT_TRUE(mentions(report, "are adjusted for making 2 comparisons"));
}

TEST(Statistics, OneRunGivesNoInterval) {
    const Scratch scratch;
    EXPECT_EQ(effectOf(swept(wardPlan("{grid: {drug: [0, 1]}, seeds: 1}"), scratch)
                           .arms[1]
                           .findings[0]
                           .difference.interval()),
              Effect::Unknown);
    EXPECT_FALSE(mentions(readFile(scratch.path("report.html")), "nan"));
}

TEST(Sweep, OneFailingRunIsReportedAndStopsNoOther) {
    const Scratch scratch;
    const SweepPlan plan =
        wardPlan("{control: {set: {fails: 3}}, treatments: [{name: b, set: {drug: 1}}]}");
    const Summary summary = swept(plan, scratch);
    EXPECT_EQ(summary.runs, 20);
    EXPECT_EQ(summary.failed, 1);
    EXPECT_EQ(summary.arms[1].findings[0].last.count(), 10);
    EXPECT_EQ(summary.arms[1].findings[0].difference.count(), 9);
    EXPECT_TRUE(mentions(readFile(scratch.path("runs.csv")), ",failed,10,,0.1.0,,<out of beds>\n"));
    EXPECT_TRUE(mentions(readFile(scratch.path("report.html")),
                         "Run 5 (control, seed 3): &#60;out of beds"));
    EXPECT_EQ(Sweep(plan, SweepFolder(plan, scratch.folder()), {}, {}).take(), 4);
}

TEST(Sweep, OneThatIsStoppedSaysSoAndGoesOnLater) {
    const Scratch scratch;
    const SweepPlan plan = wardPlan("grid: {drug: [0, 1]}");
    const int finished = swept(plan, scratch, [](double share) { return share < 0.4; }).runs;
    EXPECT_TRUE(finished > 4 && finished < 12) << finished;
    EXPECT_TRUE(mentions(readFile(scratch.path("report.html")),
                         "Only " + std::to_string(finished) + " of 20"));
    EXPECT_EQ(swept(plan, scratch).runs, 20);
}

TEST(Experiment, EachFaultIsNamed) {
    const std::string ten = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]";
    EXPECT_TRUE(mentions(
        faultOf("grid: {lamp.day: " + ten + ", lamp.night: " + ten + ", life.span: " + ten + "}"),
        "1000 cells"));
    for (const auto& [text, cause] :
         {std::pair("{grid: {lamp.day: [1, 2]}, seeds: 100000}", "200000 runs"),
          {"grid: {lamp.day: []}", "no values"},
          {"grid: {lamp.day: [1, 1]}", "used twice"},
          {"grid: {lamp.day: [[5]]}", "expected a single value"},
          {"grid: {life.sight: [50, 500]}", "5 to 200"},
          {"grid: {desk.width: [300, 100]}", "off the desk"},
          {"set: {lamp.dya: 5}", "'lamp.day'"},
          {"set: {lamp.day: 5, lamp: {day: 6}}", "duplicate key"},
          {"measure: [gene_lnad]", "'gene_land'"},
          {"measure: []", "measures nothing"},
          {"seeds: [1, 2, 1]", "listed twice"},
          {"seeds: []", "0 runs"},
          {"treatments: [{set: {lamp.day: 5}}]", "'name' is missing"},
          {"base: flod", "'flood'"},
          {"base: ./none.yaml", "cannot read"},
          {"model: dsk", "'desk'"},
          {"{model: incubator, length: 2.5}", "whole number"},
          {"{model: incubator, grid: {word: [R+]}}", "'+'"}}) {
        EXPECT_TRUE(mentions(faultOf(text), cause)) << text;
    }
}

TEST(Experiment, ShippedOnesAndTheFixtureAreWrittenBackTheSame) {
    std::vector<std::string> sources = shippedNames("experiments");
    ASSERT_EQ(sources.size(), 14U);
    sources.emplace_back(SOURCE_FOLDER "/tests/fixtures/experiment-1.yaml");
    for (const std::string& source : sources) {
        const SweepPlan plan(loadExperiment(source));
        EXPECT_EQ(SweepPlan(experimentOf(experimentText(plan.experiment()))).fingerprint(),
                  plan.fingerprint())
            << source;
        EXPECT_GT(plan.arms().size(), 1U);
        EXPECT_FALSE(plan.experiment().question.empty());
    }
    EXPECT_EQ(SweepPlan(loadExperiment(sources.back())).arms().back().values,
              (std::vector<std::string>{"crisp", "1.2", "9", "100"}));
}

TEST(Experiment, OtherWordsIsTheShareThatDoNotSpellTheFirstFounders) {
    const Model& desk = models().front();
    const auto subject = desk.make(parseYaml("creatures: {OX: 6, CAT: 1, DOG: 1}", "test.yaml"));
    const auto outcome = subject->run(1, 0.01, Simd::Auto, [](double /*share*/) { return true; });
    ASSERT_TRUE(outcome);
    const auto column = std::ranges::find(desk.measures, "other_words") - desk.measures.begin();
    EXPECT_EQ(outcome.value_or(Outcome()).values.back().at(column), 0.25);
}

TEST(Experiment, ABaseFileIsFoundBesideIt) {
    const Scratch scratch;
    scratch.write("mine.yaml", "lamp: {day: 33}\npaper:\ncreatures:\n");
    const Experiment experiment = loadExperiment(
        scratch.write("e.yaml", "{base: mine.yaml, treatments: [{name: a, set: {lamp.day: 5}}]}"));
    EXPECT_EQ(SweepPlan(experimentOf(experimentText(experiment))).arms().front().values.front(),
              "33");
}

} // namespace

} // namespace morpheme
