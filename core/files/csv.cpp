#include "core/files/csv.h"

#include "core/base/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace morpheme {

Csv& Csv::text(std::string_view value) {
    std::string content = value.find_first_of("=+-@\t\r'") == 0 ? "'" : "";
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
    if (!std::isfinite(value)) {
        return cell("");
    }
    if (value == std::floor(value)) {
        return cell(numberText(value + 0.0));
    }
    // What was a float has no more digits than a float: 0.3 and not 0.300000012.
    const auto single = static_cast<float>(value);
    return cell(single == value ? numberText(single) : significantText(value, 9));
}

Csv& Csv::setting(std::string_view value) {
    double amount = 0;
    const std::string own(value);
    const char* const end = own.data() + own.size();
    return value.starts_with('-') && std::from_chars(own.data(), end, amount).ptr == end &&
                   std::isfinite(amount)
               ? cell(value)
               : text(value);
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
