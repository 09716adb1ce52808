#include "core/files/schema_text.h"

#include "core/files/binary_scalar.h"
#include "core/files/yaml_tree.h"

#include <QCborArray>
#include <QCborMap>

namespace morpheme {
namespace {

constexpr std::size_t largestSchema = 200'000; ///< bytes; a world's has about 10,000

QCborValue cborOf(const Schema& schema) {
    const QString kind = QString::fromStdString(std::string(nameOf(schema.kind)));
    QCborArray tags;
    QCborMap fields;
    for (std::size_t i = 0; i < schema.tags.size(); ++i) {
        const QString tag = QString::fromStdString(schema.tags[i]);
        if (schema.kind == Schema::Kind::Enum) {
            tags.append(tag);
        } else {
            fields.insert(tag, cborOf(schema.parts[i]));
        }
    }
    switch (schema.kind) {
    case Schema::Kind::Enum:
        return QCborArray{kind, tags};
    case Schema::Kind::Record:
    case Schema::Kind::Variant:
        return QCborArray{kind, fields};
    case Schema::Kind::Optional:
    case Schema::Kind::List:
        return QCborArray{kind, cborOf(schema.parts.front())};
    case Schema::Kind::Array:
        return QCborArray{kind, cborOf(schema.parts.front()), static_cast<qint64>(schema.count)};
    default:
        return kind;
    }
}

Schema schemaFrom(const QCborValue& value, int depth) {
    const QCborArray items = value.toArray();
    const auto index =
        findName((value.isArray() ? items.at(0) : value).toString().toStdString(), schemaKindNames);
    requireSound(index && depth < deepestNesting, "the schema");
    const auto kind = static_cast<Schema::Kind>(*index);
    const QCborValue detail = items.at(1);
    switch (kind) {
    case Schema::Kind::Enum: {
        std::vector<std::string> tags;
        const QCborArray listed = detail.toArray();
        tags.reserve(listed.size());
        for (const auto& tag : listed) {
            tags.push_back(tag.toString().toStdString());
        }
        return Schema::enumOf(std::move(tags));
    }
    case Schema::Kind::Record:
    case Schema::Kind::Variant: {
        requireSound(detail.isMap(), "the schema");
        Schema::Fields fields;
        const QCborMap listed = detail.toMap();
        for (auto field = listed.begin(); field != listed.end(); ++field) {
            fields.emplace_back(field.key().toString().toStdString(),
                                schemaFrom(field.value(), depth + 1));
        }
        return kind == Schema::Kind::Record ? Schema::recordOf(std::move(fields))
                                            : Schema::variantOf(std::move(fields));
    }
    case Schema::Kind::Optional:
        return Schema::optionalOf(schemaFrom(detail, depth + 1));
    case Schema::Kind::List:
        return Schema::listOf(schemaFrom(detail, depth + 1));
    case Schema::Kind::Array:
        requireSound(items.at(2).toInteger(-1) >= 0, "the schema");
        return Schema::arrayOf(schemaFrom(detail, depth + 1), items.at(2).toInteger());
    default:
        return Schema(kind);
    }
}

} // namespace

std::string schemaText(const Schema& schema) {
    return encoded(cborOf(schema).toCbor().toStdString());
}

Schema readSchema(std::string_view text) {
    QCborParserError fault{};
    const QCborValue value =
        QCborValue::fromCbor(QByteArray::fromStdString(decoded(text, largestSchema)), &fault);
    requireSound(fault.error == QCborError::NoError, "the schema");
    return schemaFrom(value, 0);
}

} // namespace morpheme
