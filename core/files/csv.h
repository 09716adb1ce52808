#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace morpheme {

/// Builds a table that R, pandas and spreadsheets read as it is.
class Csv {
public:
    /// Text is quoted where it must be. An apostrophe goes before any that would start a
    /// spreadsheet formula, or that starts with one itself, so taking one off always gives the text
    /// back.
    Csv& text(std::string_view value);

    /// To nine significant digits. A value that is not finite leaves the cell empty.
    Csv& number(double value);
    /// As text, but a negative number stays a number.
    Csv& setting(std::string_view value);

    void endRow();
    const std::string& bytes() const { return bytes_; }
    /// Hands over the rows so far, for a table that is written as it grows.
    std::string take() { return std::exchange(bytes_, {}); }

private:
    Csv& cell(std::string_view content);

    std::string bytes_;
    bool rowStarted_ = false;
};

} // namespace morpheme
