#include "app/benches/presentation.h"

#include "widgets/charts/desk_chart_tabs.h"
#include "widgets/desk_view.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/news_feed.h"
#include "widgets/painting/qt_conversions.h"

#include <QKeyEvent>
#include <QTimer>

namespace morpheme {
namespace {

constexpr int linesOnScreen = 26; ///< so that the type reads at a third of its size

QFont typeOf(int pixels, bool bold) {
    QFont font;
    font.setPixelSize(std::max(1, pixels));
    font.setBold(bold);
    return font;
}

void setLargeness(DeskView& view, float largeness) {
    DeskStyle style = view.deskStyle();
    style.largeness = largeness;
    view.setDeskStyle(style);
}

} // namespace

Presentation::Presentation(DeskChartTabs& charts)
    : caption_(plainLabel()), clock_(plainLabel()), word_(plainLabel()), share_(plainLabel()),
      news_(plainLabel()), plot_(new Plot([this, &charts](const Plot::Request& request) {
          const Plot* const chosen = charts.currentPlot();
          if (!frame_) {
              return PlotData();
          }
          return chosen ? chosen->source()(request) : DeskChartData(*frame_, request).population();
      })),
      stage_(row({})) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    caption_->setObjectName("presentedCaption");
    word_->setObjectName("commonestWord");
    news_->setObjectName("presentedNews");
    // Texts that change must not move the desk.
    for (QLabel* const label : {clock_, word_, share_, news_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        label->setWordWrap(label == news_);
        label->setAlignment(label == news_ ? Qt::AlignVCenter : Qt::AlignCenter);
    }
    plot_->setFocusPolicy(Qt::NoFocus);
    setLayout(column({caption_,
                      {row({{stage_, 11}, {column({word_, share_, {plot_, 1}, clock_}), 9}}), 1},
                      news_},
                     largeSpace));
    connect(&charts, &QTabWidget::currentChanged, plot_, &Plot::reset);
}

void Presentation::borrow(DeskView& view) {
    view_ = &view;
    stage_->addWidget(&view);
    view.installEventFilter(this);
    sinceShown_.invalidate();
    sizeType();
}

void Presentation::giveBack(DeskView& view) {
    view_ = nullptr;
    view.removeEventFilter(this);
    view.setFont({});
    setLargeness(view, 1);
}

void Presentation::sizeType() {
    constexpr int longCaption = 170;
    const int pixels = std::min(height(), width() * 9 / 16) / linesOnScreen;
    caption_->setFont(
        typeOf(caption_->text().size() > longCaption ? 3 * pixels / 4 : pixels, true));
    for (const auto& [label, lines] : {std::pair(clock_, 1), {share_, 1}, {news_, 2}}) {
        label->setFont(typeOf(pixels * 9 / 10, false));
        label->setFixedHeight(lines * label->fontMetrics().lineSpacing());
    }
    word_->setFixedHeight(5 * pixels / 2);
    const double usual = QFontInfo(font()).pixelSize();
    plot_->setLeastScale(0.7 * pixels / usual);
    if (view_ != nullptr) {
        view_->setFont(typeOf(pixels * 7 / 10, false));
        setLargeness(*view_, static_cast<float>(std::max(1.0, 0.7 * pixels / usual)));
    }
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    sizeType();
    sinceShown_.invalidate();
    if (frame_) {
        QTimer::singleShot(0, this,
                           [this] { showFrame(frame_); }); // once its parts have their sizes
    }
}

void Presentation::showCommonestWord(const Frame& frame) {
    std::map<std::u32string_view, std::pair<int, SpeciesId>> words;
    for (const CreatureSnapshot& shown : frame.creatures) {
        auto& [count, species] = words[shown.phenotype->genome.word];
        ++count;
        species = shown.species;
    }
    if (words.empty()) {
        word_->clear();
        share_->setText(tr("Nobody is alive."));
        return;
    }
    const auto& [word, bearers] =
        *std::ranges::max_element(words, {}, [](const auto& one) { return one.second.first; });
    const QString text = textOf(Word(word));
    const int usual = word_->height() * 4 / 5;
    const int width = QFontMetrics(typeOf(usual, true)).horizontalAdvance(text);
    word_->setFont(typeOf(std::min(usual, usual * word_->width() / std::max(1, width)), true));
    word_->setText(text);
    QPalette inked = palette();
    const bool bySpecies = view_ != nullptr && view_->deskStyle().colouring == Colouring::Species;
    inked.setColor(QPalette::Text,
                   bySpecies ? inkOn(inked.color(QPalette::Base), speciesInk(frame, bearers.second))
                             : inked.color(QPalette::Text));
    word_->setForegroundRole(QPalette::Text);
    word_->setPalette(inked);
    share_->setText(
        tr("The commonest word: %1 of %2").arg(bearers.first).arg(frame.sample.population));
}

void Presentation::showFrame(const FramePtr& frame) {
    constexpr int refreshMs = 500;
    frame_ = frame;
    if (!isVisible() ||
        (!frame->paused && sinceShown_.isValid() && !sinceShown_.hasExpired(refreshMs))) {
        return;
    }
    sinceShown_.start();
    const Scenario& scenario = *frame->scenario;
    if (const QString text =
            translated(scenario.watch.empty() ? scenario.name : scenario.watch).left(400);
        text != caption_->text()) {
        caption_->setText(text);
        sizeType();
    }
    const QString time =
        tr("%1 · generation %2")
            .arg(clockText(frame->sample.tick))
            .arg(qRound(GenerationClock(frame->history->series).at(frame->sample.tick)));
    clock_->setText(frame->paused ? tr("%1 · paused").arg(time) : time);
    const QString news = NewsFeed::latestIn(*frame);
    news_->setText(news.isEmpty() ? tr("Esc leaves. Space pauses, Ctrl+Up speeds up, and "
                                       "Ctrl+PgDown shows another chart.")
                                  : news);
    showCommonestWord(*frame);
    plot_->refresh();
}

bool Presentation::eventFilter(QObject* /*watched*/, QEvent* event) {
    const bool pressed = event->type() == QEvent::KeyPress;
    if ((!pressed && event->type() != QEvent::ShortcutOverride) ||
        static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape) {
        return false;
    }
    event->accept();
    if (pressed) {
        emit ended();
    }
    return true;
}

} // namespace morpheme
