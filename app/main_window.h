#pragma once

#include "app/language_and_theme.h"
#include "editors/autosaver.h"
#include "editors/experiments/experiment_document.h"
#include "editors/experiments/sweep_job.h"

#include <QMainWindow>

namespace morpheme {

class Banner;
class BenchSwitcher;
class DeskBench;
class ExperimentsBench;
class FileMenu;
class LettersBench;
class ModelBench;
class NurseryBench;
class SpotlightsDocument;
class RulesBench;
class SearchDocument;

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
    void build();
    void rebuild();
    void addMenus();
    void addHelpMenu();
    void watchDocument();
    void showRun(const Subject& subject, std::uint64_t seed, double length);
    void takePart(const FileContents& part);
    /// Returns the bench that took it, if one could.
    ModelBench* takeFile(const BenchFile& file);
    void watchAutosaves();
    void makeSureOfADesk();
    void showTitle();

    LanguageAndTheme appearance_;
    DeskDocument document_;
    Autosaver autosaver_;
    ExperimentDocument experiment_{document_.design()};
    SweepJob sweep_;
    std::unique_ptr<SearchDocument> grammar_;
    std::unique_ptr<SearchDocument> tank_;
    std::unique_ptr<SpotlightsDocument> spotlights_;
    Banner* recovery_;
    // These are made anew for another language or theme.
    DeskBench* desk_ = nullptr;
    NurseryBench* nursery_ = nullptr;
    LettersBench* letters_ = nullptr;
    RulesBench* rules_ = nullptr;
    ExperimentsBench* experiments_ = nullptr;
    std::vector<ModelBench*> models_;
    Banner* messages_ = nullptr;
    BenchSwitcher* benches_ = nullptr;
    FileMenu* fileMenu_ = nullptr;
    std::vector<std::function<void()>> whenThereIsADesk_;
    bool hasDesk_ = false;
    bool leaving_ = false;
};

} // namespace morpheme
