#include "app/benches/letters_bench.h"

#include "core/letters/word.h"
#include "editors/letters/alphabet_list.h"
#include "editors/letters/letter_card.h"
#include "editors/letters/letter_keeper.h"
#include "editors/letters/letter_preview.h"
#include "editors/letters/letter_properties.h"
#include "editors/letters/letter_race.h"
#include "editors/letters/truss_panel.h"
#include "widgets/display_names.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/painting/font_tracing.h"
#include "widgets/painting/qt_conversions.h"

#include <QActionGroup>
#include <QLineEdit>
#include <QMenu>
#include <QStyle>

namespace morpheme {
namespace {

LayoutItem evenButton(QAction* action) {
    QToolButton* const made = buttonFor(action, Qt::ToolButtonTextOnly);
    made->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return {made, 1};
}

} // namespace

LettersBench::LettersBench(DesignDocument& document, RaceJob& race)
    : document_(document), addBraces_(new QAction(tr("&Add Braces"), this)),
      keeper_(new LetterKeeper(document, this)), alphabet_(new AlphabetList),
      character_(
          named(new QLineEdit, tr("A character to add to the alphabet; press Enter"), "character")),
      notice_(new ErrorLabel("characterError")), hint_(plainLabel(QString(), TextStyle::Quiet)),
      canvas_(new GlyphCanvas), truss_(new TrussPanel(addBraces_)),
      properties_(new LetterProperties), card_(new LetterCard), preview_(new LetterPreview(card_)) {
    QMenu* const menu = addMenu(new QMenu(tr("&Letter"), this));
    QBoxLayout* const tools = addTools(menu);
    menu->addSeparator();
    QBoxLayout* const actions = addLetterActions(menu);
    menu->addSeparator();
    QBoxLayout* const tracing = addTracing(menu);
    menu->addSeparator();
    QAction* const tryIt = menu->addAction(tr("Tr&y It"), QKeySequence("T"));
    tryIt->setToolTip(
        tr("Race the word in your letters against the same word in the stock letters"));
    auto* const racing = new LetterRace(race, document, tryIt);
    connect(tryIt, &QAction::triggered, this,
            [this, racing] { racing->start([this] { return preview_->typedWord(); }, letter_); });
    character_->setPlaceholderText(tr("New character: Ñ, ね, ♥…"));
    offerSymbols();
    hint_->setMinimumHeight(2 * fontMetrics().lineSpacing());
    hint_->setAlignment(Qt::AlignTop);
    QBoxLayout* const columns = row({{column({plainLabel(tr("Alphabet"), TextStyle::Heading),
                                              character_,
                                              notice_,
                                              {alphabet_, 1},
                                              actions,
                                              tracing}),
                                      4},
                                     {column({tools, hint_, {canvas_, 1}, card_}), 8},
                                     {truss_, 6},
                                     {column({properties_, {preview_, 1}, racing}), 6}},
                                    largeSpace);
    columns->setSpacing(2 * largeSpace);
    setLayout(columns);
    setFocusProxy(canvas_);
    connectParts();
}

QBoxLayout* LettersBench::addTools(QMenu* menu) {
    using enum GlyphCanvas::Tool;
    auto* const group = new QActionGroup(this);
    QBoxLayout* const buttons = row({});
    buttons->setSpacing(0);
    const auto add = [&](GlyphCanvas::Tool tool, Symbol symbol, const QString& name,
                         const char* key, const QString& hint) {
        QAction* const action =
            menu->addAction(iconOf(symbol), name, QKeySequence(key), this, [=, this] {
                canvas_->setTool(tool);
                canvas_->setFocus();
                hint_->setText(hint);
            });
        action->setCheckable(true);
        action->setToolTip(action->iconText() + " (" + key + ")");
        group->addAction(action);
        QToolButton* const button = buttonFor(action, Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        buttons->addWidget(button);
    };
    add(Stroke, Symbol::Stroke, tr("&Stroke"), "S",
        tr("Drag from point to point to draw a stroke, a spring that shows and works as a muscle. "
           "Right-click erases."));
    add(Brace, Symbol::Brace, tr("&Brace"), "B",
        tr("Drag from point to point to draw a brace, a hidden spring that keeps the shape."));
    add(Nudge, Symbol::Nudge, tr("Nud&ge"), "N",
        tr("Drag a point within its circle, or press Space on it and use the arrow keys. "
           "Right-click puts it back."));
    add(Join, Symbol::Join, tr("&Join"), "J",
        tr("Click where two strokes cross, and a point is nudged there to join them."));
    add(Erase, Symbol::Erase, tr("&Erase"), "E", tr("Click a stroke or a brace to erase it."));
    add(Select, Symbol::Select, tr("Se&lect"), "V",
        tr("Click a point to set its mass, or a spring to set its stiffness and damping."));
    add(Pin, Symbol::Pin, tr("&Pin"), "P",
        tr("Click the points that hold the letter under a load."));
    add(Pull, Symbol::Pull, tr("P&ull"), "L",
        tr("Drag from a point to pull on it, and see which springs take the load."));
    group->actions().front()->trigger();
    return buttons;
}

QBoxLayout* LettersBench::addLetterActions(QMenu* menu) {
    const auto change = [&](const QString& name, const char* key,
                            const std::function<void(Glyph&)>& how) {
        return menu->addAction(name, QKeySequence(key), this,
                               [=, this] { reshape(QString(name).remove('&'), how); });
    };
    addBraces_->setShortcut(QKeySequence("Ctrl+B"));
    addBraces_->setToolTip(tr("Make it rigid with the fewest braces"));
    connect(addBraces_, &QAction::triggered, this, [this] {
        reshape(addBraces_->iconText(), [](Glyph& glyph) { glyph = braced(glyph); });
    });
    menu->addAction(addBraces_);
    QAction* const copy = menu->addAction(tr("&Copy"), QKeySequence::Copy, this, [this] {
        copied_ = document_.design().glyph(letter_);
        showDesign();
    });
    paste_ = change(tr("Pas&te"), "Ctrl+V", [this](Glyph& glyph) { glyph = *copied_; });
    QAction* const mirror = change(
        tr("&Mirror"), "Ctrl+M", [](Glyph& glyph) { glyph = mirrored(glyph, Flip::LeftToRight); });
    QAction* const flip = change(tr("&Flip"), "Ctrl+Shift+M",
                                 [](Glyph& glyph) { glyph = mirrored(glyph, Flip::TopToBottom); });
    constexpr float stiffening = 1.25F;
    QAction* const stiffen =
        change(tr("St&iffen"), ".", [](Glyph& glyph) { glyph = stiffened(glyph, stiffening); });
    QAction* const soften =
        change(tr("S&often"), ",", [](Glyph& glyph) { glyph = stiffened(glyph, 1 / stiffening); });
    QAction* const clear =
        change(tr("Cle&ar"), "Ctrl+K", [](Glyph& glyph) { glyph = {glyph.genes}; });
    reset_ = menu->addAction(QString(), QKeySequence("Ctrl+R"), this, [this] {
        notice_->attempt([this] {
            document_.edit(DesignPart::Letters, reset_->iconText(), [this](Design& design) {
                builtInAlphabet().has(letter_)
                    ? design.setGlyph(letter_, builtInAlphabet().glyph(letter_))
                    : design.removeLetter(letter_);
            });
        });
    });
    menu->addAction(tr("&New Character"), QKeySequence("Ctrl+Shift+N"), character_,
                    qOverload<>(&QWidget::setFocus));
    return column({row({evenButton(copy), evenButton(paste_)}),
                   row({evenButton(mirror), evenButton(flip)}),
                   row({evenButton(stiffen), evenButton(soften)}),
                   row({evenButton(clear), evenButton(reset_)})});
}

QBoxLayout* LettersBench::addTracing(QMenu* menu) {
    QAction* const tracing =
        menu->addAction(tr("Trace"), QKeySequence("F"), this, &LettersBench::trace);
    tracing->setToolTip(tr("Replace the drawing with one that is traced from the font"));
    ghost_ = menu->addAction(tr("S&how the Font's Character"), QKeySequence("H"), this,
                             &LettersBench::showGhost);
    ghost_->setCheckable(true);
    ghost_->setChecked(true);
    QMenu* const fonts = menu->addMenu(tr("Font to Trace"));
    fonts->setStyleSheet("QMenu { menu-scrollable: 1; }");
    connect(fonts, &QMenu::aboutToShow, this, [this, fonts] {
        fonts->clear();
        for (const QString& family : QStringList(QString()) + familiesWith(letter_)) {
            QAction* const action =
                fonts->addAction(family.isEmpty() ? tr("Any That Has the Character")
                                                  : QString(family).replace("&", "&&"),
                                 this, [this, family] {
                                     family_ = family;
                                     showGhost();
                                 });
            action->setCheckable(true);
            action->setChecked(family == family_);
        }
    });
    auto* const library = new QAction(tr("Library…"), this);
    connect(library, &QAction::triggered, this, &LettersBench::libraryWanted);
    return row({evenButton(tracing), evenButton(library)});
}

/// No keyboard has them.
void LettersBench::offerSymbols() {
    auto* const symbols = new QMenu(this);
    for (const char32_t symbol : Word(U"♥★♪☀☂☾♣♦→∞")) {
        symbols->addAction(textOf({symbol}), this, [this, symbol] {
            character_->setText(textOf({symbol}));
            addCharacter();
        });
    }
    QAction* const pick = character_->addAction(style()->standardIcon(QStyle::SP_ArrowDown),
                                                QLineEdit::TrailingPosition);
    pick->setText(tr("Pick a symbol"));
    connect(pick, &QAction::triggered, this, [this, symbols] {
        symbols->popup(character_->mapToGlobal(character_->rect().bottomLeft()));
    });
}

void LettersBench::trace() {
    notice_->attempt([this] {
        Workers workers(1);
        const TracedLetter traced = traceLetters({letter_}, family_, workers).front();
        reshape(tr("Trace a Letter"), [&](Glyph& glyph) {
            const Genes genes = glyph.strokes.empty() ? traced.glyph.genes : glyph.genes;
            glyph = traced.glyph;
            glyph.genes = genes;
        });
        notice_->remark(traced.isTooIntricate()
                            ? tr("It is too intricate for twelve points, so this is only rough.")
                            : tr("Traced from the font %1.").arg(traced.family));
    });
}

void LettersBench::showGhost() {
    const auto wanted =
        ghost_->isChecked() ? std::optional(std::pair(letter_, family_)) : std::nullopt;
    if (std::exchange(ghostShown_, wanted) != wanted) {
        canvas_->showGhost(wanted ? ghostOf(letter_, family_) : QPainterPath());
    }
}

void LettersBench::storeDrawing() {
    keeper_->letGo();
}

void LettersBench::connectParts() {
    connect(keeper_, &LetterKeeper::stored, this, [this] {
        if (notice_->isHidden()) {
            notice_->remark(tr("It is kept in your library."));
        }
    });
    connect(keeper_, &LetterKeeper::failed, this,
            [this](const QString& cause) { notice_->tell(sentenceOf(cause)); });
    connect(canvas_, &GlyphCanvas::joined, this, [this](const StrokeCrossing& crossing) {
        notice_->attempt([&] {
            reshape(tr("Join Strokes"), [&](Glyph& glyph) { glyph = joinedAt(glyph, crossing); });
        });
    });
    connect(&document_, &DesignDocument::changed, this, &LettersBench::showDesign);
    connect(alphabet_, &AlphabetList::chosen, this, &LettersBench::choose);
    connect(character_, &QLineEdit::returnPressed, this, &LettersBench::addCharacter);
    connect(canvas_, &GlyphCanvas::drawn, this, [this](int a, int b, SpringKind kind) {
        reshape(kind == SpringKind::Stroke ? tr("Draw a Stroke") : tr("Draw a Brace"),
                [&](Glyph& glyph) { drawSpring(glyph, a, b, kind); });
    });
    connect(canvas_, &GlyphCanvas::erased, this, [this](int a, int b) {
        reshape(tr("Erase a Spring"), [&](Glyph& glyph) { eraseSpring(glyph, a, b); });
    });
    connect(canvas_, &GlyphCanvas::nudged, this, [this](int point, Vec2 nudge, bool continued) {
        reshape(tr("Nudge a Point"), [&](Glyph& glyph) { glyph.nudges[point] = nudge; }, continued);
    });
    connect(canvas_, &GlyphCanvas::selectionChanged, this, [this] {
        properties_->showGlyph(document_.design().glyph(letter_), canvas_->selection());
    });
    connect(canvas_, &GlyphCanvas::pinned, this, [this](int point) {
        truss_->togglePin(point);
        showDesign();
    });
    connect(canvas_, &GlyphCanvas::pulled, this, [this](int point, Vec2 force) {
        truss_->pull(point, force);
        showDesign();
    });
    connect(properties_, &LetterProperties::changed, this,
            [this](const QString& label, const Glyph& changed, bool continued) {
                reshape(label, [&](Glyph& glyph) { glyph = changed; }, continued);
            });
}

void LettersBench::addCharacter() {
    notice_->attempt([this] {
        const char32_t letter = parseLetter(character_->text().toStdString());
        const Alphabet kept = document_.library().letters();
        const bool isTaken =
            kept.has(letter) && document_.design().letters().find(letter) == Word::npos;
        if (isTaken) {
            document_.edit(DesignPart::Letters, tr("Add a Character"),
                           [&](Design& design) { design.setGlyph(letter, kept.glyph(letter)); });
        }
        draw(letter);
        character_->clear();
        notice_->remark(isTaken ? tr("It comes from your library.") : QString());
    });
}

void LettersBench::draw(char32_t letter) {
    if (document_.design().letters().find(letter) == Word::npos) {
        document_.edit(DesignPart::Letters, tr("Add a Character"),
                       [letter](Design& design) { design.setGlyph(letter, {}); });
    }
    choose(letter);
    canvas_->setFocus();
}

QVariantList LettersBench::view() const {
    return {uint{letter_}};
}

void LettersBench::showView(const QVariantList& view) {
    choose(view[0].toUInt());
}

void LettersBench::choose(char32_t letter) {
    keeper_->letGo();
    letter_ = letter;
    notice_->tell({});
    canvas_->select({});
    truss_->forgetLoad();
    showDesign();
}

void LettersBench::reshape(const QString& label, const std::function<void(Glyph&)>& how,
                           bool continued) {
    const auto change = [&](Design& design) {
        Glyph glyph = design.glyph(letter_);
        how(glyph);
        design.setGlyph(letter_, glyph);
    };
    keeper_->follow(letter_);
    document_.edit(DesignPart::Letters, label, change, continued);
}

void LettersBench::showEvent(QShowEvent* /*event*/) {
    showDesign();
}

void LettersBench::hideEvent(QHideEvent* /*event*/) {
    keeper_->letGo();
}

void LettersBench::showDesign() {
    if (!isVisible()) {
        return;
    }
    const Design& design = document_.design();
    if (design.letters().find(letter_) == Word::npos) {
        letter_ = U'A';
    }
    const Glyph glyph = design.glyph(letter_);
    alphabet_->showLetters(design, letter_);
    truss_->showGlyph(glyph);
    canvas_->showGlyph(glyph, truss_->load());
    showGhost();
    properties_->showGlyph(glyph, canvas_->selection());
    preview_->showLetter(design, letter_);
    paste_->setEnabled(copied_.has_value());
    reset_->setText(builtInAlphabet().has(letter_) ? tr("&Reset") : tr("&Remove"));
}

} // namespace morpheme
