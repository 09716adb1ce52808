#pragma once

#include "core/runtime/search_job.h"

#include <QWidget>

class QLabel;
class QTableWidget;

namespace morpheme {

/// A search's map of champions, a portrait in each cell, which fills in as the search goes.
class MapPanel : public QWidget {
    Q_OBJECT

public:
    /// Its actions are for a menu too.
    explicit MapPanel(const SearchJob& search);

signals:
    // Each has a champion's file.
    void picked(const std::string& file);
    void bredFrom(const std::string& file);
    void exported(const std::string& file);
    void saveAsked();
    void pictureAsked();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    const ChampionMap::Champion* current() const;
    void addActions();
    void showMap();
    void showAxes();
    void showActions();
    void paintPortraits();

    const SearchJob& search_;
    ChampionMapPtr map_;
    QLabel* legend_;
    QTableWidget* table_;
    QAction* breed_ = nullptr;
    QAction* export_ = nullptr;
    bool painting_ = false;
    Jobs portraits_;
};

} // namespace morpheme
