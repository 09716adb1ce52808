#include "app/cli/console.h"
#include "app/cli/desk_source.h"
#include "app/cli/food_web_report.h"
#include "app/cli/genetic_outputs.h"
#include "app/cli/genetics_report.h"
#include "app/cli/picture_outputs.h"
#include "app/cli/poses.h"
#include "app/cli/series_outputs.h"
#include "app/cli/sound_recorder.h"
#include "app/cli/subcommand.h"
#include "core/base/stopwatch.h"
#include "core/base/system.h"
#include "core/ecology/life_cycle/arrivals.h"
#include "core/ecology/scenario/scenario_file.h"
#include "core/ecology/world/effective_size.h"
#include "core/ecology/world/living_minds.h"
#include "core/ecology/world/species_letters.h"
#include "core/ecology/world/speed.h"
#include "core/ecology/world/world_state.h"
#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/formats/any_file.h"
#include "core/history/newick.h"
#include "core/history/story.h"
#include "core/history/world_file.h"
#include "core/letters/alphabet_file.h"
#include "core/mind/rule_text.h"

#include <QJsonArray>
#include <set>

namespace morpheme {
namespace {

/// Null in JSON.
Genes noGenes() {
    return Genes::filledWith(NAN);
}

Shape shapeOfAll(const World& world) {
    return world.creatures.empty() ? Shape::filledWith(NAN)
                                   : meanShapeOf(pointersTo(world.creatures));
}

constexpr double mostMinutes = 1e6;

QJsonObject speedsJson(const Speeds& speeds) {
    return {{"land", jsonOf(speeds[Medium::Land])}, {"coffee", jsonOf(speeds[Medium::Coffee])}};
}

std::string speedsText(const Speeds& speeds) {
    return figureText(speeds[Medium::Land], 1) + " on land, " +
           figureText(speeds[Medium::Coffee], 1) + " in coffee";
}

QJsonObject wordsOf(const World& world) {
    std::map<std::string, int> counts;
    for (const Creature& creature : world.creatures) {
        ++counts[spelling(creature.word())];
    }
    QJsonObject words;
    for (const auto& [word, count] : counts) {
        words[word.c_str()] = count;
    }
    return words;
}

/// Of the living whose parents are both alive, how many have them in two species.
QJsonObject hybridsOf(const World& world) {
    int known = 0;
    int hybrids = 0;
    for (const Creature& creature : world.creatures) {
        const Creature* const mother = world.find(creature.parentage.mother);
        const Creature* const father = world.find(creature.parentage.father);
        if (mother != nullptr && father != nullptr) {
            ++known;
            hybrids += mother->species != father->species ? 1 : 0;
        }
    }
    return {{"count", hybrids}, {"among", known}};
}

QJsonObject storiesOf(const Run& run) {
    const StorySource source = storySourceOf(run.world(), run.history().pedigree);
    QJsonObject stories;
    for (std::size_t i = 0; i < source.releasedWords.size(); ++i) {
        const Story story = source.storyOf(i);
        QJsonObject deaths;
        for (std::size_t cause = 0; cause < deathNames.size(); ++cause) {
            deaths[std::string(deathNames[cause]).c_str()] = story.deaths[cause];
        }
        QJsonObject spellings;
        for (const Story::Spelling& known : story.spellings) {
            spellings[known.word.c_str()] =
                QJsonObject{{"since", qint64{known.born}}, {"alive", known.alive}};
        }
        stories[source.releasedWords[i].c_str()] = QJsonObject{
            {"released", story.released},
            {"born", story.born},
            {"alive", story.alive},
            {"deaths", deaths},
            {"chief_killer", story.chiefKiller.empty() ? QJsonValue() : story.chiefKiller.c_str()},
            {"spellings", spellings}};
    }
    return stories;
}

/// Those that arose on this desk, and that no founder's mind has.
Report newRulesReportOf(const World& world) {
    constexpr int mostInText = 3;
    std::set<std::uint32_t> written;
    for (const Founders& group : world.scenario->founders) {
        for (const OwnRules::Entry& entry : world.minds[world.scenario->mindOf(group)]->entries()) {
            written.insert(entry.id);
        }
    }
    QJsonArray rules;
    std::string text;
    const auto shareOf = [&](int count) {
        return count / static_cast<double>(world.creatures.size());
    };
    for (const NewRule& rule : newRulesOf(pointersTo(world.creatures))) {
        if (rule.since == 0 || written.contains(rule.id)) {
            continue;
        }
        if (rules.size() < mostInText && shareOf(rule.bearers) >= 0.1) {
            text += "  new rule " + rule.text + " (" + fixedText(100 * shareOf(rule.bearers), 0) +
                    "%)\n";
        }
        rules.append(QJsonObject{{"text", rule.text.c_str()},
                                 {"share", shareOf(rule.bearers)},
                                 {"since", qint64{rule.since}},
                                 {"used", shareOf(rule.users)}});
    }
    return {{{"new_rules", rules}}, text};
}

/// Their stories are told from the pedigree.
bool hasReleases(const World& world) {
    return !world.record.releasedWords.empty() ||
           world.scenario->groups().size() > world.scenario->founders.size();
}

Report reportOf(const Run& run, double seconds, Execution execution) {
    const World& world = run.world();
    const Speeds speeds = meanSpeeds(world.creatures, execution);
    const World beginning = run.beginning();
    const Speeds firstSpeeds = meanSpeeds(beginning.creatures, execution);
    const DeskSample sample = sampleOf(world);
    const Tally& tally = world.tally;
    QJsonObject deaths;
    std::string causes;
    for (std::size_t i = 0; i < deathNames.size(); ++i) {
        const std::string cause(deathNames[i]);
        deaths[cause.c_str()] = qint64{tally.deaths[i]};
        causes += (i == 0 ? "" : ", ") + cause + " " + std::to_string(tally.deaths[i]);
    }
    const Flows flows = world.web.recent(world.tick);
    QJsonArray largest;
    std::string names;
    for (const auto& [id, members, means, shape] : sample.largest) {
        const std::string name = spelling(world.species[id - 1].name);
        largest.append(QJsonObject{{"id", id},
                                   {"name", name.c_str()},
                                   {"members", members},
                                   {"genes", jsonOf(means.value_or(noGenes()))},
                                   {"shape", jsonOf(shape.value_or(Shape::filledWith(NAN)))},
                                   {"ne", effectiveSizeOf(world, id).value_or(NAN)},
                                   {"diet", jsonOf(flows.dietOf(id))},
                                   {"since", qint64{world.species[id - 1].began}}});
        names += (names.empty() ? ": " : ", ") + name + " " + std::to_string(members);
    }
    QJsonObject minds;
    std::string followers;
    for (int mind = 0; mind < world.scenario->mindCount(); ++mind) {
        const std::string name(world.scenario->mindName(mind));
        minds[name.c_str()] = sample.minds[mind];
        followers +=
            (mind == 0 ? "\n  minds    " : ", ") + name + " " + std::to_string(sample.minds[mind]);
    }
    const Report genetics = geneticsReportOf(world, *sample.genetics);
    const Report rules = newRulesReportOf(world);
    const Report web = foodWebReportOf(world);
    const std::string hash = hexText(hashOf(world));

    const Genes genes = sample.population > 0 ? sample.genes : noGenes();
    const Genes atStart = tally.founders > 0 ? tally.genesAtStart : noGenes();
    const float generation = sample.population > 0 ? sample.generation : NAN;
    const float meanGeneration = sample.population > 0 ? sample.meanGeneration() : NAN;
    return {{{"ticks", qint64{world.tick}},
             {"founders", qint64{tally.founders}},
             {"newcomers", qint64{tally.newcomers}},
             {"population", sample.population},
             {"peak_population", qint64{tally.peak}},
             {"births", qint64{tally.births}},
             {"births_refused", qint64{tally.refused}},
             {"left_out", qint64{tally.leftOut}},
             {"deaths", deaths},
             {"generation", jsonOf(generation)},
             {"mean_generation", jsonOf(meanGeneration)},
             {"genes", jsonOf(genes)},
             {"genes_at_start", jsonOf(atStart)},
             {"shape", jsonOf(shapeOfAll(world))},
             {"shape_at_start", jsonOf(shapeOfAll(beginning))},
             {"speed", speedsJson(speeds)},
             {"speed_at_start", speedsJson(firstSpeeds)},
             {"words", wordsOf(world)},
             {"stories", storiesOf(run)},
             {"food_gathered", tally.meanGathered()},
             {"species", sample.species},
             {"largest_species", largest},
             {"hybrids", hybridsOf(world)},
             {"minds", minds},
             {"new_rules", rules.json["new_rules"]},
             {"mind_clauses", jsonOf(sample.clauses.value_or(NAN))},
             {"replacements", qint64{tally.replacements}},
             {"infections", qint64{tally.infections}},
             {"typos", web.json["typos"]},
             {"food_web", web.json["food_web"]},
             {"genetics", genetics.json},
             {"hash", hash.c_str()},
             {"seconds", seconds}},
            world.scenario->name + ", after " + fixedText(secondsIn(world.tick) / 60, 1) +
                " minutes (" + std::to_string(world.tick) + " ticks)\n" + "  alive    " +
                std::to_string(sample.population) + ", from " + std::to_string(tally.founders) +
                " founders; at most " + std::to_string(tally.peak) + "\n  births   " +
                std::to_string(tally.births) + ", and " + std::to_string(tally.refused) +
                " refused; mean generation " + figureText(meanGeneration, 1) + "\n  deaths   " +
                causes + "\n  species  " + std::to_string(sample.species) + names +
                (minds.size() > 1 ? followers : "") + "\n  genes    " + genesText(genes) +
                "\n  at first " + genesText(atStart) + "\n  shape    " +
                shapeText(shapeOfAll(world)) + "\n  at first " + shapeText(shapeOfAll(beginning)) +
                "\n  speed    " + speedsText(speeds) + "; at first " + speedsText(firstSpeeds) +
                "\n" + web.text + rules.text + genetics.text + "  hash     " + hash + ", in " +
                fixedText(seconds, 1) + " s\n"};
}

/// Says what the figures cannot show by themselves.
void noteGaps(const Run& run) {
    const World& world = run.world();
    if (world.tally.leftOut > 0) {
        note(std::to_string(world.tally.leftOut) +
             " creatures were left out of releases for want of room; this desk holds " +
             std::to_string(world.capacity()));
    }
    if (world.tally.hostless > 0) {
        note(std::to_string(world.tally.hostless) +
             " of the typos that were let loose found no healthy word that contains them");
    }
    if (const std::int64_t forgotten = run.history().pedigree.forgotten(); forgotten > 0) {
        note("the kept pedigree had no room for " + std::to_string(forgotten) +
             " early lives, so a save and the stories of words lack them");
    }
}

class RunDesk final : public Subcommand {
public:
    Options options() override {
        const auto setLength = [this](double ticks) {
            if (ticks_) {
                throw InputError("give --ticks or --minutes, not both");
            }
            ticks_ = std::llround(ticks);
        };
        Options all{
            {"scenario", "SCENARIO",
             "A scenario, a saved world, a sample, or the name of a shipped scenario (default: "
             "default)",
             [this](const std::string& text) { source_ = text; }, Option::Kind::Optional,
             Option::File::Input},
            {"--ticks", "N", "How long to run; a tick is 1/30 s",
             [=](const std::string& text) {
                 setLength(parseWithin(text, {0, mostMinutes * ticksPerMinute}, true));
             }},
            {"--minutes", "M", "The same in simulated minutes (default 10)",
             [=](const std::string& text) {
                 setLength(parseWithin(text, {0, mostMinutes}) * ticksPerMinute);
             }},
            {"--set", "KEY=VALUE",
             "Change a setting, or the founders' word; 'morpheme keys' lists the settings",
             [this](const std::string& text) { settings_.push_back(text); },
             Option::Kind::Repeated},
            inputOption("--alphabet", "Letters that are added to the desk's own, or replace them",
                        alphabet_),
            outputOption("--save", "Save the world, to go on with later", save_),

            outputOption("--newick", "Write the species' family tree", newick_),
            outputOption("--alphabet-out",
                         "Write the letters as the largest species has come to write them",
                         alphabetOut_),
            outputOption("--rules-out", "Write the commonest mind of the largest species",
                         rulesOut_),
            outputOption("--poses", "Write where each stroke lies at the end, as JSON", poses_),
            outputOption("--wav", "Record its sound, for up to an hour", wav_)};
        std::ranges::move(pictures_.options(), std::back_inserter(all));
        std::ranges::move(series_.options(), std::back_inserter(all));
        std::ranges::move(genetics_.options(), std::back_inserter(all));
        return all;
    }

    Report run(const CommonOptions& common) override {
        Workers workers(common.threads);
        const Execution execution{workers, common.simd};
        const Stopwatch stopwatch;
        const Tick total = ticks_.value_or(Tick{10} * ticksPerMinute);
        SoundRecorder recording(wav_.has_value(), total);
        FileContents contents = readAnyFile(locateScenario(source_));
        if (alphabet_) {
            auto* const scenario = std::get_if<Scenario>(&contents);
            if (scenario == nullptr) {
                throw InputError({source_},
                                 "only a scenario takes other letters; leave out --alphabet");
            }
            scenario->alphabet.defineAll(ownLettersOf(alphabetFrom(alphabet_)));
        }
        catchStopSignals();
        Run run = startRun(std::move(contents), source_, settings_, common, execution);
        pictures_.check(run.world());
        if (!save_ && !pictures_.needCheckpoints()) {
            run.stopCheckpoints();
        }
        if (!save_ && !genetics_.needsWholePedigree() && !hasReleases(run.world())) {
            run.stopPedigree();
        }
        genetics_.begin(run);
        series_.begin(run);
        {
            Progress progress("Running");
            for (Tick done = 0; done < total && progress.report(static_cast<double>(done) /
                                                                static_cast<double>(total));) {
                const Tick stride = recording.stride();
                run.advance(stride, execution);
                recording.watch(run.world(), stride);
                genetics_.watch();
                done += stride;
            }
        }
        const double seconds = stopwatch.seconds();
        noteGaps(run);
        write(run, recording, execution);
        return reportOf(run, seconds, execution);
    }

    bool continues(std::string_view option, const std::string& input) const override {
        return option == "--save" && startsAsWorld(readFile(input, sizeLimitFor));
    }

private:
    void write(const Run& run, const SoundRecorder& recording, Execution execution) {
        const World& world = run.world();
        using Path = const std::string&;
        std::vector<OutputFile> files{
            {save_,
             [&](Path path) {
                 writeYaml(path, worldText(run.snapshot()));
                 if (const Tick step = run.history().seriesStep; step > censusTicks) {
                     note("the save has room for one moment of the time series in every " +
                          numberText(secondsIn(step)) + " seconds");
                 }
             }},

            {newick_, [&](Path path) { writeFile(path, newickOf(world.species, world.tick)); }},
            {alphabetOut_,
             [&](Path path) { writeYaml(path, alphabetText(evolvedAlphabet(world))); }},
            {rulesOut_, [&](Path path) { writeYaml(path, rulesText(evolvedRules(world))); }},
            {poses_, [&](Path path) { writeFile(path, posesJson(world)); }},
            {wav_, [&](Path path) { writeFile(path, recording.wav()); }}};
        std::ranges::move(series_.files(), std::back_inserter(files));
        std::ranges::move(genetics_.files(), std::back_inserter(files));
        std::ranges::move(pictures_.files(run, execution), std::back_inserter(files));
        writeAll(files);
    }

    std::string source_ = "default";
    std::optional<Tick> ticks_;
    std::vector<std::string> settings_;
    std::optional<std::string> alphabet_, save_, newick_, alphabetOut_, rulesOut_, poses_, wav_;
    PictureOutputs pictures_;
    SeriesOutputs series_;
    GeneticOutputs genetics_;
};

} // namespace

std::unique_ptr<Subcommand> runCommand() {
    return std::make_unique<RunDesk>();
}

} // namespace morpheme
