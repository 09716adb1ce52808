#include "widgets/error_label.h"

#include "core/base/error.h"
#include "widgets/display_names.h"
#include "widgets/text_style.h"

#include <QApplication>
#include <QEvent>

namespace morpheme {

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
    const QColor fault = isDark(QApplication::palette()) ? 0xff9d8a : 0xb3200a;
    tinted.setColor(QPalette::WindowText,
                    isFault_ ? fault : QApplication::palette().color(QPalette::WindowText));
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
    remark(message);
    isFault_ = true;
    tint();
}

void ErrorLabel::remark(const QString& message) {
    setText(message);
    setHidden(message.isEmpty());
    isFault_ = false;
    tint();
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
