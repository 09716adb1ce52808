#include "core/legacy/frozen_schemas.h"

namespace morpheme::legacy {
namespace {

using Fields = Schema::Fields;

Schema record(Fields fields) {
    return Schema::recordOf(std::move(fields));
}

Schema list(Schema part) {
    return Schema::listOf(std::move(part));
}

Schema maybe(Schema part) {
    return Schema::optionalOf(std::move(part));
}

Schema repeat(Schema part, std::size_t count) {
    return Schema::arrayOf(std::move(part), count);
}

/// A record whose fields are all alike.
Schema each(const std::vector<std::string>& tags, const Schema& part) {
    Fields fields;
    for (const std::string& tag : tags) {
        fields.emplace_back(tag, part);
    }
    return record(std::move(fields));
}

struct Numbers {
    Schema flag{Schema::Kind::Bool};
    Schema u8{Schema::Kind::U8};
    Schema u32{Schema::Kind::U32};
    Schema u64{Schema::Kind::U64};
    Schema i32{Schema::Kind::I32};
    Schema i64{Schema::Kind::I64};
    Schema f32{Schema::Kind::F32};
    Schema f64{Schema::Kind::F64};
    Schema text{Schema::Kind::Text};
};

class WorldSchemas : Numbers {
public:
    explicit WorldSchemas(int version) : version_(version) {}

    Schema checkpoint() const {
        return record({{"tick", i64}, {"commands", u32}, {"state", text}});
    }

    Schema history() const {
        const Schema series = list(sample());
        const Schema event =
            record({{"tick", i64},
                    {"kind", Schema::enumOf({"release", "removal", "rules", "letters", "furniture",
                                             "settings", "flood", "extinction"})},
                    {"word", word_}});
        const Schema ancestor = record({{"word", word_},
                                        {"parent", word_},
                                        {"began", i64},
                                        {"seen", i64},
                                        {"peak", i32},
                                        {"generation", i32},
                                        {"species", i32},
                                        {"specimen", specimen()}});
        return grown({{"horizon", i64},
                      {"series", series},
                      {"log", list(record({{"tick", i64}, {"command", command()}}))},
                      {"abandoned", list(series)},
                      {"checkpoints", list(checkpoint())}},
                     {{"events", list(event)}, {"lineage", list(ancestor)}});
    }

    Schema state(std::size_t spills, std::size_t heaps) const {
        const Schema carcass = record(
            {{"position", point_}, {"strokes", list(point_)}, {"meat", f32}, {"fresh", f32}});
        const Schema species = record({{"parent", i32},
                                       {"name", word_},
                                       {"began", i64},
                                       {"ended", maybe(i64)},
                                       {"members", i32},
                                       {"peak", i32}});
        const Schema territories = list(repeat(record({{"species", i32}, {"influence", f32}}), 4));
        Fields fields{
            {"glyphs", list(record({{"letter", u32}, {"glyph", glyph()}}))},
            {"tick", i64},
            {"carcasses", list(carcass)},
            {"species", list(species)},
            {"territories", territories},
            {"tally", tally()},
            {"last_id", i64},
            {"arrivals", random_},
            {"terrain", terrain(spills, heaps)},
            {"creatures", list(record({{"genome", genome()}, {"creature", creature()}}))}};
        if (version_ >= 2) {
            fields.emplace(fields.begin(), "revision", text);
        }
        return record(std::move(fields));
    }

private:
    /// A record that ends, from version 2, in some more fields.
    Schema grown(Fields fields, const Fields& added) const {
        if (version_ >= 2) {
            fields.insert(fields.end(), added.begin(), added.end());
        }
        return record(std::move(fields));
    }

    Schema glyph() const {
        const Schema springs =
            list(record({{"a", i32}, {"b", i32}, {"stiffness", f32}, {"damping", f32}}));
        return record({{"genes", genes_},
                       {"strokes", springs},
                       {"braces", springs},
                       {"masses", repeat(f32, 12)}});
    }

    Schema genome() const {
        const Schema seam = each({"from", "to"}, repeat(u8, 2));
        const Schema join = record(
            {{"seam", seam}, {"bridge", maybe(Schema::enumOf({"right", "down", "left", "up"}))}});
        const Schema layout =
            grown({{"poses", list(pose_)}, {"joins", list(join)}, {"closure", maybe(seam)}},
                  {{"body_size", each({"scale", "mass"}, f32)}});
        const Schema gait =
            record({{"strokes", list(each({"shortest", "longest", "phase"}, f32))},
                    {"feet", list(record({{"foot", flag}, {"plant", u8}, {"lift", u8}}))}});
        const Schema wave = record({{"vector", point_},
                                    {"amplitude", repeat(f32, 4)},
                                    {"phase", repeat(f32, 4)},
                                    {"foot_phase", f32},
                                    {"duty", f32}});
        return record({{"word", word_},
                       {"layout", layout},
                       {"gaits", each(media_, record({{"gait", gait}, {"wave", maybe(wave)}}))}});
    }

    Schema specimen() const { return record({{"genome", genome()}, {"glyphs", list(glyph())}}); }

    Schema motion() const {
        return record({{"pose", pose_},
                       {"particles", list(each({"position", "velocity"}, point_))},
                       {"drift", each(media_, point_)},
                       {"clock", u8},
                       {"ramp", u8},
                       {"unrest", u8},
                       {"credit", f32},
                       {"medium", Schema::enumOf(media_)},
                       {"pace", f32},
                       {"spin", point_},
                       {"shove", point_}});
    }

    Schema mind() const {
        const Schema degrees = each(states_, f32);
        const Schema habits =
            record({{"values", repeat(degrees, 8)}, {"situation", u8}, {"distress", f32}});
        const Schema place = record({{"place", point_}, {"left", f32}});
        return record({{"state", Schema::enumOf(states_)},
                       {"rule", i32},
                       {"degree", f32},
                       {"doing", degrees},
                       {"temperament", degrees},
                       {"habits", maybe(habits)},
                       {"coffee", maybe(point_)},
                       {"paper", maybe(point_)},
                       {"wander", place},
                       {"shunned", place},
                       {"attacker", i64},
                       {"attacked", f32},
                       {"covered_by", i32}});
    }

    Schema creature() const {
        const Schema mindRef = each({"mind", "founders"}, i32);
        const Schema navigation = grown({{"goal", maybe(point_)},
                                         {"target", i64},
                                         {"route", list(point_)},
                                         {"dodge", f32},
                                         {"engaged", flag},
                                         {"chewing", f32},
                                         {"mark", point_},
                                         {"strode", f32},
                                         {"stalls", i32},
                                         {"squeezing", f32}},
                                        {{"path", list(point_)}});
        const Schema parentage =
            grown({{"mother", i64},
                   {"father", i64},
                   {"generation", i32},
                   {"origins", list(Schema::enumOf({"chance", "mother", "father"}))}},
                  {{"mother_word", word_}, {"father_word", word_}});
        const Schema pregnancy = grown({{"sire", genome()},
                                        {"father", i64},
                                        {"generation", i32},
                                        {"litter", i32},
                                        {"food", f32}},
                                       {{"mind_ref", mindRef}});
        return grown({{"id", i64},
                      {"motion", motion()},
                      {"needs", needs_},
                      {"mind", mind()},
                      {"navigation", navigation},
                      {"female", flag},
                      {"species", i32},
                      {"parentage", parentage},
                      {"age", f32},
                      {"lifespan", f32},
                      {"flesh", f32},
                      {"pregnancy", maybe(pregnancy)},
                      {"recovery", f32},
                      {"matings", i32},
                      {"children", i32},
                      {"gathered", f32},
                      {"death", maybe(Schema::enumOf(deaths_))},
                      {"random", random_}},
                     {{"mind_ref", mindRef}});
    }

    Schema sheet() const {
        return record({{"pose", pose_},
                       {"source", point_},
                       {"age", f32},
                       {"serial", i32},
                       {"columns", i32},
                       {"rows", list(each({"some", "whole"}, u64))}});
    }

    Schema terrain(std::size_t spills, std::size_t heaps) const {
        return record(
            {{"lamp", record({{"on", flag}, {"since", f32}, {"light", f32}, {"day", i32}})},
             {"paper", record({{"sheets", list(sheet())},
                               {"random", random_},
                               {"aim", point_},
                               {"printed", i32}})},
             {"spills",
              repeat(record({{"level", f32}, {"quiet", f32}, {"refilling", flag}}), spills)},
             {"heaps", repeat(record({{"heights", list(f64)}, {"settled", flag}}), heaps)}});
    }

    Schema tally() const {
        return grown({{"founders", i64},
                      {"newcomers", i64},
                      {"peak", i64},
                      {"births", i64},
                      {"refused", i64},
                      {"deaths", each(deaths_, i64)},
                      {"paper_eaten", f64},
                      {"meat_eaten", f64},
                      {"genes_at_start", genes_}},
                     {{"removed", i64}});
    }

    Schema sample() const {
        return grown({{"tick", i64},
                      {"population", i32},
                      {"generation", f32},
                      {"genes", genes_},
                      {"spread", genes_},
                      {"needs", needs_},
                      {"states", each(states_, i32)},
                      {"tally", tally()},
                      {"species", i32},
                      {"largest", list(each({"species", "members"}, i32))},
                      {"paper", i32},
                      {"light", f32}},
                     {{"minds", list(i32)},
                      {"letters", list(record({{"letter", u32}, {"count", i32}}))},
                      {"words", i32},
                      {"diversity", f32}});
    }

    /// Version 1 wrote only the first two.
    Schema command() const {
        const Schema kept =
            record({{"creature", creature()}, {"body", specimen()}, {"sire", maybe(specimen())}});
        return Schema::variantOf(
            {{"release", record({{"specimen", specimen()}, {"count", i32}, {"at", maybe(point_)}})},
             {"switch_lamp", record({})},
             {"revise", record({{"text", text}})},
             {"carry", record({{"id", i64}, {"to", point_}})},
             {"clone", record({{"id", i64}})},
             {"feed", record({{"id", i64}, {"hunger", f32}, {"thirst", f32}})},
             {"lead", record({{"id", i64}, {"path", list(point_)}})},
             {"remove", record({{"ids", list(i64)}})},
             {"restore", record({{"creatures", list(kept)}})},
             {"swap_sheet", record({{"serial", i32}, {"sheet", maybe(sheet())}})}});
    }

    int version_;
    std::vector<std::string> media_{"land", "coffee"};
    std::vector<std::string> deaths_{"killed", "starved", "thirst", "drowned", "age"};
    std::vector<std::string> states_{"idle",  "explore", "graze", "hunt",  "fight", "scavenge",
                                     "drink", "rest",    "flee",  "court", "defend"};
    Schema word_ = list(u32);
    Schema point_ = each({"x", "y"}, f32);
    Schema pose_ = each({"position", "rotation"}, point_);
    Schema random_ = each({"state", "inc"}, u64);
    Schema genes_ = each({"mass", "land", "carnivore", "attack"}, f32);
    Schema needs_ = each({"injury", "hunger", "thirst", "tiredness", "sex"}, f32);
};

} // namespace

Schema checkpointSchema() {
    return WorldSchemas(2).checkpoint();
}

Schema historySchema(int version) {
    return WorldSchemas(version).history();
}

Schema worldStateSchema(int version, std::size_t spills, std::size_t heaps) {
    return WorldSchemas(version).state(spills, heaps);
}

Schema spotlightsStateSchema() {
    const Numbers n;
    const Schema flock = list(record({{"place", repeat(n.f32, 3)},
                                      {"velocity", repeat(n.f32, 3)},
                                      {"size", n.f32},
                                      {"sight", n.f32},
                                      {"fitness", n.f32},
                                      {"ancestry", repeat(n.f32, 4)}}));
    const Schema side = record({{"count", n.i32}, {"mean_size", n.f32}});
    const Schema census = record({{"generation", n.i32},
                                  {"swarms", n.i32},
                                  {"crossed", n.flag},
                                  {"above", side},
                                  {"below", side},
                                  {"hybrids", n.i32}});
    return record({{"generation", n.i32},
                   {"step", n.i32},
                   {"prey", flock},
                   {"predators", flock},
                   {"history", list(census)}});
}

} // namespace morpheme::legacy
