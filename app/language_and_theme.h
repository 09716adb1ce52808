#pragma once

#include <QObject>
#include <QPalette>
#include <QTranslator>

#include <array>

class QMenu;

namespace morpheme {

/// The language and the theme: the system's, unless the user has chosen others.
class LanguageAndTheme : public QObject {
    Q_OBJECT

public:
    LanguageAndTheme();
    ~LanguageAndTheme() override;

    void addMenusTo(QMenu* menu);

signals:
    /// Widgets made before this have the old text and colours.
    void changed();

private:
    void addChoices(QMenu* menu, const QString& key,
                    const QList<std::pair<QString, QString>>& choices);
    void applyLanguage();
    void applyTheme();

    std::array<QTranslator, 3> translators_;
    QPalette system_;
    bool themed_ = false;
};

} // namespace morpheme
