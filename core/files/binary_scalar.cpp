#include "core/files/binary_scalar.h"

#include "core/base/archive.h"
#include <QByteArray>
#include <QtEndian>

namespace morpheme {

std::string encoded(const std::string& bytes) {
    return qCompress(reinterpret_cast<const uchar*>(bytes.data()), std::ssize(bytes), 1)
        .toBase64()
        .toStdString();
}

std::string decoded(std::string_view text, std::size_t largest) {
    const auto packed = QByteArray::fromBase64Encoding(
        QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size())),
        QByteArray::AbortOnBase64DecodingErrors);
    requireSound(packed && packed.decoded.size() > 4, "not base64");
    // qUncompress allocates the size that the data claims, and zlib packs at most 1032 to 1.
    const auto size = qFromBigEndian<quint32>(packed.decoded.constData());
    requireSound(size < largest && size / 1100 < packed.decoded.size(), "an impossible size");
    const QByteArray bytes = qUncompress(*packed);
    requireSound(bytes.size() == size, "not compressed data");
    return bytes.toStdString();
}

} // namespace morpheme
