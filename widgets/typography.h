#pragma once

#include <QLabel>

namespace morpheme {

// The one scale of type and spacing.

inline constexpr int smallSpace = 6;
inline constexpr int largeSpace = 10;

enum class Type : std::uint8_t { Body, Quiet, Heading, Title };

/// Wraps, and never takes its text for markup.
QLabel* plainLabel(const QString& text = {}, Type type = Type::Body);

bool isDark(const QPalette& palette);

/// Says what is wrong, beside a field. It takes no room while there is nothing to say.
class ErrorLabel : public QLabel {
    Q_OBJECT

public:
    explicit ErrorLabel(const QString& name = {});

    void tell(const QString& message);
    /// Runs `action`, and shows its InputError, if any. Returns whether there was none.
    bool attempt(const std::function<void()>& action);

protected:
    void changeEvent(QEvent* event) override;

private:
    void tint();
};

} // namespace morpheme
