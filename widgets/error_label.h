#pragma once

#include <QLabel>

namespace morpheme {

/// Says what is wrong, beside a field. It takes no room while there is nothing to say.
class ErrorLabel : public QLabel {
    Q_OBJECT

public:
    explicit ErrorLabel(const QString& name = {});

    void tell(const QString& message);
    /// The same for what is no fault, in the colour of other text.
    void remark(const QString& message);
    /// Runs `action`, and shows its InputError, if any. Returns whether there was none.
    bool attempt(const std::function<void()>& action);

protected:
    void changeEvent(QEvent* event) override;

private:
    void tint();

    bool isFault_ = true;
};

} // namespace morpheme
