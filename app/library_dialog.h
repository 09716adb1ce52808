#pragma once

#include "editors/desk_document.h"

#include <QDialog>

class QListWidget;
class QMenu;

namespace morpheme {

class ErrorLabel;

/// The library's three shelves, with the ways in and out of each.
class LibraryDialog : public QDialog {
    Q_OBJECT

public:
    LibraryDialog(DeskDocument& document, QWidget* window);

signals:
    /// Letters or a creature, for the open desk.
    void chosen(const std::shared_ptr<const morpheme::FileContents>& contents);
    void mindAdded(int mind);

private:
    struct Shelf {
        QString title, use, keep;
        std::function<void()> onUse;
        std::function<void(QMenu&)> listKeepable;
    };

    QLayout* shelfOf(QListWidget* list, const Shelf& shelf);
    void listLetters(QMenu& menu);
    void listMinds(QMenu& menu);
    void listCreatures(QMenu& menu);
    void keepLetters(const Alphabet& letters);
    void addFile(const QString& path);
    void exportFrom(const QListWidget* list);
    void removeFrom(const QListWidget* list);
    Alphabet chosenLetters() const;
    /// Shows the shelves anew, and what went wrong, if anything did.
    void attempt(const std::function<void()>& action);
    void showShelves();

    DeskDocument& document_;
    const Library& library_;
    QListWidget* letters_;
    QListWidget* minds_;
    QListWidget* creatures_;
    ErrorLabel* notice_;
};

} // namespace morpheme
