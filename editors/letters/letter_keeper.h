#pragma once

#include "editors/design_document.h"

#include <QTimer>

namespace morpheme {

/// Keeps a new character in the library while it is being drawn, undone and redone. It never
/// replaces a drawing there but the one that the work began from.
class LetterKeeper : public QObject {
    Q_OBJECT

public:
    LetterKeeper(DesignDocument& document, QObject* parent);
    ~LetterKeeper() override;

    /// Before each change to a letter by hand.
    void follow(char32_t letter);
    /// Stores what is left to store, and follows the letter no longer.
    void letGo();

signals:
    void stored();
    void failed(const QString& cause);

private:
    struct Drawing {
        char32_t letter = 0;
        Glyph stored; ///< as the work began, or as it was last stored
        Glyph newest;
    };

    void store();

    DesignDocument& document_;
    std::optional<Drawing> drawing_;
    QTimer pause_; ///< so that a drag is written once
};

} // namespace morpheme
