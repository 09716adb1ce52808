#include "tests/app/manual_test.h"

#include "widgets/manual/manual_window.h"

#include <QDir>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>

namespace morpheme {

void ManualTest::everyLinkAndPictureLeadsSomewhere() {
    const QList<ManualPage> pages = manualPages();
    QVERIFY(pages.size() > 30 && pages.front().path == "docs/tutorial.md");
    const QRegularExpression link(R"re(\]\(([^):#]*)(?:#([^)]*))?\))re");
    for (const ManualPage& page : pages) {
        QVERIFY2(!page.title.isEmpty() && !page.text.contains("<!--"), qPrintable(page.path));
        for (const QRegularExpressionMatch& match : link.globalMatch(page.text)) {
            const QString path =
                match.captured(1).isEmpty()
                    ? page.path
                    : QDir::cleanPath(QFileInfo(page.path).path() + '/' + match.captured(1));
            const QByteArray where = (page.path + ": " + match.captured()).toUtf8();
            QVERIFY2(QFile::exists(path.startsWith("docs/") ? ":/manual/" + path
                                                            : SOURCE_FOLDER "/" + path),
                     where);
            if (const auto target = std::ranges::find(pages, path, &ManualPage::path);
                target != pages.end() && !match.captured(2).isEmpty()) {
                QVERIFY2(std::ranges::any_of(target->text.split('\n'),
                                             [&](const QString& line) {
                                                 return line.startsWith('#') &&
                                                        anchorOf(line.section(' ', 1)) ==
                                                            match.captured(2);
                                             }),
                         where);
            }
        }
    }
}

void ManualTest::itOpensAtTheBenchInViewAndIsSearched() {
    open(quietDesk({100, 100}));
    press("Ctrl+4");
    press("F1");
    auto* const page = find<QTextBrowser>();
    QCOMPARE(page->textCursor().block().text(), "Rules");
    find<QLineEdit>("findInManual")->setText("inertia");
    QVERIFY(soon([&] { return !page->extraSelections().isEmpty(); }));
    find<QLineEdit>("findInManual")->setText("xyzzy");
    QVERIFY(soon(
        [&] { return find<QListWidget>("manualPages")->item(0)->text().startsWith("Nothing"); }));
    emit page->anchorClicked(QUrl("creatures.md#gaits"));
    QCOMPARE(page->textCursor().block().text(), "Gaits");

    trigger("Keys");
    for (const char* text : {"Ctrl+P", "Switch the Lamp", "Ctrl+Shift+T", "Add Braces"}) {
        QVERIFY2(page->toPlainText().contains(text), text);
    }
}

} // namespace morpheme
