#include "widgets/news_feed.h"

#include "widgets/display_names.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/rule_sentences.h"

namespace morpheme {

NewsFeed::NewsFeed(QWidget* parent) : QListWidget(parent) {
    setObjectName("news");
    setAccessibleName(tr("News"));
    setToolTip(tr("Click a line to go to its moment."));
    setWordWrap(true);
    setSpacing(3);
    setAlternatingRowColors(true);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    viewport()->setCursor(Qt::PointingHandCursor);
    for (const auto signal : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(this, signal, this, [this](const QListWidgetItem* line) {
            emit sought(line->data(Qt::UserRole).toLongLong());
        });
    }
}

QString NewsFeed::differenceOf(Ability ability, float ratio) {
    constexpr int leastPerCent = 5;
    const EnumArray<Ability, std::pair<QString, QString>> sentences{
        {{{tr("It wades %1% deeper."), tr("It wades %1% less deep.")},
          {tr("It eats paper %1% faster."), tr("It eats paper %1% more slowly.")},
          {tr("It eats meat %1% faster."), tr("It eats meat %1% more slowly.")},
          {tr("It hits %1% harder."), tr("It hits %1% less hard.")},
          {tr("It sees %1% further."), tr("It sees %1% less far.")},
          {tr("Its genes suit swimming %1% better."), tr("Its genes suit swimming %1% less well.")},
          {tr("Its genes suit walking %1% better."),
           tr("Its genes suit walking %1% less well.")}}}};
    const auto perCent = std::lround(100 * std::abs(ratio - 1));
    const auto& [more, less] = sentences[ability];
    return perCent < leastPerCent ? tr("It lives in much the same way.")
                                  : (ratio > 1 ? more : less).arg(perCent);
}

QString NewsFeed::reshapingOf(Measure measure, float ratio) {
    const EnumArray<Measure, std::pair<QString, QString>> sentences{
        {{{tr("Its letters take %1% more ink."), tr("Its letters take %1% less ink.")},
          {tr("Its letters are %1% more pointed."), tr("Its letters are %1% less pointed.")},
          {tr("Its letters have %1% more armour."), tr("Its letters have %1% less armour.")}}}};
    const auto& [more, less] = sentences[measure];
    return (ratio > 1 ? more : less).arg(std::lround(100 * std::abs(ratio - 1)));
}

QString NewsFeed::newRuleOf(const NewsItem& item, const Scenario& scenario) {
    for (int mind = 0; mind < scenario.mindCount(); ++mind) {
        if (const auto rule = ruleOf({.text = item.rule}, scenario.rulesOf(mind))) {
            return newsOf(textOf(item.word), *rule, scenario.rulesOf(mind));
        }
    }
    return tr("%1 has a new rule: %2").arg(textOf(item.word), QString::fromStdString(item.rule));
}

QString NewsFeed::sentenceFor(const NewsItem& item, const Scenario& scenario) {
    const QString word = textOf(item.word);
    QString what;
    switch (item.kind) {
    case NewsItem::Kind::Arrived:
        return tr("%1 is on the desk.").arg(word);
    case NewsItem::Kind::Gone:
        return tr("%1 has died out, or merged with another species.").arg(word);
    case NewsItem::Kind::NewRule:
        return tr("Generation %1: %2").arg(item.generation).arg(newRuleOf(item, scenario));
    case NewsItem::Kind::TypoLeads:
        return tr("The typo %1 is now the commonest. It infects %2% of the desk.")
            .arg(word, QString::number(std::lround(100 * item.ratio)));
    case NewsItem::Kind::TyposGone:
        return tr("No typo is left.");
    case NewsItem::Kind::Split:
        what = tr("%1 has split from %2 as a new species.").arg(word, textOf(item.compared));
        break;
    case NewsItem::Kind::Replaced:
        what = tr("%1 has replaced %2.").arg(word, textOf(item.compared));
        break;
    case NewsItem::Kind::Reshaped:
        what = tr("%1 has changed its shape.").arg(word);
        break;
    case NewsItem::Kind::Changed:
        what = tr("%1 has changed.").arg(word);
        break;
    }
    return tr("Generation %1: %2")
        .arg(item.generation)
        .arg(what + ' ' +
             (item.kind == NewsItem::Kind::Reshaped ? reshapingOf(item.measure, item.ratio)
                                                    : differenceOf(item.ability, item.ratio)));
}

QString NewsFeed::latestIn(const Frame& frame) {
    for (const NewsItem& item : Reversed(frame.history->news)) {
        if (item.tick > 0 && item.tick <= frame.sample.tick && !item.removed) {
            return sentenceFor(item, *frame.scenario);
        }
    }
    return {};
}

void NewsFeed::showFrame(const Frame& frame) {
    if (!isVisible() || !frame.history || std::exchange(history_, frame.history) == frame.history) {
        return;
    }
    std::vector<std::pair<Tick, QString>> lines;
    for (const HistoryEvent& event : history_->events) {
        if (event.kind != HistoryEvent::Kind::Extinction) { // the news has its own
            lines.emplace_back(event.tick, labelOf(event) + '.');
        }
    }
    for (const NewsItem& item : history_->news) {
        if (!item.removed) {
            lines.emplace_back(item.tick, sentenceFor(item, *frame.scenario));
        }
    }
    std::ranges::stable_sort(lines, {}, &std::pair<Tick, QString>::first);
    // Lines that stay keep their items, and so the reader keeps their place.
    const auto fresh = std::ranges::mismatch(lines, lines_).in1;
    while (count() > fresh - lines.begin()) {
        delete takeItem(0);
    }
    for (auto line = fresh; line != lines.end(); ++line) {
        insertItem(0, clockText(line->first) + "  " + line->second);
        item(0)->setData(Qt::UserRole, qlonglong{line->first});
    }
    lines_ = std::move(lines);
}

} // namespace morpheme
