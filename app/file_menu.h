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

    /// Names the rules that Export Rules writes.
    void setMindSource(std::function<int()> mind) { mind_ = std::move(mind); }

    static void remember(const QString& path);

private:
    void addOpening();
    void addSaving();
    void listRecent();
    void save(bool askWhere, const std::function<void()>& then = {});
    void exportCreature();

    DeskDocument& document_;
    std::function<int()> mind_;
    QMenu* recent_ = nullptr;
};

} // namespace morpheme
