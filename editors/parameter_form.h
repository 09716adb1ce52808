#pragma once

#include "core/base/parameters.h"
#include "widgets/display_names.h"

#include <QWidget>

class QFormLayout;
class QLabel;

namespace morpheme {

class ErrorLabel;

/// A field for each setting of a parameter table, under the headings that their keys give.
class ParameterForm : public QWidget {
    Q_OBJECT

public:
    /// Takes a key and the text of its new value. An InputError from it is shown beside the field.
    using Assign = std::function<void(const std::string& key, const std::string& value)>;

    enum class Headings : std::uint8_t { Shown, Hidden };

    /// Only the table's descriptions are kept.
    ParameterForm(const Parameters& table, Assign assign, Headings headings = Headings::Shown);

    /// Fields that the table lacks are hidden.
    void showValues(const Parameters& table);
    /// Shows only the settings whose name or meaning holds this text.
    void filter(const QString& text);

private:
    struct Field {
        std::string key;
        QString words; ///< that the filter looks in
        QLabel* heading;
        QWidget* control;
        ErrorLabel* notice;
        std::string shown;
        bool present = true;
    };

    QWidget* controlFor(const Parameter& parameter);
    bool commit(const std::string& key, const std::string& value);
    static void display(Field& field, const Parameter& parameter);
    void hideRows();

    Assign assign_;
    QFormLayout* form_;
    std::vector<Field> fields_;
    QString filter_;
};

/// Sets one parameter of a table; unlike assign(), its error does not repeat the key.
void setField(const Parameters& table, std::string_view key, std::string_view value);

} // namespace morpheme
