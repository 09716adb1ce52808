#include "tests/app/extensions_test.h"

#include "app/bench.h"
#include "app/model_bench.h"
#include "core/base/archive.h"
#include "core/base/film.h"
#include "core/experiment/model.h"
#include "core/history/any_file.h"
#include "editors/draft.h"
#include "editors/workshop.h"
#include "widgets/film_player.h"

#include <QMenu>

namespace morpheme {
namespace {

class CountingBench final : public ModelBench {
public:
    CountingBench(DeskDocument& document, Draft& draft)
        : ModelBench(document, draft, "Count"), draft_(draft) {
        addFilmActions(player);
    }

    bool open(const BenchFile& file) override { return file.kind == "count"; }
    void run() override { draft_.edit("Count", draft_.text() + "|"); }

    FilmPlayer player;

private:
    void showDraft() override {
        Film film;
        film.shots.resize(draft_.text().size(), Film::Shot());
        player.play(std::make_shared<const Film>(film));
    }

    Draft& draft_;
};

class CountingSubject final : public Subject {
public:
    std::unique_ptr<Subject> clone() const override { return std::make_unique<CountingSubject>(); }
    Parameters parameters() override { return {}; }
    std::string identity() const override { return "count"; }
    std::optional<Outcome> run(std::uint64_t seed, double /*length*/, Simd /*simd*/,
                               const Pace& pace) const override {
        return pace(1) ? std::optional(Outcome{.hash = seed}) : std::nullopt;
    }
};

struct Untagged {
    int count = 0;
    Vec2 place;

    static auto fields(auto& s) { return std::tie(s.count, s.place); }
};

} // namespace

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): Qt Test calls slots
void ExtensionsTest::aBenchWorksUnderTheReleasedNames() {
    DeskDocument desk;
    Workshop workshop(desk.design().undoStack(), "count", "||", [](const std::string& /*text*/) {});
    CountingBench bench(desk, workshop);
    bench.show();
    bench.run();
    const FilmPtr film = bench.player.film();
    QVERIFY(film && film->shots.size() == 3);
    QVERIFY(!bench.menus().front()->isEmpty());
}

void ExtensionsTest::aSubjectWorksUnderTheReleasedNames() {
    const Model model{.make = [](const std::optional<Node>& /*base*/) {
        return std::make_unique<CountingSubject>();
    }};
    QCOMPARE(model.make({})->run(7, 1, Simd::Auto, [](double /*share*/) { return true; })->hash,
             7U);
}

void ExtensionsTest::untaggedFieldsStillPack() {
    const std::string bytes = pack(Untagged{3, {1, 2}});
    QVERIFY(bytes == pack(3, 1.0F, 2.0F));
    QCOMPARE(Unpacker(bytes).next<Untagged>().place.y, 2.0F);
}

} // namespace morpheme
