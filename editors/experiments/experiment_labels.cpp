#include "editors/experiments/experiment_labels.h"

#include "widgets/display_names.h"

#include <QRegularExpression>

namespace morpheme {

QString ExperimentLabels::ofMeasure(const std::string& measure) {
    const auto labels = measures();
    const auto found = labels.find(measure);
    return found != labels.end() ? found->second : QString::fromStdString(measure);
}

std::map<std::string, QString> ExperimentLabels::measures() {
    std::map<std::string, QString> labels{
        {"population", tr("Population")},
        {"generation", tr("Generation, longest line")},
        {"mean_generation", tr("Generation, mean line")},
        {"births", tr("Births")},
        {"births_refused", tr("Births refused")},
        {"food_gathered", tr("Food gathered")},
        {"paper", tr("Paper on the desk")},
        {"light", tr("Light")},
        {"species", tr("Number of species")},
        {"words", tr("Number of words")},
        {"diversity", tr("Diversity of words")},
        {"other_words", tr("Share of new words")},
        {"mind_clauses", tr("Clauses in a mind")},
        {"mind_new_rules", tr("Evolved rules in a mind")},
        {"replacements", tr("Replacements of the leading word")},
        {"hunters", tr("Hunters")},
        {"diet_paper", tr("Share of food: paper")},
        {"diet_carrion", tr("Share of food: carrion")},
        {"diet_kills", tr("Share of food: kills")},
        {"susceptible", tr("Susceptible to a typo")},
        {"infected", tr("Infected by a typo")},
        {"immune", tr("Immune to typos")},
        {"resistant", tr("Resistant to every typo")},
        {"infections", tr("Infections")},
        {"typos", tr("Number of typos")},
        {"resists_past", tr("Resistance to past typos")},
        {"resists_present", tr("Resistance to present typos")},
        {"resists_future", tr("Resistance to future typos")},
        {"past_over_present", tr("Resistance: past less present")},
        {"against_founders", tr("Share against the founders")},
        {"against_previous", tr("Share against the date before")},
        {"stride_land", tr("Speed on land")},
        {"stride_coffee", tr("Speed in coffee")},
        {"ho", tr("Heterozygosity, observed")},
        {"he", tr("Heterozygosity, expected")},
        {"fis", tr("Lack of heterozygotes (Fis)")},
        {"fst", tr("Difference of regions (Fst)")},
        {"marker_band_low", tr("Markers' drift band, low")},
        {"marker_band_high", tr("Markers' drift band, high")},
        {"markers_in_band", tr("Markers in the drift band")},
        {"kinship", tr("Kinship")},
        {"inbreeding", tr("Inbreeding")},
        {"ne", tr("Effective population size")},
        {"kinship_estimated", tr("Kinship is estimated")},
        {"allele_frequency", tr("Frequency of the first allele")},
        {"allele_band_low", tr("Allele's drift band, low")},
        {"allele_band_high", tr("Allele's drift band, high")},
        {"heterozygotes", tr("Share of heterozygotes")},
        {"hardy_weinberg_p", tr("Hardy–Weinberg test (p)")},
        {"linkage_d", tr("Linkage (D)")},
        {"linkage_r2", tr("Linkage (r²)")},
        {"distance", tr("Distance")},
        {"best_distance", tr("Best distance")},
        {"mean_distance", tr("Mean distance")},
        {"max_strain", tr("Greatest strain")},
        {"fitness", tr("Best fitness")},
        {"mean_fitness", tr("Mean fitness")},
        {"bars", tr("Bars")},
        {"moving_joints", tr("Moving joints")},
        {"speed", tr("Speed")},
        {"parts", tr("Parts")},
        {"body_lengths", tr("Distance in body lengths")},
        {"sliding", tr("Share that the feet slide")},
        {"cells", tr("Cells of the map filled")},
        {"size", tr("Mean size")},
        {"size_above", tr("Mean size above")},
        {"size_below", tr("Mean size below")},
        {"size_gap", tr("Difference in size")},
        {"swarms", tr("Swarms")},
        {"above", tr("Number above")},
        {"below", tr("Number below")},
        {"hybrids", tr("Hybrids")}};
    for (std::size_t i = 0; i < needNames.size(); ++i) {
        labels["need_" + std::string(needNames[i])] =
            tr("Need: %1").arg(labelOf(static_cast<Need>(i)));
    }
    for (std::size_t i = 0; i < stateNames.size(); ++i) {
        labels["state_" + std::string(stateNames[i])] =
            tr("State: %1").arg(labelOf(static_cast<State>(i)));
    }
    for (std::size_t i = 0; i < deathNames.size(); ++i) {
        labels["deaths_" + std::string(deathNames[i])] =
            tr("Deaths: %1").arg(labelOf(static_cast<Death>(i)));
    }
    for (const Measure measure : every<Measure>) {
        labels["shape_" + std::string(nameOf(measure))] = tr("Shape: %1").arg(labelOf(measure));
    }
    addGeneMeasures(labels);
    return labels;
}

void ExperimentLabels::addGeneMeasures(std::map<std::string, QString>& labels) {
    for (const Character character : every<Character>) {
        if (character.as<Trait>()) {
            continue;
        }
        const std::string key(nameOf(character));
        const QString gene = character.as<Gene>() ? labelOf(*character.as<Gene>()) : tr("Allele");
        labels["gene_" + key] = tr("%1 gene, mean").arg(gene);
        labels["gene_sd_" + key] = tr("%1 gene, spread").arg(gene);
        labels["heritability_" + key] = tr("%1: heritability").arg(gene);
        labels["price_" + key + "_within"] = tr("%1: selection within species").arg(gene);
        labels["price_" + key + "_between"] = tr("%1: selection between species").arg(gene);
        labels["price_" + key + "_transmission"] = tr("%1: change in inheritance").arg(gene);
        labels["price_" + key + "_migration"] = tr("%1: change by migration").arg(gene);
    }
}

QString ExperimentLabels::ofSettings(const QString& text, const Model& model) {
    static const QRegularExpression assignment(R"re(([a-z_.]+)(=| (?=[^ ]+$))([^;,]+))re");
    static std::map<std::string_view, std::unique_ptr<Subject>> subjects; // making one reads a file
    std::unique_ptr<Subject>& subject = subjects[model.name];
    if (!subject) {
        subject = model.make({});
    }
    const Parameters table = subject->parameters();
    QString label;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : assignment.globalMatch(text)) {
        const auto setting =
            std::ranges::find(table, match.captured(1).toStdString(), &Parameter::key);
        if (setting != table.end()) {
            const std::string value = match.captured(3).toStdString();
            const bool isChoice =
                !setting->isSwitch() && std::ranges::count(setting->choices, value) > 0;
            label += text.sliced(done, match.capturedStart() - done) + settingLabel(setting->key) +
                     ": " + (isChoice ? translated(labelFor(value)) : match.captured(3));
            done = match.capturedEnd();
        }
    }
    return done == 0 && !text.isEmpty() ? translated(text.toStdString())
                                        : label + text.sliced(done);
}

} // namespace morpheme
