#pragma once

#include <QTableWidget>

namespace morpheme {

/// One that only shows text, whose rows can be chosen. `id` is for tests.
QTableWidget* newTextTable(const QString& name, const char* id);

/// The first row holds the headings. Long texts wrap.
void showRows(QTableWidget& table, const std::vector<std::vector<std::string>>& rows);

} // namespace morpheme
