#include "widgets/family_tree_view.h"

#include "widgets/display_names.h"
#include "widgets/painting/creatures.h"
#include "widgets/painting/qt_conversions.h"

#include <QKeyEvent>
#include <QScrollBar>

namespace morpheme {

FamilyTreeView::FamilyTreeView(QWidget* parent) : QAbstractScrollArea(parent) {
    setAccessibleName(tr("Family tree"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    verticalScrollBar()->setSingleStep(rowHeight());
}

void FamilyTreeView::showTree(Tree tree, Tick now, bool bySpecies) {
    const auto same = std::ranges::find_if(tree, [&](const Branch& branch) {
        return current_ < std::ssize(tree_) &&
               (bySpecies ? branch.species == tree_[current_].species
                          : branch.name == tree_[current_].name);
    });
    current_ = same == tree.end() ? 0 : static_cast<int>(same - tree.begin());
    tree_ = std::move(tree);
    now_ = std::max<Tick>(now, ticksPerMinute);
    fitScrollBar();
    viewport()->update();
}

void FamilyTreeView::fitScrollBar() {
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setMaximum(
        std::max(0, (static_cast<int>(tree_.size()) + 1) * rowHeight() - viewport()->height()));
}

void FamilyTreeView::resizeEvent(QResizeEvent* /*event*/) {
    fitScrollBar();
}

void FamilyTreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    paintTree(painter, viewport()->size(), verticalScrollBar()->value(), current_);
}

QSize FamilyTreeView::wholeSize() const {
    return {std::max(800, viewport()->width()), (static_cast<int>(tree_.size()) + 2) * rowHeight()};
}

void FamilyTreeView::paintWhole(QPainter& painter) const {
    painter.fillRect(QRect({}, wholeSize()), palette().base());
    painter.setFont(font());
    paintTree(painter, wholeSize(), 0, -1);
}

void FamilyTreeView::paintTree(QPainter& painter, QSize size, int scrolled, int marked) const {
    painter.setRenderHint(QPainter::Antialiasing);
    const QColor text = palette().color(QPalette::Text);
    const double width = size.width();
    const double span = width - 14 - 22 * fontMetrics().averageCharWidth();
    const auto xOf = [&](Tick tick) {
        return 14 + span * static_cast<double>(tick) / static_cast<double>(now_);
    };
    const auto yOf = [&](int row) { return (row + 1.5) * rowHeight() - scrolled; };
    for (int row = 0; row < std::ssize(tree_); ++row) {
        const Branch& branch = tree_[row];
        const double y = yOf(row);
        if (row == marked) {
            painter.fillRect(QRectF(0, y - rowHeight() / 2.0, width, rowHeight()),
                             faded(palette().highlight().color(), hasFocus() ? 0.3F : 0.16F));
        }
        const QColor ink = inkOn(palette().color(QPalette::Base), numberedInk(branch.colour));
        if (branch.parent >= 0) {
            // A word can come from one that was last counted a little earlier.
            const double from = xOf(std::min(branch.began, tree_[branch.parent].ended));
            painter.setPen(faded(text, 0.4F));
            painter.drawPolyline(
                QPolygonF({{from, yOf(branch.parent)}, {from, y}, {xOf(branch.began), y}}));
        }
        if (y > 0 && y < size.height() + rowHeight()) {
            painter.setPen(roundPen(faded(ink, branch.living ? 1 : 0.55F),
                                    std::min(9.0, 2 + std::log2(1 + branch.peak) * 0.8)));
            painter.drawLine(QLineF(xOf(branch.began), y, xOf(branch.ended) + 0.1, y));
            painter.setPen(faded(text, branch.living ? 1 : 0.65F));
            painter.drawText(
                QRectF(xOf(branch.ended) + 9, y - rowHeight() / 2.0, width, rowHeight()),
                Qt::AlignVCenter, textOf(branch.name) + (branch.living ? "" : " †"));
        }
    }
    painter.fillRect(QRectF(0, 0, width, rowHeight()), palette().window());
    painter.setPen(text);
    for (Tick part = 0; part <= 4; ++part) {
        const double x = xOf(now_ * part / 4);
        painter.drawLine(QLineF(x, rowHeight() / 2.0, x, rowHeight()));
        painter.drawText(QRectF(x + 4, 0, 100, rowHeight()), Qt::AlignVCenter,
                         clockText(now_ * part / 4));
    }
}

void FamilyTreeView::pick(int row) {
    if (row >= 0 && row < std::ssize(tree_)) {
        current_ = row;
        QScrollBar* const bar = verticalScrollBar();
        bar->setValue(std::max(std::min(bar->value(), row * rowHeight()),
                               (row + 2) * rowHeight() - viewport()->height()));
        setAccessibleDescription(textOf(tree_[row].name));
        viewport()->update();
        emit picked();
    }
}

void FamilyTreeView::mousePressEvent(QMouseEvent* event) {
    pick((event->pos().y() + verticalScrollBar()->value()) / rowHeight() - 1);
}

void FamilyTreeView::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        pick(current_ + (event->key() == Qt::Key_Up ? -1 : 1));
    } else if (event->key() == Qt::Key_Left && current_ < std::ssize(tree_)) {
        pick(tree_[current_].parent);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

} // namespace morpheme
