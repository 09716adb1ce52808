#pragma once

#include "core/runtime/frame.h"

#include <QListWidget>

namespace morpheme {

/// What has happened on the desk in plain sentences, newest first. Each leads to its moment.
class NewsFeed : public QListWidget {
    Q_OBJECT

public:
    explicit NewsFeed(QWidget* parent = nullptr);

    void showFrame(const Frame& frame);
    /// `scenario` has the terms that a new rule may use.
    static QString sentenceFor(const NewsItem& item, const Scenario& scenario = {});
    /// Of the latest news up to the frame's moment, apart from who was there at the start.
    static QString latestIn(const Frame& frame);
    /// Such as "It wades 30% deeper."
    static QString differenceOf(Ability ability, float ratio);
    static QString reshapingOf(Measure measure, float ratio);

signals:
    void sought(morpheme::Tick tick);

private:
    static QString newRuleOf(const NewsItem& item, const Scenario& scenario);

    std::shared_ptr<const HistorySnapshot> history_;
    std::vector<std::pair<Tick, QString>> lines_; ///< oldest first
};

} // namespace morpheme
