#include "core/base/migration.h"

#include <algorithm>
#include <cstring>
#include <limits>

namespace morpheme {
namespace {

using SchemaKind = Schema::Kind;

struct MigratedBytes {
    std::string bytes;
    std::size_t limit = 0; ///< or defaults could swell a small file until memory ran out
};

/// Takes one stored value off the front of `rest`.
using Skip = std::function<void(std::string_view& rest)>;
/// The same, and appends the value in its current form.
using Convert = std::function<void(std::string_view& rest, MigratedBytes& out)>;

std::string_view takeBytes(std::string_view& rest, std::size_t count) {
    requireSound(count <= rest.size(), "cut short");
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
}

template <typename Number>
Number takeNumber(std::string_view& rest) {
    Number value{};
    const std::string_view bytes = takeBytes(rest, sizeof value);
    std::memcpy(&value, bytes.data(), bytes.size());
    return value;
}

std::size_t takeIndex(std::string_view& rest, std::size_t count) {
    const std::size_t index = takeNumber<std::uint8_t>(rest);
    requireSound(index < count, "an unknown choice");
    return index;
}

std::string_view takeValue(std::string_view& rest, const Skip& skip) {
    const std::string_view before = rest;
    skip(rest);
    return before.substr(0, before.size() - rest.size());
}

/// Calls `use` with a zero of the type of a kind of number.
template <typename Use>
void withNumberType(SchemaKind kind, Use use) {
    const std::tuple<std::uint8_t, std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t,
                     std::int8_t, std::int16_t, std::int32_t, std::int64_t, float, double>
        zeros;
    int index = static_cast<int>(kind);
    std::apply([&](auto... zero) { ((index-- == 0 ? use(zero) : void()), ...); }, zeros);
}

/// Nothing if it depends on the value.
std::optional<std::size_t> fixedSizeOf(const Schema& schema) {
    std::size_t size = schema.kind == SchemaKind::Enum ? 1 : 0;
    if (schema.isNumber()) {
        withNumberType(schema.kind, [&](auto zero) { size = sizeof zero; });
    } else if (schema.kind == SchemaKind::Record || schema.kind == SchemaKind::Array) {
        constexpr std::size_t largest = std::numeric_limits<std::uint32_t>::max();
        const std::size_t times = schema.kind == SchemaKind::Array ? schema.count : 1;
        for (const Schema& part : schema.parts) {
            const auto own = times == 0 ? 0 : fixedSizeOf(part);
            if (!own) {
                return std::nullopt;
            }
            requireSound(times <= largest && size + *own * times <= largest, "an impossible size");
            size += *own * times;
        }
    } else if (schema.kind != SchemaKind::Enum) {
        return std::nullopt;
    }
    return size;
}

/// Reads the length of a list or a text, or gives that of an array.
auto lengthReaderOf(const Schema& schema) {
    return
        [isArray = schema.kind == SchemaKind::Array, count = schema.count](std::string_view& rest) {
            const std::size_t length = isArray ? count : takeNumber<std::uint32_t>(rest);
            requireSound(length <= rest.size(), "cut short");
            return length;
        };
}

Skip skipperOf(const Schema& schema) {
    if (const auto size = fixedSizeOf(schema)) {
        return [size = *size](std::string_view& rest) { takeBytes(rest, size); };
    }
    std::vector<Skip> parts;
    std::ranges::transform(schema.parts, std::back_inserter(parts), skipperOf);
    if (schema.kind == SchemaKind::Record) {
        return [parts = std::move(parts)](std::string_view& rest) {
            for (const Skip& part : parts) {
                part(rest);
            }
        };
    }
    if (schema.kind == SchemaKind::Variant) {
        return [parts = std::move(parts)](std::string_view& rest) {
            parts[takeIndex(rest, parts.size())](rest);
        };
    }
    if (schema.kind == SchemaKind::Optional) {
        return [part = std::move(parts.front())](std::string_view& rest) {
            if (takeIndex(rest, 2) == 1) {
                part(rest);
            }
        };
    }
    const auto length = lengthReaderOf(schema);
    if (const auto size = parts.empty() ? 1 : fixedSizeOf(schema.parts.front())) {
        return [length, size = *size](std::string_view& rest) {
            takeBytes(rest, length(rest) * size);
        };
    }
    return [length, part = std::move(parts.front())](std::string_view& rest) {
        for (std::size_t left = length(rest); left > 0; --left) {
            part(rest);
        }
    };
}

[[noreturn]] void refuseAsNewer(const std::string& path) {
    throw InputError(
        phrase("this version of Morpheme cannot read the stored %1; the file comes "
               "from a newer version, so update to open it",
               inQuotes(path.substr(path.size() - std::min<std::size_t>(path.size(), 60)))));
}

std::optional<std::size_t> indexOfTag(const std::vector<std::string>& tags,
                                      const std::string& tag) {
    const auto found = std::ranges::find(tags, tag);
    return found == tags.end() ? std::nullopt : std::optional<std::size_t>(found - tags.begin());
}

std::string pathTo(const std::string& path, const std::string& tag) {
    return path.empty() ? tag : path + "." + tag;
}

Convert converterOf(const Schema& stored, const Schema& current, const std::string& path);

Convert numberConverter(SchemaKind stored, SchemaKind current, const std::string& path) {
    return [=](std::string_view& rest, MigratedBytes& out) {
        long double value = 0; // holds every 64-bit number exactly
        withNumberType(stored, [&](auto zero) { value = takeNumber<decltype(zero)>(rest); });
        withNumberType(current, [&](auto zero) {
            using Limits = std::numeric_limits<decltype(zero)>;
            if (!(value >= Limits::lowest() && value <= Limits::max()) ||
                static_cast<decltype(zero)>(value) != value) {
                refuseAsNewer(path);
            }
            out.bytes += pack(static_cast<decltype(zero)>(value));
        });
    };
}

/// For an enum or a variant. A choice that is unknown does no harm until it is met.
Convert choiceConverter(const Schema& stored, const Schema& current, const std::string& path) {
    std::vector<Convert> choices;
    for (std::size_t i = 0; i < stored.tags.size(); ++i) {
        const std::string where = pathTo(path, stored.tags[i]);
        const auto index = indexOfTag(current.tags, stored.tags[i]);
        Convert part = index && stored.kind == SchemaKind::Variant
                           ? converterOf(stored.parts[i], current.parts[*index], where)
                           : Convert();
        choices.emplace_back(
            [where, index, part = std::move(part)](std::string_view& rest, MigratedBytes& out) {
                if (!index) {
                    refuseAsNewer(where);
                }
                out.bytes += static_cast<char>(*index);
                if (part) {
                    part(rest, out);
                }
            });
    }
    return [choices = std::move(choices)](std::string_view& rest, MigratedBytes& out) {
        choices[takeIndex(rest, choices.size())](rest, out);
    };
}

Convert recordConverter(const Schema& stored, const Schema& current, const std::string& path) {
    std::vector<Skip> skips;
    for (std::size_t i = 0; i < stored.tags.size(); ++i) {
        const std::string& tag = stored.tags[i];
        if (!indexOfTag(current.tags, tag) && !indexOfTag(current.retiredTags, tag)) {
            refuseAsNewer(pathTo(path, tag));
        }
        skips.push_back(skipperOf(stored.parts[i]));
    }
    struct Source {
        std::optional<std::size_t> stored;
        Convert convert;
    };
    std::vector<Source> sources(current.tags.size());
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (const auto index = indexOfTag(stored.tags, current.tags[i])) {
            sources[i].stored = index;
            if (stored.parts[*index] != current.parts[i]) {
                sources[i].convert = converterOf(stored.parts[*index], current.parts[i],
                                                 pathTo(path, current.tags[i]));
            }
        }
    }
    return [&current, skips = std::move(skips),
            sources = std::move(sources)](std::string_view& rest, MigratedBytes& out) {
        std::vector<std::string_view> values(skips.size());
        for (std::size_t i = 0; i < skips.size(); ++i) {
            values[i] = takeValue(rest, skips[i]);
        }
        for (std::size_t i = 0; i < sources.size(); ++i) {
            const auto& [index, convert] = sources[i];
            if (convert) {
                convert(values[*index], out);
            } else {
                out.bytes += index ? values[*index] : current.parts[i].defaultBytes;
            }
        }
    };
}

/// From a list to a list, or from an array to either.
Convert sequenceConverter(const Schema& stored, const Schema& current, const std::string& path) {
    const bool toList = current.kind == SchemaKind::List;
    std::string_view padding;
    if (!toList) {
        if (stored.kind == SchemaKind::List || stored.count > current.count) {
            refuseAsNewer(path);
        }
        padding = current.defaultBytes;
        skipperOf(Schema::arrayOf(current.parts.front(), stored.count))(padding);
    }
    return [toList, padding, length = lengthReaderOf(stored),
            element = converterOf(stored.parts.front(), current.parts.front(), path)](
               std::string_view& rest, MigratedBytes& out) {
        const std::size_t count = length(rest);
        if (toList) {
            out.bytes += pack(static_cast<std::uint32_t>(count));
        }
        for (std::size_t i = 0; i < count; ++i) {
            element(rest, out);
            requireSound(out.bytes.size() <= out.limit, "an impossible size");
        }
        out.bytes += padding;
    };
}

Convert converterOf(const Schema& stored, const Schema& current, const std::string& path) {
    const auto isSequence = [](const Schema& schema) {
        return schema.kind == SchemaKind::List || schema.kind == SchemaKind::Array;
    };
    if (stored == current) {
        return [skip = skipperOf(stored)](std::string_view& rest, MigratedBytes& out) {
            out.bytes += takeValue(rest, skip);
        };
    }
    if (stored.isNumber() && current.isNumber()) {
        return numberConverter(stored.kind, current.kind, path);
    }
    if (isSequence(stored) && isSequence(current)) {
        return sequenceConverter(stored, current, path);
    }
    if (stored.kind != current.kind) {
        refuseAsNewer(path);
    }
    if (stored.kind == SchemaKind::Record) {
        return recordConverter(stored, current, path);
    }
    if (stored.kind == SchemaKind::Optional) {
        return [part = converterOf(stored.parts.front(), current.parts.front(), path)](
                   std::string_view& rest, MigratedBytes& out) {
            const bool present = takeIndex(rest, 2) == 1;
            out.bytes += pack(present);
            if (present) {
                part(rest, out);
            }
        };
    }
    return choiceConverter(stored, current, path);
}

} // namespace

Migration migrationBetween(const Schema& stored, const Schema& current) {
    if (stored == current) {
        return [](std::string bytes) { return bytes; };
    }
    return [convert = converterOf(stored, current, "")](const std::string& bytes) {
        constexpr std::size_t mostGrowth = 16;
        constexpr std::size_t allowance = 1'000'000;
        MigratedBytes out{.limit = mostGrowth * bytes.size() + allowance};
        std::string_view rest = bytes;
        convert(rest, out);
        requireSound(rest.empty(), "bytes left over");
        return std::move(out.bytes);
    };
}

} // namespace morpheme
