#pragma once

#include <QFont>
#include <QObject>
#include <QPalette>
#include <QTranslator>

#include <array>

class QMenu;

namespace morpheme {

/// The language, the theme and the size of text: the system's, unless the user has chosen others.
class Appearance : public QObject {
    Q_OBJECT

public:
    Appearance();
    ~Appearance() override;

    void addMenusTo(QMenu* menu);

signals:
    /// Widgets made before this have the old text and colours.
    void changed();

private:
    void addChoices(QMenu* menu, const QString& key,
                    const QList<std::pair<QString, QString>>& choices);
    void applyLanguage();
    void applyTheme();
    void applyTextSize();

    std::array<QTranslator, 3> translators_;
    QPalette system_;
    QFont usualFont_;
    bool enlarged_ = false;
    bool themed_ = false;
};

} // namespace morpheme
