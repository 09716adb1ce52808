#include "editors/text_fields.h"

#include <QApplication>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QTableWidget>

namespace morpheme {
namespace {

constexpr int valueRole = Qt::UserRole;
constexpr const char* valueProperty = "acceptedText";
constexpr const char* refusedProperty = "refused";

/// Runs `show` now, and again for each new set of entries.
void follow(PendingEntries& entries, QObject* owner, const std::function<void()>& show) {
    QObject::connect(&entries, &PendingEntries::replaced, owner, show);
    show();
}

void keepField(QLineEdit* field, PendingEntries& entries, const QString& name) {
    const auto note = [=, &entries] {
        if (!field->isModified()) {
            field->setProperty(valueProperty, field->text());
        }
        field->isModified() && field->text() != field->property(valueProperty).toString()
            ? entries.keep(name, field->text())
            : entries.drop(name);
    };
    field->setProperty(valueProperty, field->text());
    QObject::connect(field, &QLineEdit::textChanged, &entries, note);
    QObject::connect(field, &QLineEdit::editingFinished, &entries, note);
    follow(entries, field, [=, &entries] {
        if (field->isModified() || entries.all().contains(name)) {
            {
                const QSignalBlocker quiet(field);
                field->setText(
                    entries.all().value(name, field->property(valueProperty).toString()));
                field->setModified(true);
            }
            emit field->editingFinished(); // so that the reason shows again, or goes
        }
    });
}

void keepText(QPlainTextEdit* edit, PendingEntries& entries, const QString& name) {
    QObject::connect(edit, &QPlainTextEdit::textChanged, &entries, [=, &entries] {
        edit->property(refusedProperty).toBool() ? entries.keep(name, edit->toPlainText())
                                                 : entries.drop(name);
    });
    follow(entries, edit, [=, &entries] {
        if (entries.all().contains(name)) {
            edit->setPlainText(entries.all()[name]);
        }
    });
}

void keepCells(QTableWidget* table, PendingEntries& entries, const QString& name) {
    if (table->editTriggers() == QAbstractItemView::NoEditTriggers) {
        return;
    }
    const auto nameOf = [name](int row, int column) {
        return QString("%1/%2/%3").arg(name).arg(row).arg(column);
    };
    QObject::connect(table->model(), &QAbstractItemModel::dataChanged, &entries,
                     [=, &entries](const QModelIndex& cell) {
                         const QString own = nameOf(cell.row(), cell.column());
                         cell.data() != cell.data(valueRole)
                             ? entries.keep(own, cell.data().toString())
                             : entries.drop(own);
                     });
    QObject::connect(table->model(), &QAbstractItemModel::rowsRemoved, &entries,
                     [=, &entries](const QModelIndex& /*parent*/, int first, int last) {
                         for (int cell = 0; cell < (last - first + 1) * table->columnCount();
                              ++cell) {
                             entries.drop(nameOf(first + cell / table->columnCount(),
                                                 cell % table->columnCount()));
                         }
                     });
    follow(entries, table, [=, &entries] {
        for (int row = 0; row < table->rowCount(); ++row) {
            for (int column = 0; column < table->columnCount(); ++column) {
                QTableWidgetItem* const item = table->item(row, column);
                item->setText(
                    entries.all().value(nameOf(row, column), item->data(valueRole).toString()));
            }
        }
    });
}

template <typename Control>
void keepEach(QWidget& page, PendingEntries& entries, const QString& prefix,
              void (*keep)(Control*, PendingEntries&, const QString&)) {
    for (Control* const control : page.findChildren<Control*>()) {
        const QString name = control->objectName();
        // A search box holds no work, and Qt's own fields are parts of other controls.
        if (!name.isEmpty() && !name.startsWith("find") && !name.startsWith("qt_")) {
            keep(control, entries, prefix + name);
        }
    }
}

} // namespace

void keepEntries(QWidget& page, PendingEntries& entries, const QString& prefix) {
    keepEach(page, entries, prefix, keepField);
    keepEach(page, entries, prefix, keepText);
    keepEach(page, entries, prefix, keepCells);
}

void finishTyping() {
    if (const QPointer field = QApplication::focusWidget()) {
        field->clearFocus();
        if (field && field->isVisible()) {
            field->setFocus();
        }
    }
}

void whenEntered(QLineEdit* field, const std::function<bool(const QString&)>& accept) {
    QObject::connect(field, &QLineEdit::editingFinished, field, [=] {
        if (field->isModified()) {
            field->setModified(false);
            field->setModified(!accept(field->text()));
        }
    });
}

void showCell(QTableWidget& table, int row, int column, const QString& value) {
    if (table.item(row, column) == nullptr) {
        table.setItem(row, column, new QTableWidgetItem);
    }
    if (QTableWidgetItem* const item = table.item(row, column);
        item->data(valueRole) != QVariant(value)) {
        item->setData(valueRole, value);
        item->setText(value);
    }
}

void markAccepted(QTableWidget& table, int row, int column) {
    const QSignalBlocker quiet(table);
    table.item(row, column)->setData(valueRole, {});
}

void markRefused(QPlainTextEdit& edit, bool refused) {
    edit.setProperty(refusedProperty, refused);
}

void replaceText(QPlainTextEdit& edit, const QString& text) {
    const QString old = edit.toPlainText();
    const auto start = std::ranges::mismatch(old, text).in1 - old.begin();
    const auto end =
        std::mismatch(old.rbegin(), old.rend() - start, text.rbegin(), text.rend() - start).first -
        old.rbegin();
    if (old != text) {
        QTextCursor cursor(edit.document());
        cursor.setPosition(static_cast<int>(start));
        cursor.setPosition(static_cast<int>(old.size() - end), QTextCursor::KeepAnchor);
        cursor.insertText(text.sliced(start, text.size() - start - end));
        if (!edit.hasFocus()) {
            cursor.setPosition(0);
        }
        edit.setTextCursor(cursor);
    }
}

bool TypingStep::continues() {
    constexpr int pause = 2000; // ms
    const bool going = sinceKey_.isValid() && !sinceKey_.hasExpired(pause);
    sinceKey_.start();
    return going;
}

} // namespace morpheme
