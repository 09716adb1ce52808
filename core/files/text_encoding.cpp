#include "core/files/text_encoding.h"

#include "core/base/error.h"

#include <QString>
#include <QStringDecoder>

#include <algorithm>

namespace morpheme {
namespace {

/// Lone surrogates, which no text has.
constexpr int escapedBytes = 0xDC00;

/// Windows-1252 is Latin-1 but for 0x80 to 0x9F. Qt 6.4 has no decoder for it without ICU.
QString fromWindows1252(std::string_view bytes) {
    constexpr std::u16string_view upper = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
    QString text = QString::fromLatin1(bytes.data(), static_cast<qsizetype>(bytes.size()));
    for (QChar& letter : text) {
        if (letter.unicode() >= 0x80 && letter.unicode() < 0xA0) {
            letter = upper[letter.unicode() - 0x80];
        }
    }
    return text;
}

QStringConverter::Encoding encodingOf(std::string_view bytes) {
    if (const auto marked = QStringConverter::encodingForData(QByteArrayView(bytes))) {
        return *marked;
    }
    // Our files open with an ASCII character, so unmarked UTF-16 shows by its zero byte.
    if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
        return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringConverter::Utf8;
}

} // namespace

std::string decodeText(std::string_view bytes, const std::string& file) {
    // A saved world is plain ASCII, and may be too large to copy three times.
    if (std::ranges::all_of(
            bytes, [](char byte) { return (byte >= ' ' && byte <= '~') || byte == '\n'; })) {
        return std::string(bytes);
    }
    const auto encoding = encodingOf(bytes);
    QStringDecoder decoder(encoding, QStringConverter::Flag::Stateless);
    QString text = decoder(QByteArrayView(bytes));
    if (decoder.hasError()) {
        if (encoding != QStringConverter::Utf8 || bytes.starts_with("\xEF\xBB\xBF")) {
            throw InputError({file},
                             phrase("the text is damaged or cut off; save it again as UTF-8"));
        }
        text = fromWindows1252(bytes);
    }
    std::string clean = text.replace("\r\n", "\n").replace(u'\r', u'\n').toStdString();
    const auto control = std::ranges::find_if(
        clean, [](unsigned char byte) { return byte < ' ' && byte != '\n' && byte != '\t'; });
    if (control != clean.end()) {
        throw InputError({file, static_cast<int>(std::count(clean.begin(), control, '\n')) + 1},
                         phrase("control character %1 found; this is not a text file",
                                std::to_string(*control)));
    }
    return clean;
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
