#include "editors/letters/alphabet_list.h"

#include "core/letters/truss.h"
#include "widgets/icons.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {

QIcon tileOf(const Glyph& glyph, bool sound) {
    return drawnIcon([glyph, sound](QPainter& painter) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(sound ? paperColour : 0xffe2a8));
        painter.drawRoundedRect(QRectF(1, 0, 14, 16), 1.5, 1.5);
        paintGlyph(painter, glyph, {2, 1.5, 12, 13}, false);
    });
}

void showAsTiles(QListWidget& list) {
    list.setViewMode(QListView::IconMode);
    list.setMovement(QListView::Static);
    list.setResizeMode(QListView::Adjust);
    list.setIconSize({40, 40});
    list.setGridSize({46, 46 + list.fontMetrics().height()});
    list.setMinimumWidth(4 * 46 + 22);
}

AlphabetList::AlphabetList(QWidget* parent) : QListWidget(parent) {
    setAccessibleName(tr("Alphabet"));
    showAsTiles(*this);
    viewport()->setBackgroundRole(QPalette::Window);
    connect(this, &QListWidget::currentRowChanged, this, [this](int index) {
        if (index >= 0) {
            emit chosen(letters_[index]);
        }
    });
}

void AlphabetList::showLetters(const Design& design, char32_t current) {
    const QSignalBlocker quiet(this);
    if (const Word letters = design.letters(); letters != letters_) {
        clear();
        letters_ = letters;
        glyphs_.assign(letters.size(), {});
        for (const char32_t letter : letters) {
            addItem(textOf({letter}));
        }
    }
    for (int i = 0; i < count(); ++i) {
        if (const Glyph glyph = design.glyph(letters_[i]);
            std::exchange(glyphs_[i], glyph) != glyph) {
            const bool sound = faultOf(glyph).empty() && freeMotions(glyph) == 0;
            item(i)->setIcon(tileOf(glyph, sound));
            item(i)->setToolTip(sound ? tr("Rigid") : tr("Floppy or unfinished"));
        }
    }
    if (const int row = static_cast<int>(letters_.find(current)); row != currentRow()) {
        setCurrentRow(row);
        scrollToItem(currentItem());
    }
}

/// A banner or a note can take some of its height.
void AlphabetList::resizeEvent(QResizeEvent* event) {
    QListWidget::resizeEvent(event);
    scrollToItem(currentItem());
}

} // namespace morpheme
