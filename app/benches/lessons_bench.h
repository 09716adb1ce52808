#pragma once

#include "app/benches/bench.h"
#include "editors/genetics/lesson_document.h"
#include "widgets/genetics/chart_views.h"

class QStackedWidget;

namespace morpheme {

class ChartGrid;
class DeskControls;
class DeskOverview;
class LessonGallery;
class LessonPanel;
class LocusForm;
class Timeline;

/// The gallery of lessons, or the open one beside its desk and its charts.
class LessonsBench : public Bench {
    Q_OBJECT

public:
    LessonsBench(DeskDocument& desk, LessonDocument& lesson, DeskControls& controls);
    ~LessonsBench() override;

    bool showsDesk() const override { return true; }
    void openLesson(const Lesson& lesson) { lesson_.open(lesson); }
    /// Shows the results in these files and folders, with any that are shown already.
    void gather(const QStringList& paths);

signals:
    /// A chart lacks something that the Genetics bench can give the desk.
    void needed(morpheme::ChartNeed need, QWidget* button);

protected:
    /// Not by a proxy, which would upset the order of Tab.
    void focusInEvent(QFocusEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void showLesson();
    void showResults();
    void showFrame(const FramePtr& frame);
    QList<QAction*> addClassMenu();
    void saveWorksheet(bool withKey);
    void handIn(const StudentResult& result);

    DeskDocument& desk_;
    LessonDocument& lesson_;
    ChartSources sources_{.inGenerations = true};
    QStackedWidget* pages_;
    LessonGallery* gallery_;
    LessonPanel* panel_;
    DeskOverview* overview_;
    LocusForm* loci_;
    ChartGrid* charts_;
    Timeline* timeline_;
    QWidget* time_ = nullptr;
    int zoomedRun_ = 0;
};

} // namespace morpheme
