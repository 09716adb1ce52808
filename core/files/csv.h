#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace morpheme {

/// Builds a table that R, pandas and spreadsheets read as it is.
class Csv {
public:
    /// Text is quoted where it must be, and never starts a spreadsheet formula.
    Csv& text(std::string_view value);

    /// A value that is not finite leaves the cell empty.
    Csv& number(double value);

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
