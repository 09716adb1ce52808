#pragma once

#include "core/mind/rules.h"
#include "core/runtime/frame.h"

#include <QWidget>

class QCheckBox;
class QLabel;

namespace morpheme {

class Gauges;
class ValueSlider;

/// Sliders for the inputs that the rules use, or a creature's live values; and the degrees that
/// come of them.
class InputPanel : public QWidget {
    Q_OBJECT

public:
    explicit InputPanel(QWidget* parent = nullptr);

    void showRules(const RuleBook& book);
    void showFrame(const Frame& frame);

    const Inputs& inputs() const { return inputs_; }
    /// The live creature's, or else none.
    const Disposition& disposition() const { return disposition_; }

    /// The live creature's own, or else those in view.
    const std::shared_ptr<const RuleBook>& rules() const { return own_ ? own_ : book_; }
    /// These stop following a creature.
    void setInputs(const Inputs& inputs);
    void setInput(Input input, float value);
    void setLive(bool live);

signals:
    void changed(const morpheme::Inputs& inputs);
    /// Live values are wanted, so somebody should be selected.
    void creatureWanted();

private:
    void take(const Inputs& inputs);

    std::shared_ptr<const RuleBook> book_ = std::make_shared<const RuleBook>();
    std::shared_ptr<const RuleBook> own_;
    Inputs inputs_{};
    Disposition disposition_;
    QCheckBox* live_;
    EnumArray<Input, ValueSlider*> sliders_{};
    Gauges* degrees_;
    QLabel* leaning_;
};

} // namespace morpheme
