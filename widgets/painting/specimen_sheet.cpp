#include "widgets/painting/specimen_sheet.h"

#include "core/letters/word.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QBuffer>
#include <QSvgGenerator>

namespace morpheme {
namespace {

constexpr QRgb specimenInk = 0x26221d;
constexpr int sheetWidth = 1000;
constexpr int sheetMargin = 52;

/// Returns where the next line starts. `size` is a letter's height.
double setLine(QPainter& painter, const Alphabet& alphabet, const QString& text, double top,
               double size) {
    const double width = 0.75 * size;
    QRectF cell(sheetMargin, top, width, size);
    for (const char32_t character :
         text.normalized(QString::NormalizationForm_C).toStdU32String()) {
        const Word letters = lettersFor(character, alphabet);
        cell.translate(letters.empty() ? width / 2 : 0, 0);
        for (const char32_t letter : letters) {
            if (cell.right() > sheetWidth - sheetMargin) {
                cell.moveTopLeft({sheetMargin, cell.top() + 1.1 * size});
            }
            paintGlyph(painter, alphabet.glyph(letter), cell, false, specimenInk);
            cell.translate(width, 0);
        }
    }
    return cell.bottom() + 18;
}

/// Returns the height that it took.
double paintSheet(QPainter& painter, const Alphabet& alphabet, const QString& name) {
    constexpr QSize cell(64, 100);
    constexpr int columns = (sheetWidth - 2 * sheetMargin) / cell.width();
    double top = setLine(painter, alphabet, name, sheetMargin, 76) + 12;
    QFont font;
    font.setPixelSize(14);
    painter.setFont(font);
    QRectF place;
    for (int i = 0; const char32_t letter : alphabet.letters()) {
        place = QRect(QPoint(sheetMargin + i % columns * cell.width(), i / columns * cell.height()),
                      cell);
        place.translate(0, top);
        paintGlyph(painter, alphabet.glyph(letter), place.adjusted(6, 0, -6, -30), false);
        painter.setPen(QColor(0x6b655a));
        painter.drawText(place.adjusted(0, 68, 0, -10), Qt::AlignCenter, textOf({letter}));
        ++i;
    }
    top = place.bottom() + 24;
    for (const double size : {52, 36, 26, 18}) {
        top = setLine(painter, alphabet, "Five quick words jump by the lazy ox grazing", top, size);
    }
    top = setLine(painter, alphabet, "Οι λέξεις περπατούν στο γραφείο", top, 36);
    return setLine(painter, alphabet, "Живые буквы шагают через стол", top, 36) + sheetMargin;
}

} // namespace

std::string specimenSheetOf(const Alphabet& alphabet, const QString& name) {
    QImage scrap(1, 1, QImage::Format_RGB32);
    QPainter measuring(&scrap);
    const QRect page(0, 0, sheetWidth, static_cast<int>(paintSheet(measuring, alphabet, name)));
    QBuffer buffer;
    QSvgGenerator sheet;
    sheet.setOutputDevice(&buffer);
    sheet.setResolution(96);
    sheet.setSize(page.size());
    sheet.setViewBox(page);
    sheet.setTitle("Morpheme"); // Qt does not escape it, so it cannot be the user's
    sheet.setDescription({});
    QPainter painter(&sheet);
    painter.fillRect(page, paperColour);
    paintSheet(painter, alphabet, name);
    painter.end();
    return buffer.data().toStdString();
}

} // namespace morpheme
