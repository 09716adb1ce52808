#pragma once

#include "core/base/parameters.h"

#include <functional>
#include <memory>
#include <span>

namespace YAML {
class Emitter;
}

namespace morpheme {

/// Writes YAML for people to read. Numbers read back exactly, under any locale.
class YamlWriter {
public:
    enum class Style : std::uint8_t { Block, Flow };
    using Body = std::function<void()>;

    YamlWriter();
    ~YamlWriter();

    YamlWriter& key(std::string_view name);
    YamlWriter& key(int number);
    /// Quoted wherever any reader of YAML might take it for something else.
    YamlWriter& text(std::string_view value);
    /// Text that ends in a line break, as an indented block.
    YamlWriter& lines(std::string_view value);
    /// A setting as it was typed: a number, true or false stands bare, and the rest is text.
    YamlWriter& value(std::string_view setting);
    YamlWriter& number(float amount) { return value(numberText(amount)); }
    YamlWriter& integer(std::integral auto value) { return plain(std::to_string(value)); }
    YamlWriter& numbers(std::span<const float> values);
    YamlWriter& numbers(std::initializer_list<float> values) { return numbers(std::span(values)); }

    /// Names the next value, so that `alias` can stand for it later.
    YamlWriter& anchor(const std::string& name);
    void alias(const std::string& name);

    void map(Style style, const Body& body);
    void list(Style style, const Body& body);

    /// Adds every setting to the open map, grouped by the part of its key before the dot, with its
    /// help as a comment.
    void settings(const Parameters& table);

    std::string finish() const;

private:
    YamlWriter& plain(const std::string& value);

    std::unique_ptr<YAML::Emitter> out_;
};

/// A whole file: a map that opens with `format: morpheme-KIND/VERSION`.
std::string yamlDocument(std::string_view kind, const std::function<void(YamlWriter&)>& body,
                         int version = 1);

} // namespace morpheme
