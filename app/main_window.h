#pragma once

#include "editors/autosaver.h"

#include <QMainWindow>

namespace morpheme {

class Banner;
class BenchSwitcher;
class DeskBench;
class FileMenu;
class LettersBench;
class NurseryBench;
class RulesBench;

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
    void takePart(const Contents& part);
    void watchAutosaves();
    void makeSureOfADesk();
    void showTitle();

    DeskDocument document_;
    Autosaver autosaver_;
    DeskBench* desk_;
    NurseryBench* nursery_;
    LettersBench* letters_;
    RulesBench* rules_;
    Banner* recovery_;
    Banner* messages_;
    BenchSwitcher* benches_;
    FileMenu* fileMenu_;
    std::vector<std::function<void()>> whenThereIsADesk_;
    bool hasDesk_ = false;
    bool leaving_ = false;
};

} // namespace morpheme
