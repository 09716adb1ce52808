#include "widgets/banner.h"

#include "widgets/icons.h"
#include "widgets/painting/qt_conversions.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

namespace morpheme {

Banner::Banner(QWidget* parent) : QFrame(parent), message_(new QLabel), offers_(new QHBoxLayout) {
    QPalette tinted = palette();
    tinted.setColor(QPalette::Window, blend(tinted.color(QPalette::Window), 0xffc83d, 0.35F));
    setPalette(tinted);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);
    message_->setMinimumWidth(1);
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* const close = new QToolButton;
    close->setIcon(iconOf(Symbol::Close));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Dismiss"));
    close->setToolTip(close->accessibleName());
    auto* const layout = new QHBoxLayout(this);
    layout->setContentsMargins(12, 4, 8, 4);
    layout->addWidget(message_, 1);
    layout->addLayout(offers_);
    layout->addWidget(close);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    hide();
}

void Banner::tell(const QString& message, const std::vector<Offer>& offers) {
    while (const std::unique_ptr<QLayoutItem> old{offers_->takeAt(0)}) {
        old->widget()->hide();
        old->widget()->deleteLater();
    }
    for (const Offer& offer : offers) {
        auto* const button = new QPushButton(offer.label);
        offers_->addWidget(button);
        connect(button, &QPushButton::clicked, this, [this, take = offer.take] {
            hide();
            take();
        });
    }
    message_->setText(message);
    show();
}

QString Banner::message() const {
    return message_->text();
}

} // namespace morpheme
