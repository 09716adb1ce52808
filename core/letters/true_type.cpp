#include "core/letters/true_type.h"

#include "core/base/error.h"
#include "core/base/hash.h"
#include "core/base/lists.h"
#include "core/base/text.h"
#include "core/letters/framing.h"
#include "core/letters/word.h"

#include <QString>

#include <bit>

// The tables and their fields are those of the OpenType specification, version 1.9.
namespace morpheme {
namespace {

constexpr int emSize = 1000;
constexpr int capHeight = 700;
constexpr int ascent = 950;
constexpr int descent = 250;
constexpr float unitSize = 207; ///< so that a letter and its pen stand as tall as capitals
constexpr float penRadius = 0.19F;
constexpr int sideBearing = 55;
constexpr int spaceWidth = 330;
constexpr int firstLetter = 2; ///< after the missing character and the space

/// Big-endian, and signed or not.
template <int Bytes>
std::string fields(std::initializer_list<std::int64_t> values) {
    std::string bytes;
    for (const std::int64_t value : values) {
        for (unsigned byte = Bytes; byte-- > 0;) {
            bytes += static_cast<char>(static_cast<std::uint64_t>(value) >> 8 * byte & 0xffU);
        }
    }
    return bytes;
}
constexpr auto shorts = fields<2>;
constexpr auto longs = fields<4>;

std::string paddedToLongs(std::string bytes) {
    return bytes.append(-bytes.size() % 4, '\0');
}

std::uint32_t checksumOf(std::string_view bytes) {
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        sum += std::uint32_t{static_cast<unsigned char>(bytes[i])} << 8 * (3 - i % 4);
    }
    return sum;
}

/// A count of items, and the three numbers that help a binary search among them.
std::string searchHeader(std::size_t count, std::int64_t itemSize) {
    const auto power = static_cast<std::int64_t>(std::bit_floor(count));
    return shorts({power * itemSize, std::countr_zero(std::bit_floor(count)),
                   (static_cast<std::int64_t>(count) - power) * itemSize});
}

struct FontPoint {
    int x = 0;
    int y = 0;
    bool isOnCurve = true;
};

/// A letter as contours that overlap: one for each stroke, with round ends.
struct FontGlyph {
    static constexpr int pointsInContour = 12;

    std::vector<FontPoint> points;
    int right = 0, bottom = 0, top = 0;

    FontGlyph() = default;
    explicit FontGlyph(const Glyph& glyph) {
        for (const GlyphSpring& stroke : glyph.strokes) {
            const float radius =
                penRadius * clamped(std::sqrt(std::sqrt(stroke.stiffness)), 0.6F, 1.5F);
            addEnd(glyph.placeOf(stroke.a), glyph.placeOf(stroke.b), radius);
            addEnd(glyph.placeOf(stroke.b), glyph.placeOf(stroke.a), radius);
        }
        const int shift = sideBearing - std::ranges::min(points, {}, &FontPoint::x).x;
        for (FontPoint& point : points) {
            point.x += shift;
        }
        right = std::ranges::max(points, {}, &FontPoint::x).x;
        bottom = std::ranges::min(points, {}, &FontPoint::y).y;
        top = std::ranges::max(points, {}, &FontPoint::y).y;
    }

    /// Half a circle, clockwise, as four parabolas whose meeting points are implied.
    void addEnd(Vec2 from, Vec2 end, float radius) {
        constexpr float eighth = std::numbers::sqrt2_v<float> - 1; // its tangent
        constexpr std::array<Vec2, pointsInContour / 2> cap{
            {{0, -1}, {eighth, -1}, {1, -eighth}, {1, eighth}, {eighth, 1}, {0, 1}}};
        for (const Vec2 offset : cap) {
            const Vec2 place = (end + rotate(offset, unit(end - from)) * radius) * unitSize;
            points.push_back({static_cast<int>(std::lround(place.x)),
                              capHeight / 2 - static_cast<int>(std::lround(place.y)),
                              offset.x == 0});
        }
    }

    int advance() const { return points.empty() ? spaceWidth : right + sideBearing; }
    std::int64_t contours() const { return std::ssize(points) / pointsInContour; }

    std::string bytes() const {
        constexpr unsigned overlaps = 0x40;
        if (points.empty()) {
            return {};
        }
        std::string all = shorts({contours(), sideBearing, bottom, right, top});
        for (std::int64_t contour = 1; contour <= contours(); ++contour) {
            all += shorts({contour * pointsInContour - 1});
        }
        std::string flags;
        std::string across;
        std::string up;
        for (FontPoint last; const FontPoint& point : points) {
            flags +=
                static_cast<char>((point.isOnCurve ? 1U : 0U) | (flags.empty() ? overlaps : 0U));
            across += shorts({point.x - last.x});
            up += shorts({point.y - last.y});
            last = point;
        }
        return paddedToLongs(all + shorts({0}) + flags + across + up);
    }
};

/// So that a page can be set. They are no letters of the desk, so they need no braces.
Alphabet withPunctuation(Alphabet alphabet) {
    const auto add = [&](char32_t mark, std::vector<GlyphSpring> strokes,
                         std::initializer_list<std::pair<int, Vec2>> nudges) {
        Glyph glyph{.strokes = std::move(strokes)};
        for (const auto& [point, nudge] : nudges) {
            glyph.nudges[point] = nudge;
        }
        if (!alphabet.has(mark)) {
            alphabet.define(mark, framed(glyph));
        }
    };
    constexpr Vec2 right{0.4F, 0};
    constexpr Vec2 down{0, 0.4F};
    add(U'.', {{9, 10}}, {{9, right}, {10, -right}});
    add(U',', {{7, 10}}, {{7, down}, {10, {-0.25F, 0.3F}}});
    add(U':', {{3, 4}, {9, 10}}, {{3, right}, {4, -right}, {9, right}, {10, -right}});
    add(U'!', {{1, 7}, {9, 10}}, {{1, -right}, {7, -right}, {9, right}, {10, -right}});
    add(U'?', {{0, 2}, {2, 5}, {5, 7}, {9, 10}}, {{7, -right}, {9, right}, {10, -right}});
    add(U'-', {{3, 5}}, {{3, {0.2F, 0.34F}}, {5, {-0.2F, 0.34F}}});
    add(U'\'', {{1, 4}}, {{4, -down}});
    add(U'’', {{1, 4}}, {{4, {-0.2F, -0.3F}}});
    return alphabet;
}

using CharacterMap = std::map<char32_t, int>;

CharacterMap characterMapOf(const Alphabet& alphabet) {
    CharacterMap map{{U' ', 1}, {U'\u00a0', 1}};
    const auto add = [&](char32_t character) {
        if (const Word letters = lettersFor(character, alphabet); letters.size() == 1) {
            map[character] = firstLetter + static_cast<int>(alphabet.letters().find(letters[0]));
        }
    };
    for (const char32_t letter : alphabet.letters()) {
        add(letter);
        add(QChar::toLower(letter));
    }
    for (char32_t character = U'À'; character <= U'ӿ'; ++character) { // Latin to Cyrillic
        if (QChar::isLower(character) || QChar::isUpper(character)) {
            add(character);
        }
    }
    return map;
}

/// Format 4 is for the characters below 65,535, and format 12 for all.
std::string characterTable(const CharacterMap& map) {
    std::string codes;
    std::string deltas;
    std::string groups;
    for (const auto& [character, glyph] : map) {
        groups += longs({character, character, glyph});
        if (character < 0xffff) {
            codes += shorts({character});
            deltas += shorts({glyph - std::int64_t{character}});
        }
    }
    codes += shorts({0xffff});
    const std::string basic = shorts({4, 16 + 4 * std::ssize(codes), 0, std::ssize(codes)}) +
                              searchHeader(codes.size() / 2, 2) + codes + shorts({0}) + codes +
                              deltas + shorts({1}) + std::string(codes.size(), '\0');
    constexpr int header = 20;
    return shorts({0, 2, 3, 1}) + longs({header}) + shorts({3, 10}) +
           longs({header + std::ssize(basic)}) + basic + shorts({12, 0}) +
           longs({16 + std::ssize(groups), 0, std::ssize(map)}) + groups;
}

std::string nameTable(std::string_view family) {
    const QString name = QString::fromUtf8(QByteArrayView(family)).trimmed();
    // PostScript takes only plain letters, so a hash keeps apart the names that have none.
    QString plain = name;
    plain.removeIf(
        [](QChar letter) { return letter.unicode() > 127 || !letter.isLetterOrNumber(); });
    if (plain != QString(name).remove(u' ')) {
        plain += QString::number(Hash().add(family).value(), 36);
    }
    plain += "-Regular";
    const std::array<QString, 6> names{name, "Regular", plain, name, "Version 1.000", plain};
    std::string records;
    std::string text;
    for (int id = 1; const QString& one : names) {
        records += shorts({3, 1, 0x409, id++, 2 * one.size(), std::ssize(text)});
        for (const QChar half : one) {
            text += shorts({half.unicode()});
        }
    }
    return shorts({0, std::ssize(names), 6 + std::ssize(records)}) + records + text;
}

std::string windowsTable(const std::vector<FontGlyph>& glyphs, const CharacterMap& map) {
    constexpr int installable = 0;
    constexpr int regularWithTypoMetrics = 0xc0;
    constexpr int latinGreekAndCyrillic = 0x283; // as ranges of Unicode
    constexpr int westernCodePages = 0x1f;
    const auto meanWidth = sumOf<std::int64_t>(glyphs, &FontGlyph::advance) / std::ssize(glyphs);
    const std::int64_t last = std::min<char32_t>(map.rbegin()->first, 0xffff);
    return shorts({4, meanWidth, 400, 5, installable}) +
           shorts({650, 600, 0, 75, 650, 600, 0, 350, 80, capHeight / 2,
                   0}) + // small type, striking out
           std::string(10, '\0') +
           longs({latinGreekAndCyrillic, 0, 0, 0}) + "NONE" +
           shorts({regularWithTypoMetrics, ' ', last, ascent, -descent, 0, ascent, descent}) +
           longs({westernCodePages, 0}) + shorts({capHeight, capHeight, 0, ' ', 0});
}

std::string fontFileOf(const std::map<std::string, std::string>& tables) {
    std::string directory =
        longs({0x10000}) + shorts({std::ssize(tables)}) + searchHeader(tables.size(), 16);
    const std::int64_t start = std::ssize(directory) + 16 * std::ssize(tables);
    std::string body;
    std::int64_t head = 0;
    for (const auto& [tag, table] : tables) {
        const std::int64_t offset = start + std::ssize(body);
        head = tag == "head" ? offset : head;
        directory += tag + longs({checksumOf(table), offset, std::ssize(table)});
        body += paddedToLongs(table);
    }
    std::string file = directory + body;
    return file.replace(head + 8, 4, longs({0xb1b0afbaU - checksumOf(file)}));
}

} // namespace

void checkFontName(std::string_view family) {
    const QString name = QString::fromUtf8(QByteArrayView(family)).trimmed();
    if (name.isEmpty() || std::cmp_greater(name.size(), longestFontName) ||
        !std::ranges::all_of(name.toStdU32String(), [](char32_t letter) {
            return QChar::isPrint(letter) && letter != QChar::ReplacementCharacter;
        })) {
        throw InputError(phrase("%1 cannot name a font; give 1 to %2 visible characters",
                                inQuotes(family), std::to_string(longestFontName)));
    }
}

std::string trueTypeOf(const Alphabet& letters, std::string_view family) {
    checkFontName(family);
    if (letters.letters().size() > mostFontLetters) {
        throw InputError(phrase("a font has room for %1 letters, and this alphabet has more",
                                std::to_string(mostFontLetters)));
    }
    const Alphabet alphabet = withPunctuation(letters);
    const Glyph box{.strokes = {{0, 2}, {2, 11}, {9, 11}, {0, 9}, {0, 11}, {2, 9}}};
    std::vector<FontGlyph> glyphs{FontGlyph(box), FontGlyph()};
    for (const char32_t letter : alphabet.letters()) {
        glyphs.emplace_back(alphabet.glyph(letter));
    }
    std::string outlines;
    std::string places = longs({0});
    std::string widths;
    for (const FontGlyph& glyph : glyphs) {
        outlines += glyph.bytes();
        places += longs({std::ssize(outlines)});
        widths += shorts({glyph.advance(), glyph.points.empty() ? 0 : sideBearing});
    }
    const auto most = [&](auto of) { return std::ranges::max(mapped(glyphs, of)); };
    const int right = most(&FontGlyph::right);
    const int bottom = std::ranges::min(mapped(glyphs, &FontGlyph::bottom));
    const std::int64_t contours = most(&FontGlyph::contours);
    const CharacterMap map = characterMapOf(alphabet);
    // One date, in seconds from 1904, so that an alphabet always gives the same bytes.
    constexpr std::int64_t date = 3'881'606'400;
    constexpr int version = 0x10000;
    return fontFileOf({
        {"OS/2", windowsTable(glyphs, map)},
        {"cmap", characterTable(map)},
        {"gasp", shorts({1, 1, 0xffff, 0xf})}, // smooth at every size
        {"glyf", outlines},
        {"head", longs({version, version, 0, 0x5f0f3cf5}) + shorts({0xb, emSize}) +
                     fields<8>({date, date}) +
                     shorts({sideBearing, bottom, right, most(&FontGlyph::top), 0, 8, 2, 1, 0})},
        {"hhea", longs({version}) +
                     shorts({ascent, -descent, 0, right + sideBearing, sideBearing, sideBearing,
                             right, 1, 0, 0, 0, 0, 0, 0, 0, std::ssize(glyphs)})},
        {"hmtx", widths},
        {"loca", places},
        {"maxp",
         longs({version}) + shorts({std::ssize(glyphs), contours * FontGlyph::pointsInContour,
                                    contours, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0})},
        {"name", nameTable(family)},
        {"post", longs({0x30000, 0}) + shorts({-120, 80}) + longs({0, 0, 0, 0, 0})},
    });
}

} // namespace morpheme
