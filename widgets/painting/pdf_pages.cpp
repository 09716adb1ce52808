#include "widgets/painting/pdf_pages.h"

#include "core/base/text.h"

#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QTextDocument>

namespace morpheme {
namespace {

constexpr int printedWidth = 600; ///< of a chart, in the document's pixels

/// Qt's rich text has no SVG, so each chart becomes a sharp picture.
QString pictureTag(const QByteArray& svg, QTextDocument& document) {
    QSvgRenderer chart(svg);
    const QSize size = chart.defaultSize().scaled(printedWidth, 330, Qt::KeepAspectRatio);
    QImage image(3 * size, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    chart.render(&painter);
    painter.end();
    const QString name = "chart" + QString::number(qHash(svg));
    document.addResource(QTextDocument::ImageResource, name, image);
    return QString(R"(<p><img src="%1" width="%2" height="%3"></p>)")
        .arg(name)
        .arg(size.width())
        .arg(size.height());
}

void replaceEach(QString& text, const QString& pattern, auto with) {
    const QRegularExpression expression(pattern, QRegularExpression::DotMatchesEverythingOption);
    for (auto match = expression.match(text); match.hasMatch(); match = expression.match(text)) {
        text.replace(match.capturedStart(), match.capturedLength(), with(match.captured(1)));
    }
}

} // namespace

bool isPdfName(const std::string& path) {
    return lowerCase(path).ends_with(".pdf");
}

std::string pageBytesFor(const std::string& path, const std::string& html) {
    if (!isPdfName(path)) {
        return html;
    }
    QTextDocument document;
    QString page = QString::fromStdString(html);
    const QString style = page.section("<style>", 1).section("</style>", 0, 0);
    page.remove(style);
    const QString chartStyle = "<style>" +
                               style.split('\n')
                                   .filter(QRegularExpression(R"(^\.(grid|mean|thin) )"))
                                   .join('\n')
                                   .remove("stroke: currentColor;")
                                   .remove("stroke-dasharray: 7 5;") +
                               "</style>";
    // Qt takes these only as attributes.
    page.replace("<text ", R"(<text font-size="15" )");
    page.replace(R"(class="theory")", R"(class="theory" stroke-dasharray="7,5")");
    page.replace("<polyline color=", "<polyline stroke="); // Qt's currentColor is only a parent's
    replaceEach(page, "(<svg.*?</svg>)", [&](QString svg) {
        return pictureTag(svg.insert(svg.indexOf('>') + 1, chartStyle).toUtf8(), document);
    });
    replaceEach(page, R"re(<img alt="[^"]*" src="data:image/svg\+xml;base64,([^"]*)">)re",
                [&](const QString& coded) {
                    return pictureTag(QByteArray::fromBase64(coded.toUtf8()), document);
                });
    page.replace(R"(<div class="ruled"></div>)", "<p>&nbsp;</p><hr>");
    page.replace("<table>", R"(<table width="100%" border="1" cellspacing="0" cellpadding="5">)");
    document.setDefaultStyleSheet(
        ".quiet { color: #666 } .typed { white-space: pre-wrap; font-style: italic; margin-left: "
        "20px } ul { list-style-type: none } "
        "table { border-collapse: collapse; border-color: #999 } th { text-align: left }");
    document.setDefaultFont(QFont("Sans Serif", 10));
    document.setHtml(page);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setPageSize(QPageSize(QLocale::system().measurementSystem() == QLocale::ImperialUSSystem
                                  ? QPageSize::Letter
                                  : QPageSize::A4));
    pdf.setPageMargins({});
    pdf.setCreator("Morpheme");
    document.print(&pdf);
    return buffer.data().toStdString();
}

} // namespace morpheme
