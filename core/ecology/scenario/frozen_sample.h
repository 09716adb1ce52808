#pragma once

#include "core/ecology/scenario/named_mind.h"
#include "core/files/file_kind.h"
#include "core/files/yaml_writer.h"
#include "core/genetics/genome.h"
#include "core/genetics/genotype.h"

namespace morpheme {

/// Of a sample's creatures in a file. Two always fit in one scenario, and so in its saves.
inline constexpr std::size_t largestSampleText = 6'000'000;

struct FrozenCreature {
    Specimen specimen;
    int mind = 0;      ///< among the sample's
    Genotype genotype; ///< only its named loci and markers
    Word typo;         ///< that it carried, if any; it is thawed without

    static void fields(auto& s, auto& field) {
        field("specimen", s.specimen);
        field("mind", s.mind);
        field("genotype", s.genotype);
        field("typo", s.typo);
    }
};

/// The genomes of some creatures, with all that they need to live on another desk. Cheap to copy.
class FrozenSample {
public:
    struct Contents {
        std::string name;
        std::vector<Locus> loci;
        int markers = 0;
        std::vector<NamedMind> minds;
        std::vector<FrozenCreature> creatures; ///< one or more
    };

    explicit FrozenSample(Contents contents);

    const Contents* operator->() const { return &shared_->contents; }
    /// The creatures, as a file holds them.
    const std::string& text() const { return shared_->text; }
    const Word& commonestWord() const { return shared_->commonestWord; }

    bool operator==(const FrozenSample& other) const;

private:
    struct Shared {
        Contents contents;
        std::string text;
        Word commonestWord;
    };

    explicit FrozenSample(std::shared_ptr<const Shared> shared) : shared_(std::move(shared)) {}
    friend FrozenSample readSample(const Node& document);

    std::shared_ptr<const Shared> shared_;
};

/// One that is already in memory is shared, and not unpacked again.
FrozenSample readSample(const Node& document);
/// Adds every key but `format` to the open map.
void writeSample(YamlWriter& out, const FrozenSample& sample);
std::string sampleText(const FrozenSample& sample);

extern const FileKind sampleFileKind;

} // namespace morpheme
