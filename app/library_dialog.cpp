#include "app/library_dialog.h"

#include "core/files/disk.h"
#include "core/files/text_encoding.h"
#include "core/letters/alphabet_file.h"
#include "editors/letters/alphabet_list.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/painting/qt_conversions.h"
#include "widgets/questions.h"

#include <QFileInfo>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>

namespace morpheme {
namespace {

Library::Item itemChosenIn(const QListWidget* list) {
    const QListWidgetItem* const item = list->selectedItems().front();
    return {item->text().toStdString(), pathBytes(item->data(Qt::UserRole).toString())};
}

QString asMenuText(QString text) {
    return text.replace("&", "&&");
}

QPushButton* libraryButton(const QString& text) {
    auto* const button = new QPushButton(text);
    button->setAutoDefault(false);
    return button;
}

} // namespace

LibraryDialog::LibraryDialog(DeskDocument& document, QWidget* window)
    : QDialog(window), document_(document), library_(document.design().library()),
      letters_(named(new QListWidget, tr("Letters"), "libraryLetters")),
      minds_(named(new QListWidget, tr("Minds"), "libraryMinds")),
      creatures_(named(new QListWidget, tr("Creatures"), "libraryCreatures")),
      notice_(new ErrorLabel("libraryError")) {
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("My Library"));
    showAsTiles(*letters_);
    letters_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    const auto useMind = [this] {
        int mind = 0;
        document_.design().edit(DesignPart::Rules, tr("Add a Mind"), [&](Design& design) {
            mind = addLibraryMind(design.scenario, itemChosenIn(minds_));
        });
        emit mindAdded(mind);
    };
    QPushButton* const add = libraryButton(tr("Add a File…"));
    add->setToolTip(tr("An alphabet, rules, or a creature with its letters"));
    QPushButton* const close = libraryButton(tr("Close"));
    setLayout(column(
        {plainLabel(
             tr("What you keep here is offered on every desk. A new character is kept as you "
                "draw it, and is used whenever you type it.")),
         {row({shelfOf(letters_,
                       {tr("Letters"), tr("Use on This Desk"), tr("Keep a Letter"),
                        [this] { emit chosen(std::make_shared<FileContents>(chosenLetters())); },
                        [this](QMenu& menu) { listLetters(menu); }}),
               shelfOf(minds_, {tr("Minds"), tr("Add to This Desk"), tr("Keep a Mind"), useMind,
                                [this](QMenu& menu) { listMinds(menu); }}),
               shelfOf(creatures_,
                       {tr("Creatures"), tr("Release on This Desk"), tr("Keep a Creature"),
                        [this] {
                            emit chosen(std::make_shared<FileContents>(
                                readAnyFile(itemChosenIn(creatures_).path)));
                        },
                        [this](QMenu& menu) { listCreatures(menu); }})}),
          1},
         notice_,
         row({add, {}, close})},
        2 * largeSpace));
    connect(add, &QPushButton::clicked, this, [this] {
        askWhatToOpen(this, tr("Add to My Library"),
                      [this](const QString& path) { addFile(path); });
    });
    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    attempt([] {});
}

QLayout* LibraryDialog::shelfOf(QListWidget* list, const Shelf& shelf) {
    QPushButton* const use = libraryButton(shelf.use);
    QPushButton* const keep = libraryButton(shelf.keep);
    QPushButton* const send = libraryButton(tr("Export…"));
    QPushButton* const remove = libraryButton(tr("Remove"));
    auto* const menu = new QMenu(this);
    keep->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [menu, fill = shelf.listKeepable] {
        menu->clear();
        fill(*menu);
    });
    connect(use, &QPushButton::clicked, this, [this, onUse = shelf.onUse] {
        attempt([&] {
            onUse();
            accept();
        });
    });
    connect(list, &QListWidget::itemDoubleClicked, use, &QPushButton::click, Qt::QueuedConnection);
    connect(send, &QPushButton::clicked, this, [=, this] { attempt([&] { exportFrom(list); }); });
    connect(remove, &QPushButton::clicked, this, [=, this] { removeFrom(list); });
    const auto enable = [=] {
        for (QPushButton* const button : {use, send, remove}) {
            button->setEnabled(!list->selectedItems().empty());
        }
    };
    connect(list, &QListWidget::itemSelectionChanged, use, enable);
    enable();
    return column(
        {plainLabel(shelf.title, TextStyle::Heading), {list, 1}, use, keep, row({send, remove})});
}

void LibraryDialog::listLetters(QMenu& menu) {
    constexpr std::size_t mostListed = 20;
    const Alphabet own = ownLettersOf(document_.design().scenario().alphabet);
    if (own.letters().empty()) {
        menu.addAction(tr("This desk has only the built-in letters"))->setEnabled(false);
        return;
    }
    menu.addAction(tr("All That Are Not Built In"), this, [this, own] { keepLetters(own); });
    for (const char32_t letter : own.letters().substr(0, mostListed)) {
        Alphabet one;
        one.define(letter, own.glyph(letter));
        menu.addAction(tileOf(own.glyph(letter), true), asMenuText(textOf({letter})), this,
                       [this, one] { keepLetters(one); });
    }
}

void LibraryDialog::keepLetters(const Alphabet& letters) {
    attempt([&] {
        if (const Word clashing = library_.add(letters).clashing; !clashing.empty()) {
            askToGoOn(this, tr("Your library has another drawing of: %1").arg(textOf(clashing)),
                      tr("Replace"), [this, letters] { attempt([&] { library_.keep(letters); }); });
        }
    });
}

void LibraryDialog::listMinds(QMenu& menu) {
    const Scenario& scenario = document_.design().scenario();
    for (int mind = 0; const QString& label : mindLabels(scenario)) {
        const std::string name(mind == 0 ? "my-rules" : scenario.mindName(mind));
        menu.addAction(asMenuText(label), this, [this, name, rules = scenario.rulesOf(mind)] {
            attempt([&] { library_.keep(name, rules); });
        });
        ++mind;
    }
}

void LibraryDialog::listCreatures(QMenu& menu) {
    const FramePtr& frame = document_.session().frame();
    if (!frame || !frame->selected) {
        menu.addAction(tr("Click a creature on the desk first"))->setEnabled(false);
        return;
    }
    const Specimen specimen = selectedSpecimen(*frame);
    menu.addAction(asMenuText(tr("The Selected %1").arg(textOf(specimen.genome.word))), this,
                   [this, specimen] { attempt([&] { library_.keep(specimen); }); });
}

void LibraryDialog::addFile(const QString& path) {
    attempt([&] {
        if (const Word clashing = library_.addFile(pathBytes(path)).clashing; !clashing.empty()) {
            notice_->tell(tr("Your library keeps its own drawing of: %1").arg(textOf(clashing)));
        }
    });
}

Alphabet LibraryDialog::chosenLetters() const {
    Alphabet all = library_.letters();
    const auto wanted =
        mappedTo<QList<uint>>(letters_->selectedItems(), [](const QListWidgetItem* item) {
            return item->data(Qt::UserRole).toUInt();
        });
    for (const char32_t letter : Word(all.letters())) {
        if (!wanted.contains(letter)) {
            all.remove(letter);
        }
    }
    return all;
}

void LibraryDialog::exportFrom(const QListWidget* list) {
    const bool ofLetters = list == letters_;
    std::string text =
        ofLetters ? alphabetText(chosenLetters()) : readFile(itemChosenIn(list).path);
    askWhereToSave(
        this, tr("Export from My Library"),
        ofLetters ? "letters.yaml" : QFileInfo(pathText(itemChosenIn(list).path)).fileName(),
        [this, text](const QString& path) { document_.exportFile(path, [text] { return text; }); });
}

void LibraryDialog::removeFrom(const QListWidget* list) {
    const auto names = mappedTo<QStringList>(list->selectedItems(), &QListWidgetItem::text);
    askToGoOn(this, tr("Remove %1 from your library? This cannot be undone.").arg(names.join(", ")),
              tr("Remove"), [this, list] {
                  attempt([&] {
                      list == letters_ ? library_.remove(chosenLetters().letters())
                                       : Library::remove(itemChosenIn(list));
                  });
              });
}

void LibraryDialog::attempt(const std::function<void()>& action) {
    notice_->tell({});
    for (const auto& step : {action, std::function<void()>([this] { showShelves(); })}) {
        try {
            step();
        } catch (const std::exception& error) {
            notice_->tell(sentenceOf(QString::fromStdString(causeOf(error))));
        }
    }
}

void LibraryDialog::showShelves() {
    for (const auto& [list, shelf] : {std::pair(minds_, Library::Shelf::Minds),
                                      std::pair(creatures_, Library::Shelf::Creatures)}) {
        const int chosenRow = list->currentRow();
        list->clear();
        for (const Library::Item& item : library_.items(shelf)) {
            list->addItem(QString::fromStdString(item.name));
            list->item(list->count() - 1)->setData(Qt::UserRole, pathText(item.path));
        }
        list->setCurrentRow(std::clamp(chosenRow, 0, std::max(0, list->count() - 1)));
    }
    letters_->clear();
    const Alphabet letters = library_.letters();
    for (const char32_t letter : letters.letters()) {
        auto* const item =
            new QListWidgetItem(tileOf(letters.glyph(letter), true), textOf({letter}));
        item->setData(Qt::UserRole, uint{letter});
        letters_->addItem(item);
    }
    letters_->setCurrentRow(0);
}

} // namespace morpheme
