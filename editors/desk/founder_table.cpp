#include "editors/desk/founder_table.h"

#include "core/letters/word.h"
#include "editors/letter_supply.h"
#include "editors/text_fields.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"

#include <QAction>
#include <QHeaderView>
#include <QLineEdit>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace morpheme {
namespace {

enum Field : std::uint8_t { WordField, CountField, PlaceField, MindField, FieldCount };

class MindChooser final : public QStyledItemDelegate {
public:
    MindChooser(const DesignDocument& document, QObject* parent)
        : QStyledItemDelegate(parent), document_(document) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& /*index*/) const override {
        auto* const box = new QComboBox(parent);
        box->addItems(mindLabels(document_.scenario()));
        connect(box, &QComboBox::activated, box, &QWidget::clearFocus);
        return box;
    }

private:
    const DesignDocument& document_;
};

std::optional<Vec2> parsePlace(const QString& text) {
    const QStringList parts = text.split(',');
    if (text.trimmed().isEmpty()) {
        return std::nullopt;
    }
    if (parts.size() != 2) {
        throw InputError(phrase("write a place as x, y, or leave it empty for anywhere"));
    }
    const auto part = [&](int i) {
        return static_cast<float>(parseWithin(parts[i].toStdString(), {0, largestDesk}));
    };
    return Vec2{part(0), part(1)};
}

} // namespace

FounderTable::FounderTable(DesignDocument& document, QWidget* parent)
    : QWidget(parent), document_(document), table_(new QTableWidget(0, FieldCount)),
      word_(named(new QLineEdit, tr("A word to add to the founders; press Enter"), "newFounders")),
      notice_(new ErrorLabel("foundersError")) {
    table_->setAccessibleName(tr("Founders"));
    table_->setObjectName("founders");
    table_->setHorizontalHeaderLabels({tr("Word"), tr("Number"), tr("At x, y"), tr("Mind")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + smallSpace);
    table_->setItemDelegateForColumn(MindField, new MindChooser(document, this));
    table_->setTabKeyNavigation(false);
    word_->setPlaceholderText(tr("Add a word…"));
    auto* const remove =
        new QAction(iconOf(Symbol::Close), tr("Remove the Selected Founders"), this);
    setLayout(column({table_, row({{word_, 1}, buttonFor(remove)}), notice_}));

    connect(&document, &DesignDocument::changed, this, &FounderTable::showDesign);
    connect(table_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* item) {
        commit(item->row(), item->column(), item->text());
    });
    connect(word_, &QLineEdit::returnPressed, this, [this] {
        const auto add = [this](Design& design) {
            const std::string text = word_->text().toStdString();
            const TypedWords typed = parseWords(text, design.scenario.alphabet);
            if (!typed.unknown.empty()) {
                parseName(text, design.scenario.alphabet); // throws, and names the character
            }
            for (const Word& word : typed.words) {
                design.scenario.founders.push_back({word, 10});
            }
        };
        SuppliedLetters supplied;
        if (notice_->attempt([&] {
                supplied = supplyLetters(word_->text(), document_);
                document_.edit(DesignPart::Desk, tr("Add Founders"), add);
            })) {
            notice_->remark(supplied.notes.join(' '));
            word_->clear();
            table_->scrollToBottom();
        }
    });
    connect(remove, &QAction::triggered, this, [this] {
        if (const int group = table_->currentRow(); group >= 0) {
            document_.edit(DesignPart::Desk, tr("Remove Founders"), [group](Design& design) {
                design.scenario.founders.erase(design.scenario.founders.begin() + group);
            });
        }
    });
    showDesign();
}

void FounderTable::showDesign() {
    const Scenario& scenario = document_.scenario();
    if (const std::pair now(scenario.founders, mindLabels(scenario));
        std::exchange(shown_, now) == now) {
        return;
    }
    const QSignalBlocker quiet(table_);
    const int count = static_cast<int>(scenario.founders.size());
    table_->setRowCount(count);
    table_->setFixedHeight(
        table_->horizontalHeader()->sizeHint().height() +
        std::clamp(count, 2, 8) * table_->verticalHeader()->defaultSectionSize() + 4);
    for (int i = 0; i < count; ++i) {
        const Founders& group = scenario.founders[i];
        const QStringList cells{
            group.sample ? tr("%1 (sample)").arg(textOf(group.word)) : textOf(group.word),
            QString::number(group.count),
            group.at ? QString("%1, %2").arg(group.at->x).arg(group.at->y) : QString(),
            shown_->second[scenario.mindNamed(group.mind)]};
        for (int field = 0; field < FieldCount; ++field) {
            showCell(*table_, i, field, cells[field]);
        }
    }
}

void FounderTable::commit(int group, int field, const QString& text) {
    const auto change = [&](Design& design) {
        Founders& founders = design.scenario.founders[group];
        if (field == WordField) {
            founders.setWord(parseName(text.toStdString(), design.scenario.alphabet));
        } else if (field == CountField) {
            founders.count =
                static_cast<int>(parseWithin(text.toStdString(), {0, mostCreatures}, true));
        } else if (field == PlaceField) {
            founders.at = parsePlace(text);
        } else {
            const auto mind = mindLabels(design.scenario).indexOf(text);
            founders.mind = mind > 0 ? design.scenario.minds[mind - 1].name : "";
        }
    };
    if (notice_->attempt(
            [&] { document_.edit(DesignPart::Desk, tr("Change Founders"), change); })) {
        markAccepted(*table_, group, field);
    }
    shown_.reset();
    showDesign();
}

} // namespace morpheme
