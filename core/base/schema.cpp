#include "core/base/schema.h"

#include <set>

namespace morpheme {
namespace {

constexpr std::size_t mostChoices = 256; ///< that one byte can tell apart

Schema withTags(Schema::Kind kind, std::vector<std::string> tags) {
    requireSound(std::set(tags.begin(), tags.end()).size() == tags.size(), "a tag stands twice");
    requireSound(kind == Schema::Kind::Record || tags.size() <= mostChoices, "too many choices");
    Schema schema(kind);
    schema.tags = std::move(tags);
    return schema;
}

Schema withPart(Schema::Kind kind, Schema part) {
    Schema schema(kind);
    schema.parts.push_back(std::move(part));
    return schema;
}

Schema withFields(Schema::Kind kind, Schema::Fields fields) {
    std::vector<std::string> tags;
    std::vector<Schema> parts;
    for (auto& [tag, part] : fields) {
        tags.push_back(std::move(tag));
        parts.push_back(std::move(part));
    }
    Schema schema = withTags(kind, std::move(tags));
    schema.parts = std::move(parts);
    return schema;
}

} // namespace

Schema Schema::enumOf(std::vector<std::string> tags) {
    return withTags(Kind::Enum, std::move(tags));
}

Schema Schema::optionalOf(Schema part) {
    return withPart(Kind::Optional, std::move(part));
}

Schema Schema::listOf(Schema part) {
    return withPart(Kind::List, std::move(part));
}

Schema Schema::arrayOf(Schema part, std::size_t count) {
    Schema schema = withPart(Kind::Array, std::move(part));
    schema.count = count;
    return schema;
}

Schema Schema::recordOf(Fields fields) {
    return withFields(Kind::Record, std::move(fields));
}

Schema Schema::variantOf(Fields alternatives) {
    return withFields(Kind::Variant, std::move(alternatives));
}

bool Schema::operator==(const Schema& other) const {
    return kind == other.kind && count == other.count && tags == other.tags && parts == other.parts;
}

} // namespace morpheme
