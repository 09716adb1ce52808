#include "core/base/migration.h"
#include "core/files/schema_text.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"

// One small model as an earlier and a later release would declare it.
namespace morpheme {
namespace {
namespace earlier {

enum class Mood : std::uint8_t { Rest, Graze };
constexpr std::array<std::string_view, 2> moodNames{"rest", "graze"};
constexpr Names namesOf(Mood /*any*/) {
    return moodNames;
}

struct Stop {
    static constexpr std::string_view tag = "stop";
    static void fields(auto& /*s*/, auto& /*field*/) {}
};

struct Go {
    static constexpr std::string_view tag = "go";
    std::uint8_t steps = 0;
    static void fields(auto& s, auto& field) { field("steps", s.steps); }
};

struct Animal {
    std::string name;
    Mood mood = Mood::Rest;
    EnumArray<Mood, float> tastes{};
    std::array<int, 2> genes{};
    std::vector<std::string> scratch;
    std::optional<std::variant<Stop, Go>> order;

    static void fields(auto& s, auto& field) {
        field("name", s.name);
        field("mood", s.mood);
        field("tastes", s.tastes);
        field("genes", s.genes);
        field("scratch", s.scratch);
        field("order", s.order);
    }
};

} // namespace earlier

namespace later {

enum class Mood : std::uint8_t { Hide, Graze, Rest };
constexpr std::array<std::string_view, 3> moodNames{"hide", "graze", "rest"};
constexpr Names namesOf(Mood /*any*/) {
    return moodNames;
}

struct Jump {
    static constexpr std::string_view tag = "jump";
    static void fields(auto& /*s*/, auto& /*field*/) {}
};

struct Go {
    static constexpr std::string_view tag = "go";
    float steps = 0;
    static void fields(auto& s, auto& field) { field("steps", s.steps); }
};

struct Animal {
    static constexpr std::array retiredTags{"scratch"};

    std::optional<std::variant<Jump, Go, earlier::Stop>> order;
    Vec2 home{4, 5};
    Mood mood = Mood::Rest;
    EnumArray<Mood, float> tastes = EnumArray<Mood, float>::filledWith(1);
    std::array<int, 3> genes{0, 0, 9};
    std::string name;

    static void fields(auto& s, auto& field) {
        field("order", s.order);
        field("home", s.home);
        field("mood", s.mood);
        field("tastes", s.tastes);
        field("genes", s.genes);
        field("name", s.name);
    }
};

} // namespace later

/// Through the text of the schema, as a save would go.
template <typename To, typename From>
To migrated(const From& value) {
    const Schema current = schemaOf<To>();
    return unpack<To>(
        migrationBetween(readSchema(schemaText(schemaOf<From>())), current)(pack(value)));
}

std::vector<earlier::Animal> earlierHerd() {
    return {{"Ada", earlier::Mood::Rest, {{0.25F, 0.5F}}, {7, 8}, {"a", "bc"}, earlier::Go{3}},
            {"Bo", earlier::Mood::Graze, {}, {}, {}, earlier::Stop()},
            {"Cy"}};
}

TEST(Migration, NewFieldsStatesGenesAndCommandsTakeTheirPlacesAndDefaults) {
    const auto herd = migrated<std::vector<later::Animal>>(earlierHerd());
    ASSERT_EQ(herd.size(), 3U);
    const later::Animal ada{later::Go{3},       {4, 5},    later::Mood::Rest,
                            {{1, 0.5F, 0.25F}}, {7, 8, 9}, "Ada"};
    EXPECT_EQ(pack(herd[0]), pack(ada));
    EXPECT_TRUE(herd[1].order && std::holds_alternative<earlier::Stop>(*herd[1].order));
    EXPECT_EQ(herd[1].mood, later::Mood::Graze);
    EXPECT_TRUE(!herd[2].order && herd[2].name == "Cy");
}

TEST(Migration, WhatWouldBeLostIsRefusedByName) {
    EXPECT_TRUE(mentions(refusalOf([] { migrated<earlier::Animal>(later::Animal()); }),
                         "'home'; the file comes from a newer version"));
    EXPECT_EQ(migrated<earlier::Mood>(later::Mood::Rest), earlier::Mood::Rest);
    EXPECT_TRUE(mentions(refusalOf([] { migrated<earlier::Mood>(later::Mood::Hide); }), "'hide'"));
    EXPECT_EQ(migrated<earlier::Go>(later::Go{255}).steps, 255);
    for (const float steps : {0.5F, 256.0F, -1.0F}) {
        EXPECT_TRUE(
            mentions(refusalOf([&] { migrated<earlier::Go>(later::Go{steps}); }), "'steps'"));
    }
    EXPECT_NE(refusalOf([] { migrated<std::array<int, 2>>(std::array{1, 2, 3}); }), "accepted");
    EXPECT_NE(refusalOf([] { migrated<std::string>(1); }), "accepted");
}

TEST(Migration, DamagedBytesAreRefusedOrReadButNeverOverrun) {
    using Herd = std::vector<later::Animal>;
    const Schema current = schemaOf<Herd>();
    const Migration migrate = migrationBetween(schemaOf<std::vector<earlier::Animal>>(), current);
    const std::string whole = pack(earlierHerd());
    for (std::size_t size = 0; size < whole.size(); ++size) {
        EXPECT_TRUE(mentions(refusalOf([&] { migrate(whole.substr(0, size)); }), "damaged"));
    }
    EXPECT_TRUE(mentions(refusalOf([&] { migrate(whole + "x"); }), "left over"));
    Random random(1, "damage");
    int refused = 0;
    for (int i = 0; i < 2000; ++i) {
        std::string bytes = whole;
        bytes[random.below(bytes.size())] = static_cast<char>(random.below(256));
        refused += refusalOf([&] { unpack<Herd>(migrate(bytes)); }) == "accepted" ? 0 : 1;
    }
    EXPECT_GT(refused, 200);
}

TEST(Migration, ADamagedSchemaIsRefused) {
    EXPECT_TRUE(mentions(refusalOf([] { readSchema("AAAA"); }), "damaged"));
    Schema deep(Schema::Kind::U8);
    for (int depth = 0; depth < 100; ++depth) {
        deep = Schema::listOf(deep);
    }
    EXPECT_TRUE(mentions(refusalOf([&] { readSchema(schemaText(deep)); }), "the schema"));
    EXPECT_TRUE(mentions(refusalOf([] { Schema::enumOf({"same", "same"}); }), "twice"));
}

} // namespace
} // namespace morpheme
