#include "core/experiment/html.h"

namespace morpheme {
namespace {

constexpr std::string_view style = R"(
body { font: 15px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1120px; margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere }
h1 { margin-bottom: .2em } h2 { margin-top: 1.8em; border-bottom: 1px solid #ddd }
.question { font-size: 1.25em; margin-top: 0 } .quiet { color: #666 }
.answer { background: #f4f7fb; border-left: 4px solid #0072b2; padding: .5em 1em; margin: 1em 0 }
.warning { background: #fff4e5; border-left: 4px solid #d55e00; padding: .5em 1em }
.wide { overflow-x: auto } table { border-collapse: collapse; font-variant-numeric: tabular-nums }
th { text-align: left; font-size: .9em } td, th { padding: 0 .6em } tbody tr { border-top: 1px solid #eee }
td { white-space: nowrap } td.text { white-space: normal; min-width: 7em } .key { margin-right: 1.2em; display: inline-block }
svg { display: block; font-size: 12px } figure { margin: 1.2em 0 } figure svg { max-width: 100%; height: auto } text { fill: #444 }
.grid { stroke: #e6e6e6 } .zero { stroke: #888 } .run { fill: currentColor; opacity: .35 } .dead { stroke: #000; stroke-width: 1.4 }
.mean { stroke: currentColor; stroke-width: 2.2; fill: none } .band { fill: currentColor; opacity: .14 }
.thin { stroke: currentColor; opacity: .35; fill: none } .theory { stroke: currentColor; stroke-width: 2; stroke-dasharray: 7 5; fill: none }
.typed { white-space: pre-wrap } .ruled { border-bottom: 1px solid #aaa; height: 2em } .choices { list-style: none; padding: 0 } img { max-width: 100%; max-height: 11cm }
@media print { body { margin: 0; font-size: 11pt } figure, table { break-inside: avoid } h2 { break-after: avoid } }
.centre { fill: currentColor; stroke: #fff }
)";

} // namespace

std::string escaped(std::string_view text) {
    std::string html;
    for (const char letter : text) {
        const bool special = std::string_view("<>&\"'").find(letter) != std::string_view::npos;
        html += special ? "&#" + std::to_string(letter) + ";" : std::string(1, letter);
    }
    return html;
}

std::string tag(const std::string& name, const std::string& content, const std::string& kind) {
    return "<" + name + (kind.empty() ? "" : " class=\"" + kind + '"') + ">" + content + "</" +
           name + ">";
}

std::string cells(const std::string& name, std::initializer_list<std::string> contents) {
    std::string html;
    for (const std::string& content : contents) {
        html += tag(name, content);
    }
    return html;
}

std::string paragraph(const std::string& text, const std::string& kind) {
    return tag("p", escaped(text), kind);
}

std::string heading(const std::string& text) {
    return "\n" + tag("h2", escaped(text));
}

std::string textTable(const std::vector<std::vector<std::string>>& rows) {
    std::string html;
    for (const std::vector<std::string>& row : rows) {
        std::string line;
        for (const std::string& cell : row) {
            line += html.empty() ? tag("th", escaped(cell)) : tag("td", escaped(cell), "text");
        }
        html += tag("tr", line) + "\n";
    }
    return tag("table", html);
}

std::string htmlPage(std::string_view title, std::string_view language, const std::string& body) {
    return "<!DOCTYPE html>\n<html lang=\"" + escaped(language) +
           R"("><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">)" +
           tag("title", escaped(title)) + tag("style", std::string(style)) + "</head>\n" +
           tag("body", body) + "</html>\n";
}

} // namespace morpheme
