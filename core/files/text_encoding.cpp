#include "core/files/text_encoding.h"

#include "core/base/error.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>

namespace morpheme {
namespace {

/// Lone surrogates, which no text has.
constexpr int escapedBytes = 0xDC00;

} // namespace

std::string decodeText(std::string_view bytes, const std::string& file) {
    // A saved world is plain ASCII, and may be too large to copy three times.
    if (std::ranges::all_of(
            bytes, [](char byte) { return (byte >= ' ' && byte <= '~') || byte == '\n'; })) {
        return std::string(bytes);
    }
    QStringDecoder decoder(
        QStringConverter::encodingForData(QByteArrayView(bytes)).value_or(QStringConverter::Utf8),
        QStringConverter::Flag::Stateless);
    QString text = decoder(QByteArrayView(bytes));
    text.replace("\r\n", "\n").replace(u'\r', u'\n');
    const auto isUnfit = [&](QChar letter) {
        return (letter < u' ' && letter != u'\n' && letter != u'\t') ||
               (decoder.hasError() && letter == QChar::ReplacementCharacter);
    };
    const QChar* const unfit = std::find_if(text.cbegin(), text.cend(), isUnfit);
    if (unfit != text.cend() || decoder.hasError()) {
        const Origin origin{file, static_cast<int>(std::count(text.cbegin(), unfit, u'\n')) + 1};
        throw InputError(
            origin,
            decoder.hasError()
                ? phrase("this line is not Unicode text; open the file in the program "
                         "that made it, and save it as UTF-8")
                : phrase("control character %1 found; if this is a text file, save it as UTF-8",
                         std::to_string(unfit->unicode())));
    }
    return text.toStdString();
}

std::string toUtf8(std::u32string_view text) {
    return QString::fromUcs4(text.data(), static_cast<qsizetype>(text.size())).toStdString();
}

std::u32string fromUtf8(std::string_view text) {
    return QString::fromUtf8(QByteArrayView(text)).toStdU32String();
}

QString pathText(std::string_view bytes) {
    QString text = QString::fromUtf8(QByteArrayView(bytes));
    if (text.toStdString() == bytes) {
        return text;
    }
    QString escaped;
    for (const unsigned char byte : bytes) {
        escaped += QChar(byte < 0x80 ? byte : escapedBytes + byte);
    }
    return escaped;
}

std::string pathBytes(const QString& text) {
    std::string bytes;
    qsizetype done = 0;
    for (qsizetype i = 0; i < text.size(); ++i) {
        if ((text[i].unicode() & 0xFF80) == escapedBytes + 0x80 &&
            (i == 0 || !text[i - 1].isHighSurrogate())) {
            bytes += text.sliced(done, i - done).toStdString();
            bytes += static_cast<char>(text[i].cell());
            done = i + 1;
        }
    }
    return bytes + text.sliced(done).toStdString();
}

} // namespace morpheme
