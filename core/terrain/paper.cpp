#include "core/terrain/paper.h"

#include "core/base/archive.h"

namespace morpheme {
namespace {

constexpr float usualSheets = 7;

int sheetsFor(Vec2 desk) {
    return std::max(2, static_cast<int>(std::lround(usualSheets * desk.x * desk.y / usualArea)));
}

/// What hangs over a hole or the edge, or lies under something, is torn off.
void trim(Sheet& sheet, const Fixtures& fixtures) {
    for (int cell = 0; cell < sheet.rows() * sheet.columns(); ++cell) {
        if (!fixtures.isOpen(sheet.centreOf(cell))) {
            sheet.bite(cell);
            sheet.bite(cell);
        }
    }
}

} // namespace

Paper::Paper(const TerrainSettings& settings, std::span<const Piece> pieces,
             const Fixtures& fixtures, std::uint64_t seed)
    : grid_(settings.size, bucketSize), supply_(settings.sheets.value_or(sheetsFor(settings.size))),
      random_(seed, "paper"), aim_{random_.uniform(), random_.uniform()} {
    for (const Piece& piece : pieces) {
        if (piece.thing == Thing::Fax) {
            faxes_.push_back(piece.at);
        } else if (piece.thing == Thing::Paper) {
            sheets_.push_back(print(piece.pose(), piece.size, fixtures));
        }
    }
    // Some are still to come, or they would all be finished and replaced together.
    while (sheets_.size() < supply_) {
        sheets_.push_back(printAnywhere(settings, fixtures));
        if (sheets_.size() % 3 == 0) {
            sheets_.back().age = -Sheet::fallSeconds - random_.uniform(0, 2 * settings.paperDelay);
        }
    }
    index();
}

Sheet Paper::print(const Pose& pose, Vec2 size, const Fixtures& fixtures) {
    Sheet sheet(pose, size);
    sheet.serial = ++printed_;
    sheet.source = faxes_.empty() ? Vec2{pose.position.x, -size.y}
                                  : std::ranges::min(faxes_, {}, [&](Vec2 fax) {
                                        return lengthSquared(fax - pose.position);
                                    });
    trim(sheet, fixtures);
    return sheet;
}

Sheet Paper::printAnywhere(const TerrainSettings& settings, const Fixtures& fixtures) {
    const Vec2 size = pieceAt(Thing::Paper, {}).size * settings.sheetSize;
    const float radius = length(size) / 2;
    const float margin = std::min({radius, settings.size.x / 2, settings.size.y / 2});
    Vec2 at;
    for (int attempt = 0; attempt < 20; ++attempt) {
        // Shaken steps of the plastic number cover the desk evenly. Independent draws would leave
        // a pool without paper for minutes, and starve out its swimmers.
        aim_ = {fraction(aim_.x + 0.7549F + random_.uniform(-0.08F, 0.08F)),
                fraction(aim_.y + 0.5698F + random_.uniform(-0.08F, 0.08F))};
        at = {mix(margin, settings.size.x - margin, aim_.x),
              mix(margin, settings.size.y - margin, aim_.y)};
        if (fixtures.clearance(at, radius) > 0.8F * radius) {
            break;
        }
    }
    return print({at, random_.heading()}, size, fixtures);
}

std::optional<Paper::Morsel> Paper::morselNear(Vec2 point, float reach) const {
    std::optional<Morsel> morsel;
    forEachNear(Box::around(point, reach), [&](int index) {
        const Sheet& sheet = sheets_[index];
        if (const auto cell =
                !morsel && sheet.isDown() ? sheet.nearestCell(point, reach) : std::nullopt) {
            morsel = {index, *cell};
        }
    });
    return morsel;
}

bool Paper::bite(Vec2 point, float reach) {
    const auto morsel = morselNear(point, reach);
    if (morsel) {
        sheets_[morsel->sheet].bite(morsel->cell);
    }
    return morsel.has_value();
}

void Paper::advance(float seconds, const TerrainSettings& settings, const Fixtures& fixtures) {
    bool changed = false;
    for (std::size_t i = sheets_.size(); i-- > 0;) {
        Sheet& sheet = sheets_[i];
        sheet.age += seconds;
        if (!sheet.isDown() || (sheet.age < settings.paperLifetime && sheet.food() > 0)) {
            continue;
        }
        changed = true;
        if (sheets_.size() > supply_) {
            sheets_.erase(sheets_.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            sheet = printAnywhere(settings, fixtures);
            sheet.age = -Sheet::fallSeconds - settings.paperDelay * random_.uniform(0.5F, 1.5F);
        }
    }
    while (sheets_.size() < supply_) { // the user has taken one, or asked for more
        sheets_.push_back(printAnywhere(settings, fixtures));
        sheets_.back().age = -Sheet::fallSeconds - settings.paperDelay * random_.uniform();
        changed = true;
    }
    if (changed) {
        index();
    }
}

void Paper::carryOver(const Paper& old, std::span<const Piece> before, std::span<const Piece> after,
                      const Fixtures& fixtures) {
    fields(*this) = fields(old);
    const auto isPaperOnlyIn = [](const Piece& piece, std::span<const Piece> others) {
        return piece.thing == Thing::Paper && std::ranges::find(others, piece) == others.end();
    };
    for (const Piece& piece : before) {
        if (isPaperOnlyIn(piece, after)) {
            std::erase_if(sheets_,
                          [&](const Sheet& sheet) { return sheet.pose.position == piece.at; });
        }
    }
    for (Sheet& sheet : sheets_) {
        trim(sheet, fixtures);
    }
    for (const Piece& piece : after) {
        if (isPaperOnlyIn(piece, before)) {
            sheets_.push_back(print(piece.pose(), piece.size, fixtures));
        }
    }
    index();
}

std::optional<Sheet> Paper::pickUp(int serial) {
    const auto found = std::ranges::find(sheets_, serial, &Sheet::serial);
    if (found == sheets_.end() || !found->isDown()) {
        return std::nullopt;
    }
    Sheet sheet = std::move(*found);
    sheets_.erase(found);
    index();
    return sheet;
}

void Paper::putDown(Sheet sheet, const Fixtures& fixtures) {
    trim(sheet, fixtures);
    sheets_.push_back(std::move(sheet));
    index();
}

void Paper::restore() {
    requireSound(sheets_.size() <= 4 * mostPieces && std::ranges::all_of(sheets_, &Sheet::isSound),
                 "paper");
    index();
}

void Paper::index() {
    buckets_ =
        bucketsOf(grid_, sheets_, [](const Sheet& sheet) { return sheet.footprint().box(); });
}

} // namespace morpheme
