#include "widgets/manual/manual_pages.h"

#include <QDirIterator>
#include <QFile>
#include <QRegularExpression>

#include <algorithm>

namespace morpheme {
namespace {

QString manualFile(const QString& path) {
    QFile file(":/manual/" + path);
    static const QRegularExpression comment("<!--.*-->\n");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()).remove(comment)
                                          : QString();
}

QStringList listedPaths() {
    static const QRegularExpression row(R"re(\n\| \[[^\]]+\]\((docs/[^)#]+\.md)\))re");
    QStringList paths;
    for (const QRegularExpressionMatch& match : row.globalMatch(manualFile("README.md"))) {
        paths << match.captured(1);
    }
    return paths;
}

/// Each is a heading and the text under it.
QList<std::pair<QString, QString>> sectionsOf(const QString& markdown) {
    static const QRegularExpression heading("^#+ (.*)");
    static const QRegularExpression linkTarget(R"re(\]\([^)]*\))re");
    QList<std::pair<QString, QString>> sections;
    bool inCode = false;
    for (QString& line : markdown.split('\n')) {
        inCode = inCode != line.startsWith("```");
        if (const auto match = heading.match(line); match.hasMatch() && !inCode) {
            sections.emplace_back(match.captured(1).remove('`'), QString());
        } else if (!sections.isEmpty()) {
            sections.back().second += line.remove(linkTarget) + ' ';
        }
    }
    return sections;
}

} // namespace

QList<ManualPage> manualPages() {
    QStringList others;
    for (QDirIterator files(":/manual/docs", {"*.md"}, QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        others << files.next().section('/', 2);
    }
    others.sort();
    QStringList paths = listedPaths() + others;
    paths.removeDuplicates();
    QList<ManualPage> pages;
    for (const QString& path : paths) {
        const QString text = manualFile(path);
        pages.push_back({path, sectionsOf(text).value(0).first, text});
    }
    return pages;
}

qsizetype listedManualPages() {
    return listedPaths().size();
}

QList<ManualHit> searchManual(const QList<ManualPage>& pages, const QString& query) {
    // The first pages are about the window, and the later ones are for specialists.
    constexpr qsizetype pagesForEveryone = 13;
    constexpr qsizetype firstPagesWorth = 9;
    constexpr qsizetype headingWorth = 20;
    constexpr qsizetype mostCounted = 5; // or long sections would always win
    const QStringList words = query.simplified().split(' ', Qt::SkipEmptyParts);
    std::vector<std::pair<qsizetype, ManualHit>> scored;
    for (qsizetype page = 0; page < pages.size(); ++page) {
        for (const auto& [heading, text] : sectionsOf(pages[page].text)) {
            qsizetype score =
                words.isEmpty() ? 0 : 1 + (page < pagesForEveryone ? firstPagesWorth : 0);
            for (const QString& word : words) {
                const bool named = heading.contains(word, Qt::CaseInsensitive) ||
                                   text.contains("**" + word, Qt::CaseInsensitive);
                score =
                    std::min(score * ((named ? headingWorth : 0) +
                                      std::min(mostCounted, text.count(word, Qt::CaseInsensitive))),
                             qsizetype{1'000'000});
            }
            if (score > 0) {
                scored.emplace_back(score, ManualHit{page, heading});
            }
        }
    }
    std::ranges::stable_sort(scored, std::greater(), &std::pair<qsizetype, ManualHit>::first);
    QList<ManualHit> hits;
    std::ranges::transform(scored, std::back_inserter(hits),
                           &std::pair<qsizetype, ManualHit>::second);
    return hits;
}

QString anchorOf(const QString& heading) {
    static const QRegularExpression marks(R"re([^\w\- ])re",
                                          QRegularExpression::UseUnicodePropertiesOption);
    return heading.toLower().remove(marks).replace(' ', '-');
}

} // namespace morpheme
