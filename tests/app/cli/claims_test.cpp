#include "core/experiment/experiment.h"
#include "core/files/disk.h"
#include "tests/app/cli/calling.h"
#include <QJsonArray>

namespace morpheme {

// What the README and the lessons say of evolution, in a few short runs. These only guard against a
// change that breaks a claim; `./lab figures` measures them.
namespace {

/// That a measure ends higher in one treatment of a shipped experiment than in another.
struct Claim {
    const char* experiment;
    const char* measure;
    const char* higher;
    const char* lower;
    double margin; ///< about half of the usual gap
    double length;
    std::size_t seeds;
};

constexpr std::array claims{
    Claim{"rising-flood", "gene_land", "no flood", "sudden flood", 0.12, 140, 2},
    Claim{"slow-famine", "gene_carnivore", "famine", "no famine", 0.15, 130, 2},
    Claim{"first-steps", "stride_land", "Darwin", "neither", 3, 90, 2},
    Claim{"first-steps", "stride_land", "Lamarck", "neither", 4, 12, 1},
    Claim{"radiation", "species", "only the alike", "anyone may mate", 0.4, 130, 2},
    Claim{"flood", "gene_land", "dry", "flood", 0.1, 12, 2},
    Claim{"famine", "gene_carnivore", "famine", "plenty", 0.15, 12, 2},
    Claim{"variants", "other_words", "flood: less land", "flood: more land", 0.15, 15, 2},
    Claim{"minds", "food_gathered", "crisp", "fuzzy", 1, 15, 3},
    Claim{"breeding", "food_gathered", "breeding.when=once, breeding.with=nearest",
          "breeding.when=any_time, breeding.with=nearest", 8, 12, 1},
    Claim{"rings", "distance", "snake", "ring", 3, 50, 4},
    Claim{"mutation", "distance", "mutation=0.025", "mutation=0", 12, 100, 3},
    Claim{"mutation", "distance", "mutation=0.025", "mutation=0.3", 12, 100, 3},
    Claim{"niches", "size_above", "no predators", "predators", 0.02, 40, 100},
};

std::ostream& operator<<(std::ostream& out, const Claim& claim) {
    return out << claim.experiment << ": " << claim.higher << " over " << claim.lower;
}

// NOLINTNEXTLINE(misc-multiple-inheritance): GoogleTest's way to give a fixture parameters
class Claims : public CommandLine, public testing::WithParamInterface<Claim> {};

TEST_P(Claims, Hold) {
    const Claim& claim = GetParam();
    Experiment experiment = loadExperiment(claim.experiment);
    std::erase_if(experiment.treatments, [&](const Treatment& treatment) {
        return treatment.name != claim.higher && treatment.name != claim.lower;
    });
    experiment.seeds = seedsFrom(experiment.seeds.front(), claim.seeds);
    experiment.length = claim.length;
    scratch.write("e.yaml", experimentText(experiment));
    std::map<QString, double> means;
    for (const QJsonValue treatment : json("sweep e.yaml --out out")["treatments"].toArray()) {
        means[treatment["name"].toString()] =
            treatment["measures"][claim.measure]["mean"].toDouble(NAN);
    }
    EXPECT_GT(means.at(claim.higher) - means.at(claim.lower), claim.margin)
        << claim.higher << " against " << claim.lower;
}

INSTANTIATE_TEST_SUITE_P(Experiments, Claims, testing::ValuesIn(claims));

TEST_F(Claims, WithoutMutationNothingChanges) {
    for (const QString desk : {"rising-flood", "slow-famine", "first-steps", "radiation"}) {
        const QString run = "run " + desk + " --minutes 12 --set population.bodies=1";
        const QJsonValue clones = json(run + " --set mutation.scale=0");
        EXPECT_GT(clones["births"].toInt(), 100);
        EXPECT_EQ(clones["words"].toObject().size(), 1);
        EXPECT_EQ(clones["genes"], clones["genes_at_start"]);
        EXPECT_NEAR(clones["speed"]["land"].toDouble(), clones["speed_at_start"]["land"].toDouble(),
                    0.001);
        EXPECT_GT(json(run)["words"].toObject().size(), 1);
    }
}

// NOLINTNEXTLINE(misc-multiple-inheritance): as above
class LessonInGenetics : public CommandLine, public testing::WithParamInterface<std::string> {};

TEST_P(LessonInGenetics, ShowsItsEffect) {
    EXPECT_TRUE(json(QString("lesson ") + GetParam().c_str())["shown"].toBool());
}

INSTANTIATE_TEST_SUITE_P(Shipped, LessonInGenetics, testing::ValuesIn(shippedNames("lessons")));

} // namespace

} // namespace morpheme
