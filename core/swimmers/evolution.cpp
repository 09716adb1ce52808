#include "core/swimmers/evolution.h"

#include "core/base/phrase.h"
#include "core/swimmers/genetic_algorithm.h"
#include "core/swimmers/search_record.h"
#include "core/swimmers/solid_body.h"
#include "core/swimmers/trial.h"
#include "core/swimmers/variation.h"

namespace morpheme::swimmers {
namespace {

/// Over a cell's champion. A smaller one is not worth the second, finer trial.
constexpr float leastGain = 1.05F;

struct Swimmer {
    Genotype genotype;
    MapTraits traits;
};

/// Step one.
class BodySearch {
public:
    BodySearch(const SwimmerFile& plan, bool fromPlan)
        : plan_(plan), breeding_(plan.breeding), fromPlan_(fromPlan) {
        checkSettings(breeding_);
        breeder_ = {.fresh = [this](Random& random) { return founder(random); }, .graft = graft};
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
    bool isGenetic() const { return breeding_.search == SearchMethod::Genetic; }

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

    Genotype childOf(const EliteMap<Swimmer>& map, Random& random) const {
        if (map.empty() || random.chance(0.05F)) {
            return founder(random);
        }
        Genotype genotype = map.draw(random).genotype;
        if (const float way = random.uniform(); way < 0.3F) {
            const Genotype& mate = map.draw(random).genotype;
            genotype =
                way < 0.15F ? crossOver(genotype, mate, random) : graft(genotype, mate, random);
        }
        mutate(genotype, random);
        return genotype;
    }

    bool isViable(const Genotype& genotype) const {
        const Anatomy anatomy = develop(genotype);
        const auto parts = std::ssize(anatomy.parts);
        return parts >= breeding_.fewestParts && parts <= breeding_.mostParts &&
               SolidBody(anatomy, plan_.laws, Matrix3d::Identity()).hasRoom();
    }

    Genotype viableChild(const BreedingStock<Swimmer>& stock, Random& random) const {
        constexpr int mostDraws = 200'000;
        const auto genotypeOf = [&](int member) -> const Genotype& {
            return stock.last.members[member].genotype;
        };
        for (int draw = 0; draw < mostDraws; ++draw) {
            Genotype genotype =
                isGenetic() ? breeder_.child(genotypeOf, random) : childOf(stock.map, random);
            if (isViable(genotype)) {
                return genotype;
            }
        }
        throw InputError(phrase("no body was found with an allowed number of parts, all clear of "
                                "each other; allow other numbers, or start from another body"));
    }

    void raise(const BreedingStock<Swimmer>& stock, Brood<Swimmer>& brood) const {
        Swimmer& member = brood.members[0];
        if (breeder_.survives(brood.first)) {
            member = stock.last.members[breeder_.order[brood.first]];
            brood.scores[0] = stock.last.scores[breeder_.order[brood.first]];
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
        const float kept = portable::pow(1 - breeding_.partCost, size - 1);
        const auto rivalOf = [&](Way way) {
            return isGenetic() ? worstSurvivor_
                               : leastGain * map.fitnessToBeat({size, static_cast<int>(way)});
        };
        // A fifth at a quarter of the time is the published bar. The map raises it as the time
        // goes.
        const Bar bar = [&](Way way, int eighths) {
            return isGenetic() && eighths > 2
                       ? 0
                       : rivalOf(way) / kept / 5 * (1 + 0.65F * static_cast<float>(eighths - 2));
        };
        const SprintResult first = sprint(anatomy, plan_.laws, breeding_.steps, bar);
        swimmer.traits = {size, static_cast<int>(first.way), 0};
        if (kept * first.fitness <= rivalOf(first.way)) {
            return {kept * first.fitness, first.blewUp ? 1.0F : 0.0F};
        }
        // Whatever would survive must swim as well in shorter steps, or it would live on their
        // error.
        const SprintResult second =
            finerSprint(anatomy, plan_.laws, breeding_.steps, 4, [&](Way /*way*/, int eighths) {
                return isGenetic() ? 0 : bar(first.way, eighths);
            });
        const float lost = std::max(0.0F, 0.85F * first.distance - second.distance);
        swimmer.traits.fitness =
            kept * std::max(0.0F, std::min(first.fitness, second.fitness) - 3 * lost);
        return {swimmer.traits.fitness, second.blewUp ? 1.0F : 0.0F};
    }

    bool judge(const Generation<Swimmer>& generation, const EliteMap<Swimmer>& map,
               const Watch& watch) {
        if (isGenetic()) {
            breeder_.rank(generation.scores,
                          [](Score score, std::size_t /*rank*/) { return score.fitness + 1e-6F; });
            worstSurvivor_ =
                generation.scores[breeder_.order[survivorsOf(breeder_.order.size()) - 1]].fitness;
        }
        const Swimmer& best =
            isGenetic() || map.empty() ? generation.champion() : map.best().candidate;
        const bool isNew = std::exchange(champion_, best.genotype) != best.genotype;
        const double mean = isGenetic() ? generation.meanFitness() : map.meanFitness();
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
    GeneticAlgorithm<Genotype> breeder_;
    float worstSurvivor_ = 0;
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
