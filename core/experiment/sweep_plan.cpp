#include "core/experiment/sweep_plan.h"

#include "core/base/hash.h"

#include <set>

namespace morpheme {
namespace {

template <typename Action>
auto at(const Origin& origin, Action action) {
    return origin.file.empty() ? action() : locating(origin, action);
}

void checkSize(const Experiment& experiment) {
    double cells = experiment.grid.empty() ? 0 : 1;
    for (const GridAxis& axis : experiment.grid) {
        cells *= static_cast<double>(axis.values.size());
        at(axis.key.origin, [&] {
            if (axis.values.empty()) {
                throw InputError(phrase("the grid has no values for %1; list some, or remove it",
                                        inQuotes(axis.key.text)));
            }
            if (cells + static_cast<double>(experiment.treatments.size()) > mostTreatments) {
                throw InputError(phrase("with %1 the grid has %2 cells, and the limit is %3 "
                                        "treatments; list fewer values",
                                        inQuotes(axis.key.text), numberText(cells),
                                        std::to_string(mostTreatments)));
            }
        });
    }
    const double runs = (cells + static_cast<double>(experiment.treatments.size())) *
                        static_cast<double>(experiment.seeds.size());
    if (runs < 1 || runs > mostRuns) {
        throw InputError(phrase(
            "the experiment has %1 runs, and may have 1 to %2; change its seeds or treatments",
            numberText(runs), std::to_string(mostRuns)));
    }
    if (experiment.measures.empty()) {
        throw InputError(phrase("the experiment measures nothing; choose a measure"));
    }
}

std::vector<Treatment> cellsOf(const std::vector<GridAxis>& grid) {
    std::vector<Treatment> cells(grid.empty() ? 0 : 1);
    for (const GridAxis& axis : grid) {
        for (const Treatment& before : std::exchange(cells, {})) {
            for (const std::string& value : axis.values) {
                Treatment& cell = cells.emplace_back(before);
                cell.name.append(cell.name.empty() ? "" : ", ")
                    .append(axis.key.text)
                    .append("=")
                    .append(value);
                cell.settings.push_back({axis.key, value});
            }
        }
    }
    return cells;
}

void assignAll(const std::vector<Setting>& settings, const Parameters& table, const Model& model) {
    std::set<std::string> seen;
    for (const Setting& setting : settings) {
        at(setting.key.origin, [&] {
            if (setting.key.text.ends_with("seed") || setting.key.text == "seeds") {
                throw InputError(phrase("%1 is no setting here, since each run has its own seed; "
                                        "give 'seeds' and 'first_seed' at the top",
                                        inQuotes(setting.key.text)));
            }
            if (std::ranges::count(model.retiredKeys, setting.key.text) == 0) {
                assign(table, setting.key.text, setting.value);
            }
            if (!seen.insert(setting.key.text).second) {
                throw InputError(phrase("duplicate key %1; keep one", inQuotes(setting.key.text)));
            }
        });
    }
}

} // namespace

std::string_view programVersion() {
    return MORPHEME_VERSION;
}

SweepPlan::SweepPlan(Experiment experiment) : experiment_(std::move(experiment)) {
    checkSize(experiment_);
    const Model& model = *experiment_.model;
    const std::vector<std::string_view> known(model.measures.begin(), model.measures.end());
    for (const LocatedText& measure : experiment_.measures) {
        at(measure.origin, [&] {
            const int index = lookUp(measure.text, known, phrase("measure"));
            if (std::ranges::count(measures_, index) > 0) {
                throw InputError(phrase("%1 is listed twice; keep one", inQuotes(measure.text)));
            }
            measures_.push_back(index);
        });
    }

    std::vector<Treatment> treatments = experiment_.treatments;
    std::ranges::move(cellsOf(experiment_.grid), std::back_inserter(treatments));
    const auto noteKeys = [this](const std::vector<Setting>& settings) {
        for (const Setting& setting : settings) {
            if (std::ranges::count(keys_, setting.key.text) == 0 && keys_.size() < mostTreatments) {
                keys_.push_back(setting.key.text);
            }
        }
    };
    std::ranges::for_each(treatments, noteKeys, &Treatment::settings);
    noteKeys(experiment_.settings);
    const std::unique_ptr<Subject> base = model.make(experiment_.base);
    for (const Treatment& treatment : treatments) {
        addArm(treatment, treatment.base ? *model.make(treatment.base) : *base);
    }
}

void SweepPlan::addArm(const Treatment& treatment, const Subject& base) {
    if (trimmed(treatment.name).empty() ||
        std::ranges::count(arms_, treatment.name, &Arm::name) > 0) {
        throw InputError(phrase("the treatment name %1 is empty or used twice; give each its own",
                                inQuotes(treatment.name)));
    }
    std::unique_ptr<Subject> subject = base.clone();
    const Parameters table = subject->parameters();
    assignAll(experiment_.settings, table, *experiment_.model);
    assignAll(treatment.settings, table, *experiment_.model);
    locating({inQuotes(treatment.name)}, [&] { subject->check(); });
    std::vector<std::string> values;
    for (const std::string& key : keys_) {
        // A misspelt key is refused, with its line, by the treatment that has it.
        const auto parameter = std::ranges::find(table, key, &Parameter::key);
        values.push_back(parameter == table.end() ? "" : parameter->get());
    }
    arms_.push_back({treatment.name, std::move(subject), std::move(values)});
}

std::vector<std::string> SweepPlan::remarks() const {
    std::set<std::string> all;
    for (const Arm& arm : arms_) {
        all.insert(arm.subject->remark());
    }
    all.erase("");
    for (const std::string& key : experiment_.model->retiredKeys) {
        if (std::ranges::count(keys_, key) > 0) {
            all.insert(phrase("%1 is no longer a setting, and does nothing", inQuotes(key)));
        }
    }
    return {all.begin(), all.end()};
}

std::uint64_t SweepPlan::fingerprint() const {
    Hash hash;
    hash.add(programVersion(), experiment_.model->name, experiment_.seeds, experiment_.length,
             measures_, keys_, experiment_.model->revision);
    for (const Arm& arm : arms_) {
        hash.add(arm.name, hashOf(arm.subject->identity()));
    }
    return hash.value();
}

std::optional<RunResult> SweepPlan::run(int index, Simd simd,
                                        const ProgressCallback& progress) const {
    try {
        auto outcome =
            arms_[armOf(index)].subject->run(seedOf(index), experiment_.length, simd, progress);
        if (!outcome) {
            return std::nullopt;
        }
        for (std::vector<double>& values : outcome->values) {
            const std::vector<double> all = std::exchange(values, {});
            std::ranges::transform(measures_, std::back_inserter(values),
                                   [&](int measure) { return all[measure]; });
        }
        return RunResult{index,
                         outcome->isExtinct() ? RunResult::Status::Extinct
                                              : RunResult::Status::Done,
                         {},
                         std::move(*outcome)};
    } catch (const std::exception& error) {
        return RunResult{index, RunResult::Status::Failed, causeOf(error)};
    }
}

} // namespace morpheme
