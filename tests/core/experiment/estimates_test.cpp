#include "core/base/random.h"
#include "core/experiment/distributions.h"
#include "core/experiment/statistics.h"
#include "tests/support/expect.h"
#include <functional>

namespace morpheme {

namespace {

/// Runs whose true mean is known.
struct KnownSource {
    const char* name;
    double truth;
    std::function<double(Random&)> draw;
};

double exponentialFrom(Random& random) {
    return -std::log(1.0 - random.uniform());
}

double normalFrom(Random& random) {
    return std::sqrt(2 * exponentialFrom(random)) * random.heading().x;
}

KnownSource coinOf(float chance) {
    return {"all or nothing", chance,
            [chance](Random& random) { return random.chance(chance) ? 1 : 0; }};
}

/// From 0 to 1.
std::vector<KnownSource> sharesToTry() {
    return {coinOf(0.05F),
            coinOf(0.3F),
            coinOf(0.5F),
            coinOf(0.9F),
            {"even", 0.5, [](Random& random) { return random.uniform(); }},
            {"lopsided", 0.8, [](Random& random) { return 1 - std::pow(random.uniform(), 4); }},
            {"wins with a rout now and then", 0.85 * 0.98,
             [](Random& random) { return random.chance(0.85F) ? random.uniform(0.96F, 1) : 0; }}};
}

std::vector<KnownSource> measuresToTry() {
    return {coinOf(0.1F),
            coinOf(0.5F),
            {"normal", 0, normalFrom},
            {"even", 0.5, [](Random& random) { return random.uniform(); }},
            {"exponential", 1, exponentialFrom},
            {"small counts", 1, [](Random& random) {
                 return std::floor(exponentialFrom(random) / std::numbers::ln2);
             }}};
}

Estimate estimateFrom(const KnownSource& source, Scale scale, int runs, Random& random) {
    Estimate estimate(scale);
    for (int run = 0; run < runs; ++run) {
        estimate.add(source.draw(random));
    }
    return estimate;
}

/// Of the intervals that are given at all, at least 93% must hold the truth. Prints the least.
void expectCoverage(
    const std::vector<KnownSource>& sources,
    const std::function<std::pair<Interval, double>(const KnownSource&, int, Random&)>& trial) {
    double least = 1;
    for (const KnownSource& source : sources) {
        for (const int runs : {2, 3, 5, 7, 10, 15, 25, 50}) {
            Random random(1, source.name, runs);
            int given = 0;
            int held = 0;
            for (int i = 0; i < 2000; ++i) {
                const auto [interval, truth] = trial(source, runs, random);
                given += std::isnan(interval.low) ? 0 : 1;
                held += interval.low <= truth && truth <= interval.high ? 1 : 0;
            }
            const double coverage = static_cast<double>(held) / given;
            EXPECT_GE(coverage, 0.93)
                << source.name << " " << source.truth << ", " << runs << " runs";
            least = std::min(least, coverage);
        }
    }
    std::cout << "least coverage " << least << "\n";
}

void expectCoverageOfMeans(const std::vector<KnownSource>& sources, Scale scale) {
    expectCoverage(sources, [scale](const KnownSource& source, int runs, Random& random) {
        return std::pair(estimateFrom(source, scale, runs, random).interval(), source.truth);
    });
}

/// Against a control of the same kind, and against one of another.
void expectCoverageOfDifferences(const std::vector<KnownSource>& sources, Scale scale,
                                 bool paired) {
    for (const KnownSource* const other : {static_cast<const KnownSource*>(nullptr), &sources[1]}) {
        expectCoverage(sources, [&](const KnownSource& source, int runs, Random& random) {
            const KnownSource& control = other != nullptr ? *other : source;
            Estimate difference(scale);
            Estimate treated(scale);
            Estimate untreated(scale);
            for (int run = 0; run < runs; ++run) {
                const double value = source.draw(random);
                const double usual = control.draw(random);
                difference.addDifference(value, usual);
                treated.add(value);
                untreated.add(usual);
            }
            return std::pair(paired ? difference.interval()
                                    : differenceBetween(treated.interval(), untreated.interval()),
                             source.truth - control.truth);
        });
    }
}

TEST(Coverage, OfAShare) {
    expectCoverageOfMeans(sharesToTry(), Scale::Share);
}

TEST(Coverage, OfAFrequency) {
    expectCoverageOfMeans(sharesToTry(), Scale::Frequency);
}

TEST(Coverage, OfAnOpenMean) {
    expectCoverageOfMeans(measuresToTry(), Scale::Open);
}

TEST(Coverage, OfAPairedDifference) {
    expectCoverageOfDifferences(measuresToTry(), Scale::Open, true);
    expectCoverageOfDifferences(sharesToTry(), Scale::Frequency, true);
}

TEST(Coverage, OfADifferenceBetweenDesks) {
    expectCoverageOfDifferences(measuresToTry(), Scale::Open, false);
    expectCoverageOfDifferences(sharesToTry(), Scale::Frequency, false);
}

/// How often any of its comparisons with one control seems clear.
double chanceOfAVerdict(const KnownSource& source, int runs, std::size_t comparisons,
                        double effect) {
    constexpr int experiments = 1000;
    Random random(2, source.name, runs);
    int clear = 0;
    for (int i = 0; i < experiments; ++i) {
        std::vector<Estimate> differences(comparisons);
        for (int run = 0; run < runs; ++run) {
            const double control = source.draw(random);
            for (Estimate& difference : differences) {
                difference.addDifference(source.draw(random) + effect, control);
            }
        }
        clear += std::ranges::any_of(differences,
                                     [&](const Estimate& difference) {
                                         return effectOf(difference.interval(comparisons)) >
                                                Effect::Unclear;
                                     })
                     ? 1
                     : 0;
    }
    return static_cast<double>(clear) / experiments;
}

TEST(Estimates, NoEffectSeemsClearAtMostOneTimeInTwentyAndARealOneIsFound) {
    double most = 0;
    for (const KnownSource& source : measuresToTry()) {
        for (const int runs : {2, 3, 10}) {
            most = std::max(
                {most, chanceOfAVerdict(source, runs, 1, 0), chanceOfAVerdict(source, runs, 8, 0)});
        }
    }
    std::cout << "most false verdicts " << most << "\n";
    EXPECT_LE(most, 0.05);
    EXPECT_GT(chanceOfAVerdict({"normal", 0, normalFrom}, 10, 1, 2), 0.8);
}

TEST(Estimates, AShareOfTrialsHasClopperAndPearsonsBounds) {
    const Interval all = Estimate::ofTrials(10, 10).interval();
    EXPECT_NEAR(all.low, std::pow(0.025, 0.1), 1e-9);
    EXPECT_EQ(all.high, 1);
    const Interval some = Estimate::ofTrials(3, 10).interval();
    EXPECT_NEAR(some.low, 0.06674, 1e-5);
    EXPECT_NEAR(some.high, 0.65245, 1e-5);
    EXPECT_EQ(effectOf(Estimate::ofTrials(5, 5).interval(), 0.5), Effect::Unclear);
    EXPECT_EQ(effectOf(Estimate::ofTrials(6, 6).interval(), 0.5), Effect::Higher);
    EXPECT_NEAR(Estimate::ofTrials(50'000, 100'000).interval().low, 0.4969, 1e-4);
    EXPECT_NEAR(upperTQuantile(9, 0.025), 2.262, 5e-4);
}

TEST(Estimates, AnIntervalKeepsToWhatIsPossibleButADifferenceMayBeNegative) {
    Estimate count(Scale::Open, notNegative);
    Estimate difference = count;
    for (const double value : {1, 2}) {
        count.add(value);
        difference.addDifference(value, 1);
    }
    EXPECT_EQ(count.interval().low, 0);
    EXPECT_LT(difference.interval().low, 0);
}

TEST(Estimates, RunsThatAreAllAlikeGiveNoIntervalAndNoVerdict) {
    Estimate alike;
    EXPECT_EQ(intervalText(alike.interval()), "–");
    alike.addDifference(3, 2);
    alike.addDifference(8, 7);
    EXPECT_EQ(intervalText(alike.interval(), true), "+1.00");
    EXPECT_EQ(effectOf(alike.interval()), Effect::Unknown);
    EXPECT_EQ(intervalText({1.151e-11}), "1.15e-11");
}

} // namespace

} // namespace morpheme
