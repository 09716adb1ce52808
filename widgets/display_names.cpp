#include "widgets/display_names.h"

#include <QCoreApplication>
#include <QLocale>
#include <QRegularExpression>

namespace morpheme {
namespace {

class Labels {
    Q_DECLARE_TR_FUNCTIONS(morpheme::Labels)

public:
    static QString of(LetterOrigin origin) {
        switch (origin) {
        case LetterOrigin::Mother:
            return tr("Mother");
        case LetterOrigin::Father:
            return tr("Father");
        case LetterOrigin::Chance:
            break;
        }
        return tr("Founder or mutation");
    }
    static QString of(HistoryEvent::Kind kind) {
        using enum HistoryEvent::Kind;
        switch (kind) {
        case Release:
            return tr("%1 released");
        case Removal:
            return tr("Creature removed");
        case Rules:
            return tr("Rules changed");
        case Letters:
            return tr("Letters changed");
        case Furniture:
            return tr("Desk rearranged");
        case Settings:
            return tr("Settings changed");
        case Flood:
            return tr("Flood");
        case Extinction:
            return tr("%1 died out");
        case SettingEvent:
            return tr("The setting “%2” goes to %3");
        case Bottleneck:
            return tr("Bottleneck of %3");
        case Outbreak:
            return tr("Typo %1 let loose");
        case Loci:
            break;
        }
        return tr("Genes changed");
    }
};

} // namespace

QString labelOf(Need need) {
    return translated(needTable[need].label);
}
QString labelOf(Death death) {
    return translated(deathTable[death].label);
}
QString labelOf(State state) {
    return translated(stateTable[state].label);
}
QString labelOf(LetterOrigin origin) {
    return Labels::of(origin);
}

QString labelOf(const HistoryEvent& event) {
    return Labels::of(event.kind)
        .replace("%1", QString::fromStdString(spelling(event.word)))
        .replace("%2", event.key.empty() ? QString() : settingLabel(event.key))
        .replace("%3", translated(event.value))
        .simplified(); // a typo may have no text of its own
}

std::string labelFor(std::string_view key) {
    std::string label(key.substr(key.find('.') + 1));
    std::ranges::replace(label, '_', ' ');
    if (!label.empty()) {
        label.front() = QChar(label.front()).toUpper().toLatin1();
    }
    return label;
}

QString settingLabel(std::string_view key) {
    const std::size_t dot = key.find('.');
    const QString own = translated(labelFor(key));
    return dot == std::string_view::npos ? own
                                         : translated(labelFor(key.substr(0, dot))) + ", " + own;
}

QString labelOf(Gene gene) {
    return translated(geneTable[gene].label);
}

QStringList geneLabels() {
    return mappedTo<QStringList>(every<Gene>, [&](const Gene gene) { return labelOf(gene); });
}

QString labelOf(Measure measure) {
    return translated(measureTable[measure].label);
}

QStringList measureLabels() {
    return mappedTo<QStringList>(every<Measure>, [](Measure measure) { return labelOf(measure); });
}

QString labelOf(Trait trait) {
    return translated(traitTable[trait].label);
}

QString genotypeLabel(const Locus& locus, AllelePair alleles) {
    std::ranges::sort(alleles, {}, [&](AlleleId allele) { return locus.alleles[allele].name; });
    return QString::fromStdString(locus.genotypeName(alleles));
}

QStringList locusLabels(const Scenario& scenario) {
    return mappedTo<QStringList>(
        scenario.loci, [&](const Locus& locus) { return QString::fromStdString(locus.name); });
}

QString clockText(Tick tick) {
    const Tick seconds = tick / ticksPerSecond;
    const auto padded = [](Tick number) { return QString::number(number).rightJustified(2, '0'); };
    const QString minutes = seconds < 3600
                                ? QString::number(seconds / 60)
                                : QString::number(seconds / 3600) + ':' + padded(seconds / 60 % 60);
    return minutes + ':' + padded(seconds % 60);
}

QString translated(std::string_view english) {
    return QCoreApplication::translate("Core", std::string(english).c_str());
}

QString sentenceOf(const QString& cause) {
    return cause.left(1).toUpper() + cause.mid(1) + (cause.endsWith('?') ? "" : ".");
}

QStringList mindLabels(const Scenario& scenario) {
    QStringList labels{translated(usualMind)};
    for (const NamedMind& mind : scenario.minds) {
        labels << QString::fromStdString(mind.name);
    }
    return labels;
}

QString localFigures(const std::string& text) {
    static const QRegularExpression point(R"((?<=\d)\.(?=\d))");
    return QString::fromStdString(text).replace(point, QLocale().decimalPoint());
}

} // namespace morpheme
