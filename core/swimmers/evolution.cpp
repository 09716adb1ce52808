#include "core/swimmers/evolution.h"

#include "core/base/phrase.h"
#include "core/swimmers/body_breeding.h"
#include "core/swimmers/search_record.h"
#include "core/swimmers/solid_body.h"
#include "core/swimmers/trial.h"
#include "core/swimmers/variation.h"

namespace morpheme::swimmers {
namespace {

/// The fitness that a trial must have reached after so many eighths of its time, to have a hope of
/// `goal`. A fifth after a quarter is the published bar. From there it rises to 98% at the end.
float fitnessDue(float goal, int eighths) {
    constexpr float rise = 0.65F; // of the first bar, with each further eighth
    return goal / 5 * (1 + rise * static_cast<float>(eighths - 2));
}

/// The worse of a body's two trials, less a fine for any distance that it owes to the longer step.
float confirmedFitness(const SprintResult& usual, const SprintResult& finer) {
    constexpr float fairShare = 0.85F; // of its distance, which it may be expected to keep
    constexpr float fine = 3;          // for each metre short of that
    const float shortfall = std::max(0.0F, fairShare * usual.distance - finer.distance);
    return std::max(0.0F, std::min(usual.fitness, finer.fitness) - fine * shortfall);
}

/// Step one.
class BodySearch {
public:
    BodySearch(const SwimmerFile& plan, bool fromPlan)
        : plan_(plan), breeding_(plan.breeding), fromPlan_(fromPlan),
          method_(
              breedingFor(breeding_.search, [this](Random& random) { return founder(random); })) {
        checkSettings(breeding_);
    }

    EvolutionResult run(Workers& workers, const Watch& watch) {
        MapSearch<Swimmer> search{breeding_.population, breeding_.generations, 1, breeding_.seed,
                                  mapAxesOf(breeding_)};
        search.raise = [this](const BreedingStock<Swimmer>& stock, Brood<Swimmer>& brood) {
            raise(stock, brood);
        };
        search.traitsOf = [](const Swimmer& swimmer) { return swimmer.traits; };
        search.watch = [&](const Generation<Swimmer>& generation, const EliteMap<Swimmer>& map) {
            return judge(generation, map, watch);
        };
        mapOf(fillMap(search, workers).map);
        return finished(result_, championFile());
    }

private:
    Genotype founder(Random& random) const {
        if (!fromPlan_) {
            return randomGenotype(random);
        }
        Genotype mutant = plan_.genotype;
        do {
            mutate(mutant, random);
        } while (random.chance(0.5F));
        return mutant;
    }

    bool isViable(const Genotype& genotype) const {
        const Anatomy anatomy = develop(genotype);
        const auto parts = std::ssize(anatomy.parts);
        return parts >= breeding_.fewestParts && parts <= breeding_.mostParts &&
               SolidBody(anatomy, plan_.laws, Matrix3d::Identity()).hasRoom();
    }

    Genotype viableChild(const BreedingStock<Swimmer>& stock, Random& random) const {
        constexpr int mostDraws = 200'000;
        for (int draw = 0; draw < mostDraws; ++draw) {
            Genotype genotype = method_->child(stock, random);
            if (isViable(genotype)) {
                return genotype;
            }
        }
        throw InputError(phrase("no body was found with an allowed number of parts, all clear of "
                                "each other; allow other numbers, or start from another body"));
    }

    void raise(const BreedingStock<Swimmer>& stock, Brood<Swimmer>& brood) const {
        Swimmer& member = brood.members[0];
        if (const auto survivor = method_->survivorAt(brood.first)) {
            member = stock.last.members[*survivor];
            brood.scores[0] = stock.last.scores[*survivor];
            return;
        }
        const bool isAncestor =
            fromPlan_ && stock.age == 0 && brood.first == 0 && isViable(plan_.genotype);
        member.genotype = isAncestor ? plan_.genotype : viableChild(stock, brood.random);
        brood.scores[0] = tryOut(member, stock.map);
    }

    Score tryOut(Swimmer& swimmer, const EliteMap<Swimmer>& map) const {
        const Anatomy anatomy = develop(swimmer.genotype);
        const auto size = static_cast<float>(anatomy.parts.size());
        const float sizeFactor = portable::pow(1 - breeding_.partCost, size - 1);
        const auto toBeat = [&](Way way) {
            return method_->fitnessToBeat({size, static_cast<int>(way)}, map);
        };
        const auto bar = [&](Way way, int eighths, bool isSecondTrial) {
            return method_->givesUpAt(eighths, isSecondTrial)
                       ? fitnessDue(toBeat(way) / sizeFactor, eighths)
                       : 0;
        };
        const SprintResult first =
            sprint(anatomy, plan_.laws, breeding_.steps,
                   [&](Way way, int eighths) { return bar(way, eighths, false); });
        swimmer.traits = {size, static_cast<int>(first.way), 0};
        if (sizeFactor * first.fitness <= toBeat(first.way)) {
            return {sizeFactor * first.fitness, first.blewUp ? 1.0F : 0.0F};
        }
        // Whatever would survive must swim as well in shorter steps, or it would live on their
        // error.
        constexpr int fineness = 4;
        const SprintResult second =
            finerSprint(anatomy, plan_.laws, breeding_.steps, fineness,
                        [&](Way /*way*/, int eighths) { return bar(first.way, eighths, true); });
        swimmer.traits.fitness = sizeFactor * confirmedFitness(first, second);
        return {swimmer.traits.fitness, second.blewUp ? 1.0F : 0.0F};
    }

    bool judge(const Generation<Swimmer>& generation, const EliteMap<Swimmer>& map,
               const Watch& watch) {
        const auto [best, mean] = method_->judge(generation, map);
        const bool isNew = std::exchange(champion_, best.genotype) != best.genotype;
        result_.bestByGeneration.push_back(best.traits.fitness);
        result_.map.rounds.push_back({best.traits.fitness, static_cast<float>(mean)});
        return !watch || watch({generation.number + 1, best.traits.fitness, mean, isNew,
                                [this] { return championFile(); },
                                [&]() -> const ChampionMap& { return mapOf(map); }});
    }

    /// None, where it began from a body that no command gives.
    std::string commandUpTo(std::size_t generation) const {
        return fromPlan_ ? ""
                         : "morpheme swim evolve" + optionsOf(breeding_, plan_.laws, generation);
    }

    SwimmerFile fileOf(const Genotype& genotype, std::size_t generation,
                       const std::string& options) const {
        SwimmerFile made = plan_;
        made.name.clear();
        made.madeBy.assign(fromPlan_ ? 0 : 1,
                           commandUpTo(generation) + options + " --out body.yaml");
        made.genotype = genotype;
        made.network.reset();
        return made;
    }

    SwimmerFile championFile() const {
        return fileOf(champion_, result_.bestByGeneration.size(), "");
    }

    const ChampionMap& mapOf(const EliteMap<Swimmer>& elites) {
        result_.map.kind = "swimmer";
        result_.map.madeBy = commandUpTo(result_.bestByGeneration.size());
        copyElites(elites, result_.map, [&](const EliteMap<Swimmer>::Elite& elite) {
            return fileText(fileOf(elite.candidate.genotype, elite.generation,
                                   " --cell " + cellName(elites.axes(), elite.traits)));
        });
        return result_.map;
    }

    const SwimmerFile& plan_;
    const EvolutionSettings& breeding_;
    bool fromPlan_;
    std::unique_ptr<BodyBreeding> method_;
    Genotype champion_;
    EvolutionResult result_;
};

} // namespace

void checkSettings(const EvolutionSettings& breeding) {
    if (breeding.fewestParts > breeding.mostParts) {
        throw InputError(phrase("the fewest parts are more than the most; change one of them"));
    }
}

MapAxes mapAxesOf(const EvolutionSettings& breeding) {
    MapAxes axes{{static_cast<float>(breeding.fewestParts)}, {wayNames.begin(), wayNames.end()}};
    for (int parts = breeding.fewestParts + 1; parts <= breeding.mostParts; ++parts) {
        axes.sizes.push_back(static_cast<float>(parts));
    }
    return axes;
}

EvolutionResult evolveBody(const SwimmerFile& plan, Workers& workers, const Watch& watch) {
    return BodySearch(plan, false).run(workers, watch);
}

EvolutionResult evolveFrom(const SwimmerFile& plan, Workers& workers, const Watch& watch) {
    return BodySearch(plan, true).run(workers, watch);
}

} // namespace morpheme::swimmers
