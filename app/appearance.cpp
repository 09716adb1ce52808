#include "app/appearance.h"

#include "core/base/phrase.h"
#include "widgets/display_names.h"

#include <QActionGroup>
#include <QApplication>
#include <QLibraryInfo>
#include <QMenu>
#include <QSettings>

namespace morpheme {
namespace {

QPalette paletteOf(bool dark) {
    QPalette palette(QColor(dark ? 0x3a3d42 : 0xefefef), QColor(dark ? 0x2b2d31 : 0xefefef));
    const QColor text(dark ? 0xe8e6e3 : 0x000000);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(dark ? 0x80838a : 0xa8a8a8));
    }
    palette.setColor(QPalette::Base, QColor(dark ? 0x1e1f22 : 0xffffff));
    palette.setColor(QPalette::Mid, QColor(dark ? 0x55595f : 0xb8b8b8));
    palette.setColor(QPalette::PlaceholderText, QColor(dark ? 0xa2a5ab : 0x6b6b6b));
    palette.setColor(QPalette::Highlight, QColor(0x308cc6));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(dark ? 0x7cbcff : 0x0a58b8));
    return palette;
}

} // namespace

Appearance::Appearance() : system_(QApplication::palette()), usualFont_(QApplication::font()) {
    system_.setResolveMask(0); // so that it goes on following the system
    applyLanguage();
    applyTheme();
    applyTextSize();
    setTranslator([](const char* english) { return translated(english).toStdString(); });
}

Appearance::~Appearance() {
    setTranslator(nullptr);
    QApplication::setFont(usualFont_);
}

void Appearance::addMenusTo(QMenu* menu) {
    addChoices(
        menu->addMenu(tr("&Language")), "language",
        {{tr("As the System"), ""}, {"English", "en"}, {"Deutsch", "de"}, {"Español", "es"}});
    addChoices(menu->addMenu(tr("&Theme")), "theme",
               {{tr("As the System"), ""}, {tr("Light"), "light"}, {tr("Dark"), "dark"}});
    addChoices(menu->addMenu(tr("Text &Size")), "textSize",
               {{tr("Normal"), ""}, {tr("Large"), "125"}, {tr("Larger"), "150"}});
}

void Appearance::addChoices(QMenu* menu, const QString& key,
                            const QList<std::pair<QString, QString>>& choices) {
    auto* const group = new QActionGroup(menu);
    for (const auto& [label, value] : choices) {
        QAction* const action = group->addAction(menu->addAction(label));
        action->setObjectName(key + ":" + value);
        action->setCheckable(true);
        action->setChecked(QSettings().value(key).toString() == value);
        // Queued, since the menu itself is made anew.
        connect(
            action, &QAction::triggered, this,
            [this, key, chosen = value] {
                QSettings().setValue(key, chosen);
                applyLanguage();
                applyTheme();
                applyTextSize();
                emit changed();
            },
            Qt::QueuedConnection);
    }
}

void Appearance::applyLanguage() {
    const QString chosen = QSettings().value("language").toString();
    const QLocale locale = chosen.isEmpty() ? QLocale::system() : QLocale(chosen);
    QString language = "en";
    for (const QString& wanted : locale.uiLanguages()) {
        if (QStringList{"en", "de", "es"}.contains(wanted.left(2))) {
            language = wanted.left(2);
            break;
        }
    }
    QLocale::setDefault(locale);
    const std::array<QString, 3> catalogues{QLibraryInfo::path(QLibraryInfo::TranslationsPath) +
                                                "/qtbase_",
                                            ":/translations/window_", ":/translations/core_"};
    for (std::size_t i = 0; i < catalogues.size(); ++i) {
        QCoreApplication::removeTranslator(&translators_[i]);
        if (language != "en" && translators_[i].load(catalogues[i] + language + ".qm")) {
            QCoreApplication::installTranslator(&translators_[i]);
        }
    }
}

void Appearance::applyTextSize() {
    QFont font = usualFont_;
    const int perCent = std::clamp(QSettings().value("textSize").toInt(), 100, 200);
    font.setPointSizeF(QFontInfo(font).pointSizeF() * perCent / 100);
    if (std::exchange(enlarged_, perCent > 100) || enlarged_) {
        QApplication::setFont(enlarged_ ? font : usualFont_);
    }
}

void Appearance::applyTheme() {
    const QString theme = QSettings().value("theme").toString();
    if (std::exchange(themed_, !theme.isEmpty()) || themed_) {
        QApplication::setPalette(themed_ ? paletteOf(theme == "dark") : system_);
    }
}

} // namespace morpheme
