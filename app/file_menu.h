#pragma once

#include "editors/desk_document.h"

#include <QMenu>

namespace morpheme {

class FileBench;

/// New, open, save and export, with their dialogs and the list of recent files.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(DeskDocument& document, QWidget* window);

    /// Calls `then` once nothing would be lost, asking the user if need be.
    void whenSafeToLeave(const std::function<void()>& then);

    /// The same where only the run would go, and the design stays.
    void whenSafeToStartAgain(const std::function<void()>& then);

    /// Save then writes this bench's file, or the world if it is null.
    void setBench(FileBench* bench);

    /// Names the rules that Export Rules writes.
    void setMindSource(std::function<int()> mind) { mind_ = std::move(mind); }
    /// It gives the word that is about to land on the desk, if there is one.
    void setAwaitedWord(std::function<Word()> word) { awaitedWord_ = std::move(word); }

    static void remember(const QString& path);

signals:
    /// A file has been written that holds letters, or rules, or both.
    void exported(bool letters, bool rules);
    void libraryWanted();

private:
    void addOpening();
    void addSaving();
    void listRecent();
    void save(bool askWhere, const std::function<void()>& then = {});
    void askFirst(const QString& question, bool (DeskDocument::*atRisk)() const,
                  const std::function<void()>& then);
    void exportCreature();

    DeskDocument& document_;
    std::function<int()> mind_;
    std::function<Word()> awaitedWord_;
    QMenu* recent_ = nullptr;
    QAction* save_ = nullptr;
    QAction* saveAs_ = nullptr;
    FileBench* bench_ = nullptr;
};

} // namespace morpheme
