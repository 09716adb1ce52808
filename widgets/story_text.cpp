#include "widgets/story_text.h"

#include "widgets/display_names.h"
#include "widgets/painting/qt_conversions.h"

namespace morpheme {
namespace {

QString htmlOf(const std::string& word) {
    return QString::fromStdString(word).toHtmlEscaped();
}

QString momentLink(CreatureId id, Tick tick, const QString& text) {
    return htmlLink(QString("%1@%2").arg(id).arg(tick), text);
}

} // namespace

QString htmlLink(const QString& target, const QString& text) {
    return "<a href='" + target + "'>" + text.toHtmlEscaped() + "</a>";
}

StoryLink::StoryLink(const QString& target) : id(target.section('@', 0, 0).toLongLong()) {
    if (target.contains('@')) {
        tick = target.section('@', 1).toLongLong();
    }
}

QString StoryText::of(const Story& story) {
    QString state = tr("Alive now: %1.").arg(story.alive);
    if (story.alive == 0) {
        const bool died = story.lastDeath && story.removed < story.released + story.born;
        state = died ? tr("It has died out.") : tr("You took it off the desk.");
    }
    QStringList lines{"<b>" + state + "</b> " +
                      tr("Released: %1, at %2.").arg(story.released).arg(clockText(story.began))};
    if (story.born > 0) {
        lines << tr("Children: %1, down to generation %2.").arg(story.born).arg(story.generations);
    } else {
        lines << (story.alive > 0
                      ? tr("No children yet. Choose a higher speed to see what becomes of it.")
                      : tr("It left no children."));
    }
    lines << spellingsOf(story) << deathsOf(story);
    if (story.lastDeath) {
        lines << (story.alive > 0 ? tr("The latest: %1") : tr("The last: %1"))
                     .arg(of(*story.lastDeath));
    }
    lines.removeAll({});
    return lines.join("<br>");
}

/// Those that have done best, in the order in which they appeared.
QString StoryText::spellingsOf(const Story& story) {
    constexpr std::size_t mostNamed = 3;
    std::vector<Story::Spelling> named = story.spellings;
    std::ranges::stable_sort(named, std::greater(), &Story::Spelling::alive);
    named.resize(std::min(named.size(), mostNamed));
    std::ranges::sort(named, {}, &Story::Spelling::first);
    auto links = mappedTo<QStringList>(named, [&](const Story::Spelling& known) {
        return momentLink(known.first, known.born, QString::fromStdString(known.word));
    });
    const std::size_t others = story.spellings.size() - named.size();
    if (others > 0) {
        return tr("New spellings: %1 and %2 more.").arg(links.join(", "), QString::number(others));
    }
    return links.isEmpty() ? QString() : tr("New spellings: %1.").arg(links.join(", "));
}

QString StoryText::deathsOf(const Story& story) {
    const EnumArray<Death, QString> counted{
        {{tr("%1 killed"), tr("%1 of hunger"), tr("%1 of thirst"), tr("%1 drowned"),
          tr("%1 of old age"), tr("%1 in a bottleneck")}}};
    QStringList causes;
    for (std::size_t i = 0; i < counted.size(); ++i) {
        if (story.deaths[i] > 0) {
            causes << counted[i].arg(story.deaths[i]);
        }
    }
    if (story.deaths[Death::Killed] > 1 && !story.chiefKiller.empty()) {
        causes.front() = tr("%1 (most by %2)").arg(causes.front(), htmlOf(story.chiefKiller));
    }
    return causes.isEmpty() ? QString() : tr("Deaths: %1.").arg(causes.join(", "));
}

QString StoryText::of(const Story::Ending& ending) {
    const LifeRecord& life = ending.life;
    const QString word = htmlOf(spelling(life.word));
    const Tick died = life.died.value_or(0);
    if (!life.cause) {
        return tr("%1 was taken off the desk at %2.").arg(word, clockText(died));
    }
    const EnumArray<Death, QString> sentences{
        {{tr("%1 was killed at %2."), tr("%1 starved at %2."), tr("%1 died of thirst at %2."),
          tr("%1 drowned at %2."), tr("%1 died of old age, when the clock read %2."),
          tr("%1 was lost in a bottleneck at %2.")}}};
    const QString sentence =
        ending.killer.empty()
            ? sentences[*life.cause].arg(word, clockText(died))
            : tr("%1 was killed by %2 at %3.").arg(word, htmlOf(ending.killer), clockText(died));
    constexpr Tick lastSeconds = Tick{6} * ticksPerSecond;
    return sentence + ' ' +
           momentLink(life.id, std::max(life.born, died - lastSeconds), tr("Go to that moment"));
}

QString StoryText::kinOf(const LifeRecord& life, const Frame& frame) {
    const std::optional<Relative> kin = nearestKin(life, frame);
    if (!kin) {
        return tr("None of its kin is alive.");
    }
    // For a male, and for a female.
    const std::array<std::pair<QString, QString>, 6> offers{
        {{tr("Follow its son, %1"), tr("Follow its daughter, %1")},
         {tr("Follow its father, %1"), tr("Follow its mother, %1")},
         {tr("Follow its brother, %1"), tr("Follow its sister, %1")},
         {tr("Follow its half-brother, %1"), tr("Follow its half-sister, %1")},
         {tr("Follow another %1"), tr("Follow another %1")},
         {tr("Follow %1, of its species"), tr("Follow %1, of its species")}}};
    const auto& [male, female] = offers[static_cast<std::size_t>(kin->relation)];
    return htmlLink(
        QString::number(kin->creature->id),
        (kin->creature->female ? female : male).arg(textOf(kin->creature->phenotype->genome.word)));
}

} // namespace morpheme
