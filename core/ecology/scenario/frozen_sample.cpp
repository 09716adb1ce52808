#include "core/ecology/scenario/frozen_sample.h"

#include "core/base/hash.h"
#include "core/base/migration.h"
#include "core/ecology/creature/life_settings.h"
#include "core/files/binary_scalar.h"
#include "core/files/schema_text.h"
#include "core/genetics/loci_file.h"
#include "core/mind/rules_file.h"
#include <mutex>

namespace morpheme {
namespace {

constexpr std::size_t largestUnpackedSample = 200'000'000;

const Schema& sampleSchema() {
    static const Schema schema = schemaOf<std::vector<FrozenCreature>>();
    return schema;
}

void checkFrozen(const FrozenSample::Contents& sample) {
    requireSound(!sample.creatures.empty() && sample.creatures.size() <= mostCreatures,
                 "the number of creatures");
    GeneticMap map(sample.loci, sample.markers, 0);
    Alphabet alphabet;
    for (const FrozenCreature& creature : sample.creatures) {
        checkedModel(adopt(creature.specimen, alphabet), alphabet);
        requireSound(creature.mind >= 0 && creature.mind < std::ssize(sample.minds), "a mind");
        requireSound(creature.typo.size() <= longestTypo, "a typo");
        Genotype genotype = creature.genotype;
        for (Gamete& gamete : genotype.copies) {
            gamete.neutral.resize(map.neutralWords());
        }
        if (!fits(genotype, map)) {
            throw InputError(phrase("the sample's creatures do not carry the loci and markers that "
                                    "it lists; use a copy that has not been edited"));
        }
    }
}

auto headOf(const FrozenSample::Contents& sample) {
    return std::tie(sample.name, sample.loci, sample.markers, sample.minds);
}

Word commonestWordIn(const FrozenSample::Contents& sample) {
    std::map<Word, int> counts;
    for (const FrozenCreature& creature : sample.creatures) {
        Word word = creature.specimen.genome.word;
        for (char32_t& letter : word) {
            letter %= variantStep;
        }
        ++counts[word];
    }
    return std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; })
        ->first;
}

} // namespace

FrozenSample::FrozenSample(Contents contents) {
    std::string text = encoded(pack(contents.creatures));
    Word word = commonestWordIn(contents);
    shared_ = std::make_shared<const Shared>(
        Shared{std::move(contents), std::move(text), std::move(word)});
}

bool FrozenSample::operator==(const FrozenSample& other) const {
    return shared_ == other.shared_ ||
           (text() == other.text() && headOf(shared_->contents) == headOf(other.shared_->contents));
}

FrozenSample readSample(const Node& document) {
    checkFormat(document, "sample", 1);
    document.allowOnly({"format", "name", "loci", "markers", "minds", "schema", "genomes"});
    FrozenSample::Contents sample;
    if (const auto name = document.find("name")) {
        sample.name = name->text();
    }
    if (const auto loci = document.find("loci")) {
        sample.loci = readLoci(*loci);
    }
    if (const auto markers = document.find("markers")) {
        sample.markers = markers->integer({0, mostMarkers});
    }
    const Node minds = document.require("minds");
    if (minds.entries().size() > mostMinds + 1) {
        minds.fail(phrase("more than the limit of %1 minds", std::to_string(mostMinds)));
    }
    for (const Node::Entry& entry : minds.entries()) {
        sample.minds.push_back({entry.key.text(), readRules(entry.value)});
    }
    const std::string schema = document.require("schema").text();
    const Node genomes = document.require("genomes");
    const std::string& text = genomes.text();

    // Every edit, checkpoint, treatment and replicate of a desk holds its samples as text.
    static std::mutex mutex;
    static std::multimap<std::uint64_t, std::weak_ptr<const FrozenSample::Shared>> inMemory;
    const std::uint64_t key = Hash().add(hashOf(schema), hashOf(text)).value();
    const std::scoped_lock lock(mutex);
    std::erase_if(inMemory, [](const auto& entry) { return entry.second.expired(); });
    for (auto [entry, end] = inMemory.equal_range(key); entry != end; ++entry) {
        if (const auto known = entry->second.lock();
            known && headOf(known->contents) == headOf(sample)) {
            return FrozenSample(known);
        }
    }

    locating(genomes.origin(), [&] {
        const Migration migrate = migrationBetween(readSchema(schema), sampleSchema());
        sample.creatures =
            unpack<std::vector<FrozenCreature>>(migrate(decoded(text, largestUnpackedSample)));
        checkFrozen(sample);
    });
    FrozenSample frozen(std::move(sample));
    inMemory.emplace(key, frozen.shared_);
    return frozen;
}

void writeSample(YamlWriter& out, const FrozenSample& sample) {
    constexpr auto block = YamlWriter::Style::Block;
    out.key("name").text(sample->name);
    if (!sample->loci.empty()) {
        out.key("loci").list(block, [&] {
            for (const Locus& locus : sample->loci) {
                writeLocus(out, locus);
            }
        });
    }
    out.key("markers").integer(sample->markers).key("minds").map(block, [&] {
        for (const NamedMind& mind : sample->minds) {
            out.key(mind.name).map(block, [&] { writeRules(out, mind.rules); });
        }
    });
    out.key("schema").text(schemaText(sampleSchema())).key("genomes").text(sample.text());
}

std::string sampleText(const FrozenSample& sample) {
    return yamlDocument("sample", [&](YamlWriter& out) { writeSample(out, sample); });
}

constexpr FileKind sampleFileKind{
    "sample", [](const Node& document) { return hasAnyKey(document, {"genomes"}); }};

} // namespace morpheme
