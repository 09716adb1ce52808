#include "app/benchmarks/benchmarks.h"
#include "app/benchmarks/chipmunk_comparison.h"
#include "core/base/stopwatch.h"
#include "core/letters/alphabet_file.h"

namespace morpheme {
namespace {

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

/// The median seconds of each rival. They take turns, so that a busy spell hits them all.
std::vector<double> race(int rounds, const std::vector<std::function<void()>>& rivals) {
    std::vector<std::vector<double>> times(rivals.size());
    for (int round = 0; round < rounds; ++round) {
        for (std::size_t i = 0; i < rivals.size(); ++i) {
            const Stopwatch stopwatch;
            rivals[i]();
            times[i].push_back(stopwatch.seconds());
        }
    }
    return mapped(times, medianOf);
}

std::uint64_t digestOf(std::span<const GaitTrial> trials) {
    Hash hash;
    for (const GaitTrial& trial : trials) {
        hash.add(trial.advance, trial.maxStrain, trial.leastArea);
    }
    return hash.value();
}

} // namespace

Measurements benchmarkKernel(Execution execution, std::uint64_t seed) {
    constexpr int repeats = 20; // of the vector kernel's pass, which is too short to time alone
    SpringModelPtr model;
    std::vector<CompiledGait> compiledGaits;
    incubate(U"STORM", builtInAlphabet(), {}, seed, execution,
             [&](const Generation<GaitCandidate>& generation) {
                 model = generation.champion().model;
                 compiledGaits.clear();
                 for (const GaitCandidate& member : generation.members) {
                     compiledGaits.push_back(compileGait(*model, member.gait, Medium::Land));
                 }
                 return true;
             });
    std::vector<GaitTrial> scalar;
    std::vector<GaitTrial> vector;
    std::vector<GaitTrial> threaded(compiledGaits.size());
    std::vector<Vec2> peer(compiledGaits.size());
    Workers pair(2);
    const auto seconds = race(
        7,
        {[&] {
             std::ranges::transform(compiledGaits, peer.begin(), [&](const CompiledGait& compiled) {
                 return walkOnChipmunk(*model, compiled, trialTicks);
             });
         },
         [&] { scalar = runTrials(*model, compiledGaits, trialTicks, Simd::Scalar); },
         [&] {
             for (int i = 0; i < repeats; ++i) {
                 vector = runTrials(*model, compiledGaits, trialTicks, Simd::Auto);
             }
         },
         [&] {
             for (int i = 0; i < repeats; ++i) {
                 pair.forEach(compiledGaits.size() / broodSize, [&](std::size_t brood) {
                     std::ranges::copy(
                         runTrials(*model,
                                   std::span(compiledGaits).subspan(brood * broodSize, broodSize),
                                   trialTicks, Simd::Auto),
                         &threaded[brood * broodSize]);
                 });
             }
         }});
    const double steps = 1e-6 * static_cast<double>(compiledGaits.size() * model->springs.size()) *
                         trialTicks * substeps;
    const std::array rates{steps / seconds[0], steps / seconds[1], repeats * steps / seconds[2],
                           repeats * steps / seconds[3]};
    double walked = 0;
    double peerWalked = 0;
    for (std::size_t i = 0; i < compiledGaits.size(); ++i) {
        walked += vector[i].advance.x;
        peerWalked += peer[i].x;
    }
    return {{"chipmunk", rates[0],
             "million spring steps a second, 64 gaits of STORM, on Chipmunk (Debian's build has "
             "assertions on)"},
            {"scalar", rates[1], "on the scalar twin", digestOf(scalar)},
            {"vector", rates[2], "on the vector kernel", digestOf(vector)},
            {"two_threads", rates[3], "on the vector kernel with two threads", digestOf(threaded)},
            {"vector_over_chipmunk", rates[2] / rates[0], "times: vector over Chipmunk"},
            {"vector_over_scalar", rates[2] / rates[1], "times: vector over scalar"},
            {"two_threads_over_one", rates[3] / rates[2], "times: two threads over one"},
            {"chipmunk_distance_share", peerWalked / walked,
             "of the kernel's distance is walked on Chipmunk"}};
}

Measurements benchmarkIncubator(Execution execution, std::uint64_t seed) {
    const Alphabet& alphabet = builtInAlphabet();
    Workers alone(1);
    std::array<std::uint64_t, 2> hashes{};
    const auto seconds =
        race(7, {[&] { hashes[0] = incubate(U"STORM", alphabet, {}, seed, execution).hash(); },
                 [&] {
                     hashes[1] =
                         incubate(U"STORM", alphabet, {}, seed, {alone, execution.simd}).hash();
                 }});
    Random random(seed, "words");
    std::vector<double> waves;
    std::vector<double> gains;
    for (const std::size_t letters : {5, 10, 20}) {
        for (int i = 0; i < 5; ++i) {
            Word word(letters, 0);
            std::ranges::generate(
                word, [&] { return static_cast<char32_t>(U'A' + random.below(U'Z' - U'A' + 1)); });
            const auto walk = [&](Method method) {
                return incubate(word, alphabet, {.method = method}, seed, execution)
                    .champion.trial.advance.x;
            };
            waves.push_back(walk(Method::Waves));
            gains.push_back(waves.back() / std::max(walk(Method::Classic), 1e-3F));
        }
    }
    return {{"seconds", seconds[0], "s to teach STORM to walk", hashes[0]},
            {"seconds_on_one_thread", seconds[1], "s on one thread", hashes[1]},
            {"waves_distance", medianOf(waves),
             "grid units by waves: the median of 5 random words each of 5, 10 and 20 letters"},
            {"waves_over_classic", medianOf(gains),
             "times as far as by classic: the median over those words"},
            peakMemory()};
}

} // namespace morpheme
