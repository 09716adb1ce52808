#include "widgets/text_table.h"

#include <QHeaderView>

namespace morpheme {

QTableWidget* newTextTable(const QString& name, const char* id) {
    auto* const table = new QTableWidget;
    table->setAccessibleName(name);
    table->setObjectName(id);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    table->verticalHeader()->hide();
    table->horizontalHeader()->setStretchLastSection(true);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    return table;
}

void showRows(QTableWidget& table, const std::vector<std::vector<std::string>>& rows) {
    const int columns = static_cast<int>(rows.front().size());
    table.setColumnCount(columns);
    table.setRowCount(static_cast<int>(rows.size()) - 1);
    for (int column = 0; column < columns; ++column) {
        table.setHorizontalHeaderItem(
            column, new QTableWidgetItem(QString::fromStdString(rows[0][column])));
        for (int row = 0; row < table.rowCount(); ++row) {
            table.setItem(row, column,
                          new QTableWidgetItem(QString::fromStdString(rows[row + 1][column])));
        }
        table.resizeColumnToContents(column);
        table.setColumnWidth(
            column, std::min(table.columnWidth(column), 18 * table.fontMetrics().height()));
    }
    table.resizeRowsToContents();
}

} // namespace morpheme
