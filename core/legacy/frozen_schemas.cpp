#include "core/legacy/frozen_schemas.h"
#include "core/files/yaml_reader.h"

namespace morpheme::legacy {

namespace {

Schema schemaIn(const Node& node, const WorldLayout& layout);

Schema::Fields fieldsIn(const Node& map, const WorldLayout& layout) {
    Schema::Fields fields;
    for (const auto& [key, value] : map.entries()) {
        if (const bool isLater = key.text().starts_with('+'); !isLater || layout.version >= 2) {
            fields.emplace_back(key.text().substr(isLater ? 1 : 0), schemaIn(value, layout));
        }
    }
    return fields;
}

Schema schemaIn(const Node& node, const WorldLayout& layout) {
    if (node.kind() != Node::Kind::List) {
        return node.kind() == Node::Kind::Map
                   ? Schema::recordOf(fieldsIn(node, layout))
                   : Schema(static_cast<Schema::Kind>(node.choice(schemaKindNames, "kind")));
    }
    const std::string& form = node.items().front().text();
    const Node& last = node.items().back();
    if (form == "variant") {
        return Schema::variantOf(fieldsIn(last, layout));
    }
    if (form == "enum") {
        return Schema::enumOf(mapped(last.items(), &Node::text));
    }
    const Schema part = schemaIn(node.items()[1], layout);
    if (form == "each") {
        return Schema::recordOf(
            mapped(last.items(), [&](const Node& tag) { return std::pair(tag.text(), part); }));
    }
    if (form == "array") {
        const std::size_t given = last.text() == "spills" ? layout.spills : layout.heaps;
        return Schema::arrayOf(part, last.text().ends_with('s') ? given : last.integer({1, 12}));
    }
    return form == "list" ? Schema::listOf(part) : Schema::optionalOf(part);
}

} // namespace

Schema frozenSchema(std::string_view name, const WorldLayout& layout) {
    static const Node all = readYaml(":/legacy/frozen_schemas.yaml");
    return schemaIn(all.require(name), layout);
}

} // namespace morpheme::legacy
