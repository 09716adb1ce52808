#include "core/base/archive.h"
#include "core/base/bucket_grid.h"
#include "core/base/random.h"
#include "core/base/workers.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

#include <set>

namespace morpheme {
namespace {

TEST(Random, EachPurposeHasItsOwnRepeatableStream) {
    EXPECT_EQ(Random(1, "a").seed(), Random(1, "a").seed());
    const std::set seeds{Random(1, "a").seed(), Random(1, "b").seed(), Random(2, "a").seed(),
                         Random(1, "a", 1).seed()};
    EXPECT_EQ(seeds.size(), 4U);
}

TEST(Random, BellHasMeanZeroAndDeviationOne) {
    Random random(1, "bell");
    double sum = 0;
    double squares = 0;
    for (int i = 0; i < 100'000; ++i) {
        const double value = random.bell();
        sum += value;
        squares += value * value;
    }
    EXPECT_NEAR(sum / 100'000, 0, 0.02);
    EXPECT_NEAR(squares / 100'000, 1, 0.02);
}

TEST(Workers, VisitEachIndexOnceAndPassOnAFailure) {
    Workers workers(7);
    std::vector<int> visits(1001);
    workers.forEach(visits.size(), 16, [&](std::size_t i) { ++visits[i]; });
    EXPECT_EQ(std::ranges::count(visits, 1), 1001);
    const auto failing = [](std::size_t i) { requireSound(i != 40, "forty"); };
    EXPECT_TRUE(mentions(refusalOf([&] { workers.forEach(100, failing); }), "forty"));
}

TEST(Buckets, ReportEachOverlappingBoxOnce) {
    Random random(1, "boxes");
    std::vector<Box> boxes(200);
    std::ranges::generate(boxes, [&] {
        return Box::around({random.uniform(-10, 110), random.uniform(-10, 110)},
                           random.uniform(0, 20));
    });
    const BucketGrid buckets(GridGeometry({100, 100}, 8), boxes);
    for (const Box& area : boxes) {
        std::vector<int> seen(boxes.size());
        buckets.forEachNear(area, [&](int i) { ++seen[i]; });
        for (std::size_t i = 0; i < boxes.size(); ++i) {
            const bool overlaps = area.contains(boxes[i].nearest(area.low));
            ASSERT_TRUE(seen[i] == 1 || (seen[i] == 0 && !overlaps));
        }
    }
}

TEST(Archive, RefusesWhatCouldNotHaveBeenPacked) {
    const auto unpacking = [](const std::string& bytes) {
        return refusalOf([&] { Unpacker(bytes).next<std::vector<float>>(); });
    };
    EXPECT_EQ(unpacking(pack(std::vector{1.0F, 2.0F})), "accepted");
    EXPECT_TRUE(mentions(unpacking(pack(std::vector{std::nanf("")})), "out of range"));
    EXPECT_TRUE(mentions(unpacking(pack(4'000'000'000U, 1.0F)), "cut short"));
}

TEST(Parameters, ABadValueIsNamedAndChangesNothing) {
    int count = 3;
    const Parameters table{number("sheep.count", count, {1, 20}, "", "")};
    for (const auto& [text, cause] : {std::pair("21", "1 to 20"),
                                      {"1.5", "whole"},
                                      {"1,5", "decimal comma"},
                                      {"nan", "finite"},
                                      {"", "finite"}}) {
        EXPECT_TRUE(
            mentions(refusalOf([&, value = text] { assign(table, "sheep.count", value); }), cause));
    }
    EXPECT_EQ(count, 3);
    assign(table, "Sheep.Count", "010");
    EXPECT_EQ(count, 10);
}

} // namespace
} // namespace morpheme
