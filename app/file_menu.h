#pragma once

#include "editors/desk_document.h"

#include <QMenu>

namespace morpheme {

/// New, open, save and export, with their dialogs and the list of recent files.
class FileMenu : public QMenu {
    Q_OBJECT

public:
    FileMenu(DeskDocument& document, QWidget* window);

    /// Calls `then` once nothing would be lost, asking the user if need be.
    void whenSafeToLeave(const std::function<void()>& then);

    static void remember(const QString& path);

private:
    void addOpening();
    void addSaving();
    void listRecent();
    void save(bool askWhere, const std::function<void()>& then = {});
    void exportCreature();

    /// `then` gets the chosen path, unless the user cancels.
    void askWhereToSave(const QString& title, const QString& name,
                        const std::function<void(const QString&)>& then);

    DeskDocument& document_;
    QMenu* recent_ = nullptr;
};

} // namespace morpheme
