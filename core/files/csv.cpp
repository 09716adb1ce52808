#include "core/files/csv.h"

#include "core/base/text.h"

#include <array>
#include <cmath>

namespace morpheme {

Csv& Csv::text(std::string_view value) {
    std::string content = value.find_first_of("=+-@\t\r") == 0 ? "'" : "";
    for (const char letter : value) {
        content.append(letter == '"' ? 2 : 1, letter);
    }
    constexpr std::array<std::string_view, 5> missing{"na", "n/a", "nan", "null", "none"};
    if (content.find_first_of(",\"\n\r") != std::string::npos || findName(content, missing)) {
        content = '"' + content + '"';
    }
    return cell(content);
}

Csv& Csv::number(double value) {
    return cell(std::isfinite(value) ? numberText(std::round(value * 1e6) / 1e6) : "");
}

void Csv::endRow() {
    bytes_ += '\n';
    rowStarted_ = false;
}

Csv& Csv::cell(std::string_view content) {
    bytes_.append(rowStarted_ ? "," : "").append(content);
    rowStarted_ = true;
    return *this;
}

} // namespace morpheme
