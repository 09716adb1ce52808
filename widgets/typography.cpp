#include "widgets/typography.h"

#include "core/base/error.h"
#include "widgets/labels.h"

#include <QApplication>
#include <QEvent>

namespace morpheme {

QLabel* plainLabel(const QString& text, Type type) {
    auto* const label = new QLabel;
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * (type == Type::Title ? 1.4 : 1));
    font.setBold(type >= Type::Heading);
    label->setFont(font);
    label->setForegroundRole(type == Type::Quiet ? QPalette::PlaceholderText
                                                 : QPalette::WindowText);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

bool isDark(const QPalette& palette) {
    return palette.window().color().lightness() < 128;
}

ErrorLabel::ErrorLabel(const QString& name) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setMinimumWidth(1);
    tint();
    hide();
}

void ErrorLabel::tint() {
    QPalette tinted = palette();
    tinted.setColor(QPalette::WindowText, isDark(QApplication::palette()) ? 0xff9d8a : 0xb3200a);
    if (tinted != palette()) {
        setPalette(tinted);
    }
}

void ErrorLabel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        tint();
    }
    QLabel::changeEvent(event);
}

void ErrorLabel::tell(const QString& message) {
    setText(message);
    setHidden(message.isEmpty());
}

bool ErrorLabel::attempt(const std::function<void()>& action) {
    try {
        action();
        tell({});
        return true;
    } catch (const InputError& error) {
        tell(sentenceOf(error.what()));
        return false;
    }
}

} // namespace morpheme
