#pragma once

#include "core/ecology/commands.h"
#include "core/history/lesson_draft.h"

namespace morpheme {

struct NamedText {
    std::string name;
    std::string text;

    static void fields(auto& s, auto& field) {
        field("name", s.name);
        field("text", s.text);
    }
};

/// Settings, furniture and founders that a person had set before a rewind took them away.
struct RewoundScenario {
    Tick tick = 0; ///< from which the desk was rewound
    std::string text;

    static void fields(auto& s, auto& field) {
        field("tick", s.tick);
        field("text", s.text);
    }
};

/// A creature whose gait a person has changed by hand.
struct EditedGait {
    Specimen specimen; ///< with the changed gait
    Medium medium = Medium::Land;
    Gait evolved; ///< as it was before
    /// The same for the other medium, if that gait is the person's too.
    std::optional<Gait> otherEvolved;

    /// Whether a search must leave this gait alone.
    bool isOwn(Medium which) const { return which == medium || otherEvolved; }
    /// The same creature, with its gait in that medium in hand.
    EditedGait in(Medium which) const {
        return which == medium
                   ? *this
                   : EditedGait{specimen, which,
                                otherEvolved.value_or(specimen.genome.gaits[which].gait), evolved};
    }
    const Gait& own() const { return specimen.genome.gaits[medium].gait; }
    Gait& own() { return specimen.genome.gaits[medium].gait; }
    friend bool operator==(const EditedGait&, const EditedGait&) = default;
    static void fields(auto& s, auto& field) {
        field("specimen", s.specimen);
        field("medium", s.medium);
        field("evolved", s.evolved);
        field("other_evolved", s.otherEvolved);
    }
};

/// What a person typed or drew that the world does not hold. The run only carries it from one save
/// to the next.
struct Drafts {
    std::string scenario;              ///< for its letters and rules
    std::vector<NamedText> unfinished; ///< glyphs, by letter
    std::vector<NamedText> ruleTexts;  ///< by mind
    std::vector<NamedText> entries;    ///< by field
    std::vector<NamedText> nursery;    ///< by setting
    std::vector<Release> released;
    std::vector<RewoundScenario> rewound;
    std::vector<Thaw> thawed;
    std::optional<EditedGait> gait;
    /// Which of the released had no letters but the desk's, and so change with those.
    std::vector<std::uint32_t> inDeskLetters;
    std::optional<LessonDraft> lesson;

    static void fields(auto& s, auto& field) {
        field("scenario", s.scenario);
        field("unfinished", s.unfinished);
        field("rule_texts", s.ruleTexts);
        field("entries", s.entries);
        field("nursery", s.nursery);
        field("released", s.released);
        field("rewound", s.rewound);
        field("thawed", s.thawed);
        field("gait", s.gait);
        field("in_desk_letters", s.inDeskLetters);
        field("lesson", s.lesson);
    }
};

} // namespace morpheme
