#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace morpheme {

/// A message across the window that blocks nothing. Any of its buttons dismisses it.
class Banner : public QFrame {
    Q_OBJECT

public:
    struct Offer {
        QString label;
        std::function<void()> take;
    };

    explicit Banner(QWidget* parent = nullptr);

    void tell(const QString& message, const std::vector<Offer>& offers = {});
    QString message() const;

private:
    QLabel* message_;
    QHBoxLayout* offers_;
};

} // namespace morpheme
