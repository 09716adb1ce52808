#include "editors/desk/piece_form.h"

#include "editors/parameter_form.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"

namespace morpheme {

PieceForm::PieceForm(FurnitureEditor& desk, QWidget* parent)
    : QWidget(parent), desk_(desk), title_(plainLabel({}, TextStyle::Title)),
      remark_(plainLabel(tr("This sheet came from the fax machine, and is no part of the scenario. "
                            "Drag it, turn it or remove it."))) {
    Piece mug;
    form_ = new ParameterForm(parametersOf(mug),
                              [this](const std::string& key, const std::string& value) {
                                  if (auto piece = desk_.selected()) {
                                      setField(parametersOf(*piece), key, value);
                                      desk_.replaceSelected(tr("Change a Thing"), *piece);
                                  }
                              });
    setLayout(column({title_, remark_, form_, {}}, largeSpace));
    connect(&desk, &FurnitureEditor::selectionChanged, this, &PieceForm::showSelection);
}

void PieceForm::showSelection() {
    if (auto piece = desk_.selected()) {
        title_->setText(translated(labelFor(nameOf(piece->thing))));
        remark_->setVisible(desk_.isSheetSelected());
        form_->setVisible(!desk_.isSheetSelected());
        form_->showValues(parametersOf(*piece));
    }
}

} // namespace morpheme
