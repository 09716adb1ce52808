#include "core/files/yaml_writer.h"

#include <yaml-cpp/emitter.h>

#include <algorithm>

namespace morpheme {
namespace {

bool isPlainLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           (letter >= '0' && letter <= '9');
}

/// The emitter leaves some strings bare that do not read back, so only the simplest go unquoted.
bool needsQuotes(std::string_view text) {
    // Other readers would take these for booleans, nulls, numbers or dates.
    constexpr std::array<std::string_view, 9> special{"true", "false", "yes", "no",  "on",
                                                      "off",  "y",     "n",   "null"};
    return text.empty() || findName(text, special) || text.front() <= '9' ||
           !isPlainLetter(text.front()) || text.back() == ' ' ||
           !std::ranges::all_of(text, [](char letter) {
               return isPlainLetter(letter) ||
                      std::string_view(" _./()'-,").find(letter) != std::string_view::npos;
           });
}

} // namespace

YamlWriter::YamlWriter() : out_(std::make_unique<YAML::Emitter>()) {}
YamlWriter::~YamlWriter() = default;

YamlWriter& YamlWriter::key(std::string_view name) {
    *out_ << YAML::Key;
    text(name);
    *out_ << YAML::Value;
    return *this;
}

YamlWriter& YamlWriter::key(int number) {
    *out_ << YAML::Key << std::to_string(number) << YAML::Value;
    return *this;
}

YamlWriter& YamlWriter::lines(std::string_view value) {
    *out_ << YAML::Literal;
    return plain(std::string(value.substr(0, value.find_last_not_of('\n') + 1)));
}

YamlWriter& YamlWriter::text(std::string_view value) {
    if (needsQuotes(value)) {
        *out_ << YAML::DoubleQuoted;
    }
    return plain(std::string(value));
}

YamlWriter& YamlWriter::value(std::string_view setting) {
    const bool numeric = !setting.empty() &&
                         (setting.front() == '-' || isPlainLetter(setting.front())) &&
                         setting.back() >= '0' && setting.back() <= '9' &&
                         setting.find_first_not_of("0123456789.e+-") == std::string_view::npos;
    if (!numeric && setting != "true" && setting != "false") {
        return text(setting);
    }
    std::string spelling(setting);
    // YAML 1.1 takes 1e-05 for text.
    if (const std::size_t power = spelling.find('e');
        numeric && power != std::string::npos && spelling.find('.') == std::string::npos) {
        spelling.insert(power, ".0");
    }
    return plain(spelling);
}

YamlWriter& YamlWriter::plain(const std::string& value) {
    *out_ << value;
    return *this;
}

YamlWriter& YamlWriter::numbers(std::span<const float> values) {
    list(Style::Flow, [&] {
        for (const float value : values) {
            number(value);
        }
    });
    return *this;
}

YamlWriter& YamlWriter::anchor(const std::string& name) {
    *out_ << YAML::Anchor(name);
    return *this;
}

void YamlWriter::alias(const std::string& name) {
    *out_ << YAML::Alias(name);
}

void YamlWriter::map(Style style, const Body& body) {
    if (style == Style::Flow) {
        *out_ << YAML::Flow;
    }
    *out_ << YAML::BeginMap;
    body();
    *out_ << YAML::EndMap;
}

void YamlWriter::list(Style style, const Body& body) {
    if (style == Style::Flow) {
        *out_ << YAML::Flow;
    }
    *out_ << YAML::BeginSeq;
    body();
    *out_ << YAML::EndSeq;
}

void YamlWriter::settings(const Parameters& table) {
    for (auto next = table.begin(); next != table.end();) {
        const std::string_view group = next->key.substr(0, next->key.find('.') + 1);
        key(group.substr(0, group.size() - 1)).map(Style::Block, [&] {
            for (; next != table.end() && next->key.starts_with(group); ++next) {
                key(next->key.substr(group.size())).value(next->get());
                const std::string detail =
                    next->choices.empty() ? std::string(next->unit) : domainText(*next);
                *out_ << YAML::Comment(std::string(next->help) +
                                       (detail.empty() ? "" : " (" + detail + ")"));
            }
        });
    }
}

std::string YamlWriter::finish() const {
    if (!out_->good()) {
        throw std::logic_error("writing YAML: " + out_->GetLastError());
    }
    return std::string(out_->c_str(), out_->size()) + "\n";
}

std::string yamlDocument(std::string_view kind, const std::function<void(YamlWriter&)>& body,
                         int version) {
    YamlWriter writer;
    writer.map(YamlWriter::Style::Block, [&] {
        writer.key("format").text("morpheme-" + std::string(kind) + "/" + std::to_string(version));
        body(writer);
    });
    return writer.finish();
}

} // namespace morpheme
