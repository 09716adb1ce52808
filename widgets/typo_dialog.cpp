#include "widgets/typo_dialog.h"

#include "widgets/error_label.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QSpinBox>

namespace morpheme {

TypoDialog::TypoDialog(FramePtr frame, QWidget* parent)
    : QDialog(parent), frame_(std::move(frame)), field_(named(new QLineEdit, tr("Typo"), "typo")),
      count_(named(new QSpinBox, tr("How many catch it"), "typoCount")), hosts_(plainLabel()),
      error_(new ErrorLabel("typoError")) {
    setWindowTitle(tr("Let a Typo Loose"));
    setAttribute(Qt::WA_DeleteOnClose);
    if (!frame_->speciesNames.empty()) {
        const Word& word = frame_->speciesNames.front();
        field_->setText(textOf(word.substr((word.size() - 1) / 2, 2)));
        field_->selectAll();
    }
    hosts_->setObjectName("typoHosts");
    count_->setRange(1, mostCreatures);
    count_->setValue(Outbreak().count);
    count_->setPrefix("× ");
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    buttons->addButton(tr("Let It Loose"), QDialogButtonBox::AcceptRole);
    setLayout(
        column({plainLabel(tr("A typo is a parasite of one to four letters. It infects words that "
                              "contain it, passes by touch, makes its host hungry, and evolves.")),
                row({{field_, 1}, count_}), hosts_, error_, buttons},
               largeSpace));
    setMinimumWidth(50 * fontMetrics().averageCharWidth());
    connect(buttons, &QDialogButtonBox::accepted, this, &TypoDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &TypoDialog::reject);
    connect(field_, &QLineEdit::textEdited, this, [this] {
        error_->tell({});
        showHosts();
    });
    showHosts();
}

Word TypoDialog::typo() const {
    return parseTypo(field_->text().toStdString(), frame_->scenario->alphabet);
}

int TypoDialog::hostsOf(const Word& typo) const {
    return static_cast<int>(
        std::ranges::count_if(frame_->creatures, [&](const CreatureSnapshot& shown) {
            return canInfect(typo, shown.phenotype->genome.word);
        }));
}

void TypoDialog::showFrame(const FramePtr& frame) {
    frame_ = frame;
    showHosts();
}

void TypoDialog::showHosts() {
    int hosts = 0;
    try {
        hosts = hostsOf(typo());
    } catch (const InputError&) {
        hosts = 0; // the cause is told when it is entered, and not at each key
    }
    hosts_->setText(tr("Words that contain it: %1 of %2").arg(hosts).arg(frame_->creatures.size()));
}

void TypoDialog::accept() {
    Outbreak outbreak{.count = count_->value()};
    if (!error_->attempt([&] { outbreak.text = typo(); })) {
        return;
    }
    if (hostsOf(outbreak.text) == 0) {
        error_->tell(tr("No word on the desk contains “%1”.").arg(textOf(outbreak.text)));
        return;
    }
    emit chosen(outbreak);
    QDialog::accept();
}

} // namespace morpheme
