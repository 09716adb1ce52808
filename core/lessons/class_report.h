#pragma once

#include "core/lessons/class_results.h"

// A class's results for the teacher. All of these need a result.
namespace morpheme {

/// One student to a row, as text in the user's language, with the headings first.
std::vector<std::vector<std::string>> classTableOf(const ClassResults& all);

/// The same for the predictions.
std::vector<std::vector<std::string>> predictionTableOf(const ClassResults& all);

/// One student to a row, for other programs.
std::string classCsv(const ClassResults& all);

/// One HTML file that needs no other. `language` is the code of the user's.
std::string classReportOf(const ClassResults& all, std::string_view language);

} // namespace morpheme
