#include "editors/experiments/treatment_table.h"

#include "editors/experiments/experiment_labels.h"
#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"

#include <QAction>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace morpheme {
namespace {

/// Split at semicolons, since a comma may be a decimal one.
std::vector<std::string> partsOf(const QString& text) {
    std::vector<std::string> parts;
    for (const QString& part : text.split(';')) {
        if (!part.trimmed().isEmpty()) {
            parts.push_back(part.trimmed().toStdString());
        }
    }
    return parts;
}

std::vector<Setting> settingsIn(const QString& text) {
    std::vector<Setting> settings;
    for (const std::string& whole : partsOf(text)) {
        const std::string_view part = whole;
        const std::size_t equals = part.find('=');
        if (equals == std::string_view::npos) {
            throw InputError(phrase("%1 has no '='; write KEY=VALUE, such as %2", inQuotes(part),
                                    "paper.sheets=3"));
        }
        settings.push_back({{lowerCase(trimmed(part.substr(0, equals)))},
                            std::string(trimmed(part.substr(equals + 1)))});
    }
    return settings;
}

QString textOf(const std::vector<Setting>& settings) {
    auto parts = mappedTo<QStringList>(settings, [&](const Setting& setting) {
        return QString::fromStdString(setting.key.text + "=" + setting.value);
    });
    return parts.join("; ");
}

/// Shows labels, and the keys only while a cell is being typed in.
class SettingsDelegate final : public QStyledItemDelegate {
public:
    SettingsDelegate(const ExperimentDocument& draft, QObject* parent)
        : QStyledItemDelegate(parent), draft_(draft) {}

    QString displayText(const QVariant& value, const QLocale& /*locale*/) const override {
        const Experiment& experiment = draft_.experiment();
        const std::string text = value.toString().toStdString();
        const bool isKey = std::ranges::any_of(
            experiment.grid, [&](const GridAxis& axis) { return axis.key.text == text; });
        return isKey ? settingLabel(text)
                     : ExperimentLabels::ofSettings(value.toString(), *experiment.model);
    }

private:
    const ExperimentDocument& draft_;
};

} // namespace

TreatmentTable::TreatmentTable(ExperimentDocument& draft, QWidget* parent)
    : QWidget(parent), draft_(draft), table_(new QTableWidget(0, 2)),
      key_(named(new QComboBox, tr("Setting to vary"), "varied")),
      values_(named(new QLineEdit, tr("Its values, with semicolons between"), "values")),
      notice_(new ErrorLabel("treatmentError")) {
    auto* const treatments = new QPushButton(tr("Add as Treatments"));
    auto* const grid = new QPushButton(tr("Add to the Grid"));
    auto* const remove = new QAction(iconOf(Symbol::Close), tr("Remove the Selected Row"), this);
    table_->setAccessibleName(tr("Treatments"));
    table_->setObjectName("treatments");
    table_->setHorizontalHeaderLabels({tr("Name"), tr("Settings")});
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + smallSpace);
    table_->setTabKeyNavigation(false);
    table_->setWordWrap(false);
    table_->setItemDelegate(new SettingsDelegate(draft, this));
    table_->setColumnWidth(0, 20 * fontMetrics().averageCharWidth());
    key_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    key_->setMinimumContentsLength(18);
    passWheelOn(key_);
    setLayout(column({table_, row({key_, {values_, 1}}),
                      row({treatments, grid, {}, buttonFor(remove)}), notice_}));

    connect(&draft, &ExperimentDocument::changed, this, &TreatmentTable::showDraft);
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        commit(item->row(), item->column(), item->text());
    });
    connect(key_, &QComboBox::activated, this, &TreatmentTable::showSetting);
    connect(values_, &QLineEdit::returnPressed, this, [this] { add(false); });
    connect(treatments, &QPushButton::clicked, this, [this] { add(false); });
    connect(grid, &QPushButton::clicked, this, [this] { add(true); });
    connect(remove, &QAction::triggered, this, &TreatmentTable::removeCurrent);
    showDraft();
}

/// The rows are the shared settings, then the treatments, then the grid's axes.
void TreatmentTable::showDraft() {
    const Experiment& experiment = draft_.experiment();
    const QSignalBlocker quiet(table_);
    QStringList kinds;
    const auto addRow = [&](const QString& kind, const std::string& name, const QString& settings) {
        const int line = static_cast<int>(kinds.size());
        kinds << kind;
        showCell(*table_, line, 0, QString::fromStdString(name));
        showCell(*table_, line, 1, settings);
    };
    table_->setRowCount(
        static_cast<int>(1 + experiment.treatments.size() + experiment.grid.size()));
    addRow(tr("Every run"), "", textOf(experiment.settings));
    table_->item(0, 0)->setFlags(Qt::ItemIsSelectable);
    for (const Treatment& treatment : experiment.treatments) {
        const QString kind = kinds.size() == 1 ? tr("Control") : tr("Treatment");
        addRow(treatment.base ? tr("%1, own base").arg(kind) : kind, treatment.name,
               textOf(treatment.settings));
    }
    for (const GridAxis& axis : experiment.grid) {
        auto values = mappedTo<QStringList>(
            axis.values, [](const std::string& value) { return QString::fromStdString(value); });
        addRow(tr("Grid"), axis.key.text, values.join("; "));
    }
    table_->setVerticalHeaderLabels(kinds);
    table_->setFixedHeight(
        table_->horizontalHeader()->sizeHint().height() +
        std::clamp(table_->rowCount(), 3, 7) * table_->verticalHeader()->defaultSectionSize() + 4);

    QStringList keys;
    const auto subject = experiment.model->make({});
    for (const Parameter& parameter : subject->parameters()) {
        keys << settingLabel(parameter.key);
    }
    offer(*key_, keys, std::max(0, static_cast<int>(keys.indexOf(key_->currentText()))));
    showSetting();
}

void TreatmentTable::showSetting() {
    const auto subject = draft_.experiment().model->make({});
    const Parameter parameter = subject->parameters()[key_->currentIndex()];
    QStringList examples{parameter.get().c_str(), "…"};
    if (!parameter.choices.empty()) {
        examples = QString::fromStdString(domainText(parameter)).split(", ");
    }
    values_->setPlaceholderText(examples.join("; "));
    key_->setToolTip(translated(parameter.help));
}

void TreatmentTable::commit(int line, int field, const QString& text) {
    const auto change = [&](Experiment& experiment) {
        const int axis = line - 1 - static_cast<int>(experiment.treatments.size());
        if (line == 0) {
            experiment.settings = settingsIn(text);
        } else if (axis >= 0 && field == 0) {
            experiment.grid[axis].key = {lowerCase(text.trimmed().toStdString())};
        } else if (axis >= 0) {
            experiment.grid[axis].values = partsOf(text);
        } else if (field == 0) {
            experiment.treatments[line - 1].name = text.toStdString();
        } else {
            experiment.treatments[line - 1].settings = settingsIn(text);
        }
    };
    if (notice_->attempt([&] { draft_.edit(tr("Change a Treatment"), change); })) {
        markAccepted(*table_, line, field);
    }
    showDraft();
}

void TreatmentTable::add(bool toGrid) {
    const auto subject = draft_.experiment().model->make({});
    const std::string key(subject->parameters()[key_->currentIndex()].key);
    const std::vector<std::string> values = partsOf(values_->text());
    const auto change = [&](Experiment& experiment) {
        if (values.empty()) {
            throw InputError(phrase("type one or more values, with semicolons between"));
        }
        if (toGrid) {
            experiment.grid.push_back({{key}, values});
            return;
        }
        if (experiment.treatments.empty()) {
            experiment.treatments.push_back({"control"});
        }
        for (const std::string& value : values) {
            experiment.treatments.push_back(
                {std::string(key).append(" ").append(value), {{{key}, value}}});
        }
    };
    if (notice_->attempt([&] { draft_.edit(tr("Add Treatments"), change); })) {
        values_->clear();
    }
}

void TreatmentTable::removeCurrent() {
    const int line = table_->currentRow();
    const auto change = [line](Experiment& experiment) {
        const int axis = line - 1 - static_cast<int>(experiment.treatments.size());
        if (axis >= 0) {
            experiment.grid.erase(experiment.grid.begin() + axis);
        } else if (line > 0) {
            experiment.treatments.erase(experiment.treatments.begin() + line - 1);
        }
    };
    notice_->attempt([&] { draft_.edit(tr("Remove a Treatment"), change); });
}

} // namespace morpheme
