#include "core/terrain/paper_supply.h"

#include "core/base/archive.h"

namespace morpheme {
namespace {

constexpr float usualSheets = 7;

int sheetsFor(Vec2 desk) {
    return std::max(2, static_cast<int>(std::lround(usualSheets * desk.x * desk.y / usualArea)));
}

/// Small sheets come in fewer pieces, and scraps whole.
int piecesPerSheet(const TerrainSettings& settings) {
    constexpr float smallestFullyTorn = 4.0F / 9; // of the usual area
    const float share = settings.sheetSize * settings.sheetSize / smallestFullyTorn;
    const int pieces =
        static_cast<int>(static_cast<float>(settings.sheetPieces) * std::min(1.0F, share));
    return std::clamp(pieces, 1, mostPaperPieces / std::max(1, sheetsKeptUp(settings)));
}

constexpr Vec2 scrapSize{PaperSheet::cellSize, 2 * PaperSheet::cellSize};

int scrapsKeptUp(const TerrainSettings& settings) {
    const Vec2 sheet = pieceAt(PieceKind::Paper, {}).size * settings.sheetSize;
    const float area =
        settings.scraps * static_cast<float>(sheetsKeptUp(settings)) * sheet.x * sheet.y;
    return std::min(mostSheets, static_cast<int>(std::lround(area / (scrapSize.x * scrapSize.y))));
}

/// What hangs over a hole or the edge, or lies under something, is torn off.
void trim(PaperSheet& sheet, const Obstacles& obstacles) {
    for (int cell = 0; cell < sheet.rows() * sheet.columns(); ++cell) {
        if (!obstacles.isOpen(sheet.centreOf(cell))) {
            sheet.bite(cell);
            sheet.bite(cell);
        }
    }
}

} // namespace

PaperSupply::PaperSupply(const TerrainSettings& settings, std::span<const Piece> pieces,
                         const Obstacles& obstacles, std::uint64_t seed)
    : grid_(settings.size, bucketSize), state_{.random = Random(seed, "paper")} {
    resupply(settings);
    state_.aim = {state_.random.uniform(), state_.random.uniform()};
    for (const Piece& piece : pieces) {
        if (piece.thing == PieceKind::Fax) {
            faxes_.push_back(piece.at);
        } else if (piece.thing == PieceKind::Paper) {
            state_.sheets.push_back(print(piece.pose(), piece.size, obstacles));
        }
    }
    // Some are still to come, or they would all be finished and replaced together.
    while (std::ssize(state_.sheets) < supply_[0] + supply_[1]) {
        state_.sheets.push_back(std::ssize(state_.sheets) < supply_[0]
                                    ? printAnywhere(settings, obstacles)
                                    : printScrap(settings, obstacles));
        if (state_.sheets.size() % 3 == 0) {
            state_.sheets.back().age =
                -PaperSheet::fallSeconds - state_.random.uniform(0, 2 * settings.paperDelay);
        } else { // nor may those that nobody finds all blow away at once
            const float spare =
                std::max(0.0F, settings.paperLifetime - TerrainSettings().paperLifetime);
            state_.sheets.back().age = spare > 0 ? state_.random.uniform(0, spare) : 0;
        }
    }
    index();
}

int sheetsKeptUp(const TerrainSettings& settings) {
    return settings.sheets.value_or(sheetsFor(settings.size));
}

void PaperSupply::resupply(const TerrainSettings& settings) {
    supply_ = {sheetsKeptUp(settings) * piecesPerSheet(settings), scrapsKeptUp(settings)};
}

void PaperSupply::lay(const Piece& piece, const Obstacles& obstacles) {
    state_.sheets.push_back(print(piece.pose(), piece.size, obstacles));
    index();
}

PaperSheet PaperSupply::print(const Pose& pose, Vec2 size, const Obstacles& obstacles) {
    PaperSheet sheet(pose, size);
    sheet.serial = ++state_.printed;
    sheet.source = faxes_.empty() ? Vec2{pose.position.x, -size.y}
                                  : std::ranges::min(faxes_, {}, [&](Vec2 fax) {
                                        return lengthSquared(fax - pose.position);
                                    });
    trim(sheet, obstacles);
    return sheet;
}

PaperSheet PaperSupply::printAnywhere(const TerrainSettings& settings, const Obstacles& obstacles) {
    const Vec2 size =
        pieceAt(PieceKind::Paper, {}).size *
        (settings.sheetSize / std::sqrt(static_cast<float>(piecesPerSheet(settings))));
    const float radius = length(size) / 2;
    const float width = settings.size.x * (1 - settings.barren);
    const float margin = std::min({radius, width / 2, settings.size.y / 2});
    Vec2 at;
    for (int attempt = 0; attempt < 20; ++attempt) {
        // Shaken steps of the plastic number cover the desk evenly. Independent draws would leave
        // a pool without paper for minutes, and starve out its swimmers.
        state_.aim = {fraction(state_.aim.x + 0.7549F + state_.random.uniform(-0.08F, 0.08F)),
                      fraction(state_.aim.y + 0.5698F + state_.random.uniform(-0.08F, 0.08F))};
        at = {mix(margin, width - margin, state_.aim.x),
              mix(margin, settings.size.y - margin, state_.aim.y)};
        if (obstacles.clearance(at, radius) > 0.8F * radius) {
            break;
        }
    }
    return print({at, state_.random.heading()}, size, obstacles);
}

PaperSheet PaperSupply::printScrap(const TerrainSettings& settings, const Obstacles& obstacles) {
    const float margin = scrapSize.y;
    const float left = settings.barren > 0 ? settings.size.x * (1 - settings.barren) : margin;
    // One that falls in a hole is lost, so that the rest lie evenly.
    const Vec2 at{mix(left, settings.size.x - margin, state_.random.uniform()),
                  mix(margin, settings.size.y - margin, state_.random.uniform())};
    PaperSheet scrap = print({at, state_.random.heading()}, scrapSize, obstacles);
    scrap.scrap = true;
    return scrap;
}

std::optional<PaperSupply::Morsel> PaperSupply::morselNear(Vec2 point, float reach) const {
    std::optional<Morsel> morsel;
    forEachNear(Box::around(point, reach), [&](int index) {
        const PaperSheet& sheet = state_.sheets[index];
        if (const auto cell =
                !morsel && sheet.isDown() ? sheet.nearestCell(point, reach) : std::nullopt) {
            morsel = {index, *cell};
        }
    });
    return morsel;
}

int PaperSupply::bite(Vec2 point, float reach) {
    const auto morsel = morselNear(point, reach);
    if (!morsel) {
        return 0;
    }
    PaperSheet& sheet = state_.sheets[morsel->sheet];
    const int before = sheet.food();
    sheet.bite(morsel->cell);
    return before;
}

void PaperSupply::advance(float seconds, const TerrainSettings& settings,
                          const Obstacles& obstacles) {
    const auto printNext = [&](bool scrap) {
        return scrap ? printScrap(settings, obstacles) : printAnywhere(settings, obstacles);
    };
    bool changed = false;
    for (std::size_t i = state_.sheets.size(); i-- > 0;) {
        PaperSheet& sheet = state_.sheets[i];
        sheet.age += seconds;
        if (!sheet.isDown() || (sheet.age < settings.paperLifetime && !sheet.isEaten())) {
            continue;
        }
        changed = true;
        if (lacking(sheet.scrap) < 0) {
            --counts_[sheet.scrap ? 1 : 0];
            state_.sheets.erase(state_.sheets.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            sheet = printNext(sheet.scrap);
            sheet.age =
                -PaperSheet::fallSeconds - settings.paperDelay * state_.random.uniform(0.5F, 1.5F);
        }
    }
    for (const bool scrap : {false, true}) {
        for (int i = 0; i < lacking(scrap); ++i) { // the user has taken one, or asked for more
            state_.sheets.push_back(printNext(scrap));
            state_.sheets.back().age =
                -PaperSheet::fallSeconds - settings.paperDelay * state_.random.uniform();
            changed = true;
        }
    }
    if (changed) {
        index();
    }
}

void PaperSupply::carryOver(const PaperSupply& old, std::span<const Piece> before,
                            std::span<const Piece> after, const Obstacles& obstacles) {
    state_ = old.state_;
    const auto isPaperOnlyIn = [](const Piece& piece, std::span<const Piece> others) {
        return piece.thing == PieceKind::Paper && std::ranges::find(others, piece) == others.end();
    };
    for (const Piece& piece : before) {
        if (isPaperOnlyIn(piece, after)) {
            std::erase_if(state_.sheets,
                          [&](const PaperSheet& sheet) { return sheet.pose.position == piece.at; });
        }
    }
    for (PaperSheet& sheet : state_.sheets) {
        trim(sheet, obstacles);
    }
    for (const Piece& piece : after) {
        if (isPaperOnlyIn(piece, before)) {
            state_.sheets.push_back(print(piece.pose(), piece.size, obstacles));
        }
    }
    index();
}

std::optional<PaperSheet> PaperSupply::pickUp(int serial) {
    const auto found = std::ranges::find(state_.sheets, serial, &PaperSheet::serial);
    if (found == state_.sheets.end() || !found->isDown()) {
        return std::nullopt;
    }
    PaperSheet sheet = std::move(*found);
    state_.sheets.erase(found);
    index();
    return sheet;
}

void PaperSupply::putDown(PaperSheet sheet, const Obstacles& obstacles) {
    trim(sheet, obstacles);
    state_.sheets.push_back(std::move(sheet));
    index();
}

void PaperSupply::restore(State state) {
    state_ = std::move(state);
    requireSound(state_.sheets.size() <= 2 * mostPieces + mostPaperPieces + mostSheets &&
                     std::ranges::all_of(state_.sheets, &PaperSheet::isSound),
                 "paper");
    index();
}

void PaperSupply::index() {
    const auto scraps =
        static_cast<int>(std::ranges::count(state_.sheets, true, &PaperSheet::scrap));
    counts_ = {static_cast<int>(state_.sheets.size()) - scraps, scraps};
    buckets_ = bucketsOf(grid_, state_.sheets,
                         [](const PaperSheet& sheet) { return sheet.footprint().box(); });
}

} // namespace morpheme
