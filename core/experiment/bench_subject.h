#pragma once

#include "core/base/phrase.h"
#include "core/experiment/model.h"

namespace morpheme {

/// A subject of one of the independent models, whose settings are a file of its bench.
class BenchSubject : public Subject {
public:
    virtual std::string_view kind() const = 0;
    /// The file from which the bench repeats one run.
    virtual std::string fileFor(std::uint64_t seed, double length) const = 0;

    std::string identity() const override { return fileFor(0, 1); }

protected:
    /// The experiment gives those.
    static Parameters withoutSeedAndLength(Parameters table) {
        std::erase_if(table, [](const Parameter& parameter) {
            return parameter.key.ends_with("seed") || parameter.key.ends_with("generations");
        });
        return table;
    }
};

/// A search whose settings are the `breeding` of a model's sheet. `Own` is the class that derives.
template <typename Own, typename File>
class SearchSubject : public BenchSubject {
public:
    std::unique_ptr<Subject> clone() const final {
        return std::make_unique<Own>(static_cast<const Own&>(*this));
    }
    std::string fileFor(std::uint64_t seed, double length) const final {
        return fileText(settingsFor(seed, length));
    }

protected:
    File settingsFor(std::uint64_t seed, double length) const {
        File file = base;
        file.breeding.seed = seed;
        file.breeding.generations = static_cast<int>(length);
        return file;
    }

    File base;

private:
    friend Own;
    SearchSubject() = default;
};

/// For a model that starts from nothing.
template <typename Kind>
std::unique_ptr<Subject> withoutBase(const std::optional<Node>& base) {
    if (base) {
        base->fail(phrase("this model has no base; use set"));
    }
    return std::make_unique<Kind>();
}

Model grammarModel();
Model swimmerModel();
Model spotlightsModel();

} // namespace morpheme
