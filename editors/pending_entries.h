#pragma once

#include <QMap>
#include <QObject>

namespace morpheme {

/// Text that stands in a field but has not been accepted, being at fault or only half typed. It is
/// saved with the document that the field belongs to.
class PendingEntries : public QObject {
    Q_OBJECT

public:
    using Texts = QMap<QString, QString>; ///< by the name of the field

    const Texts& all() const { return texts_; }
    void keep(const QString& name, const QString& text);
    void drop(const QString& name);
    /// The fields then show these.
    void replace(Texts texts);

signals:
    void changed();
    void replaced();

private:
    Texts texts_;
};

} // namespace morpheme
