#pragma once

#include "editors/autosaver.h"

#include <QMainWindow>

namespace morpheme {

class Banner;
class DeskBench;
class FileMenu;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    /// Opens `source`, a file or a shipped scenario's name, or else the default desk.
    MainWindow(const QString& source, const QString& autosaveFolder);
    ~MainWindow() override;

    DeskDocument& document() { return document_; }
    Autosaver& autosaver() { return autosaver_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addMenus();
    void watchDocument();
    void watchAutosaves();
    void makeSureOfADesk();
    void showTitle();

    DeskDocument document_;
    Autosaver autosaver_;
    DeskBench* bench_;
    Banner* recovery_;
    FileMenu* fileMenu_;
    bool hasDesk_ = false;
    bool leaving_ = false;
};

} // namespace morpheme
