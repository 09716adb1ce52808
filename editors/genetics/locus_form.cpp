#include "editors/genetics/locus_form.h"

#include "editors/parameter_form.h"
#include "editors/text_fields.h"
#include "widgets/error_label.h"
#include "widgets/icons.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QScrollArea>
#include <QTableWidget>

namespace morpheme {
namespace {

QTableWidget* twoColumns(const QString& name, const char* id, const QStringList& headings) {
    auto* const table = new QTableWidget(0, 2);
    table->setAccessibleName(name);
    table->setObjectName(id);
    table->setHorizontalHeaderLabels(headings);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + smallSpace);
    table->setEditTriggers(table->editTriggers() | QAbstractItemView::SelectedClicked);
    table->setTabKeyNavigation(false);
    return table;
}

void setRows(QTableWidget& table, std::size_t count) {
    constexpr int mostInView = 6;
    table.setRowCount(static_cast<int>(count));
    table.setFixedHeight(table.horizontalHeader()->sizeHint().height() + 4 +
                         std::min(table.rowCount(), mostInView) *
                             table.verticalHeader()->defaultSectionSize());
}

QString localNumber(float value) {
    return QString::fromStdString(numberText(value)).replace(".", QLocale().decimalPoint());
}

float numberIn(const QTableWidgetItem& cell, Range range) {
    return static_cast<float>(
        parseWithin(cell.text().replace(QLocale().decimalPoint(), ".").toStdString(), range));
}

Parameters allLocusFields() {
    static Locus linked{.chromosome = 1};
    return parametersOf(linked);
}

} // namespace

LocusForm::LocusForm(DesignDocument& document)
    : document_(document), add_(new QMenu(tr("&Add a Gene"), this)),
      chooser_(named(new QComboBox, tr("The gene to edit"), "locus")),
      remove_(new QAction(iconOf(Symbol::Close), tr("Remove This Gene"), this)),
      summary_(plainLabel()), name_(named(new QLineEdit, tr("Name of the gene"), "locusName")),
      alleles_(twoColumns(tr("Alleles"), "alleles", {tr("Allele"), tr("Starting frequency")})),
      trait_(named(new QComboBox, tr("The trait that it affects"), "trait")),
      effects_(twoColumns(tr("Effects"), "effects", {tr("Genotype"), tr("Multiplies it by")})),
      place_(new ParameterForm(
          allLocusFields(),
          [this](const std::string& key, const std::string& value) {
              edit(tr("Change a Gene"), [&](Scenario& scenario, std::size_t locus) {
                  setField(parametersOf(scenario.loci[locus]), key, value);
              });
          },
          ParameterForm::Headings::Hidden)),
      notice_(new ErrorLabel("lociError")) {
    addKinds();
    summary_->setObjectName("locusSummary");
    Scenario scenario;
    auto* const markers = new ParameterForm(
        {markersParameter(scenario)}, [this](const std::string& /*key*/, const std::string& value) {
            document_.edit(DesignPart::Desk, tr("Set the Markers"),
                           [&](Design& design) { markersParameter(design.scenario).set(value); });
        });
    details_ = details();
    setLayout(
        column({row({named(menuButton(add_), tr("Add a gene of a ready kind"), "addGene"),
                     {chooser_, 100},
                     {},
                     buttonFor(remove_)},
                    smallSpace),
                notice_,
                {scrolling(panel(column({summary_, details_, markers, {}}, smallSpace))), 1}}));
    layout()->setSpacing(0);
    connectTables();
    connect(chooser_, &QComboBox::activated, this, &LocusForm::showLocus);
    connect(trait_, &QComboBox::activated, this, [this] { showEffects(*shown_); });
    connect(remove_, &QAction::triggered, this,
            [this] { notice_->attempt([this] { edit(tr("Remove a Gene"), removeLocus); }); });
    connect(&document, &DesignDocument::changed, this, [this, markers] {
        Scenario counted{.markers = document_.scenario().markers};
        markers->showValues({markersParameter(counted)});
        showDesign();
    });
    showDesign();
}

void LocusForm::addKinds() {
    const std::array<std::pair<QString, QString>, 6> kinds{
        {{tr("&Neutral"), tr("Two alleles that do nothing, so that only chance moves them")},
         {tr("&Dominant"), tr("A rare allele that lessens hunger, even in one copy")},
         {tr("&Recessive"), tr("An allele that lessens hunger, but only in two copies")},
         {tr("&Heterozygote Advantage"), tr("One of each allele lessens hunger")},
         {tr("Recessive &Lethal"), tr("Two copies kill, and one does no harm")},
         {tr("&Camouflage"),
          tr("Dark or pale ink; the one that matches the wood hides from hunters")}}};
    add_->setToolTipsVisible(true);
    for (const auto& [label, help] : kinds) {
        const auto kind = static_cast<GeneKind>(add_->actions().size());
        add_->addAction(label, this,
                        [this, kind] {
                            const auto add = [kind](Design& design) {
                                addLocus(design.scenario, kind);
                            };
                            if (notice_->attempt([&] {
                                    document_.edit(DesignPart::Desk, tr("Add a Gene"), add);
                                })) {
                                chooser_->setCurrentIndex(chooser_->count() - 1);
                                showLocus();
                                emit added(chooser_->currentText());
                            }
                        })
            ->setToolTip(help);
    }
}

QWidget* LocusForm::details() {
    for (std::size_t i = 0; i < traitNames.size(); ++i) {
        trait_->addItem(labelOf(static_cast<Trait>(i)));
    }
    passWheelOn(trait_);
    auto* const more = new QAction(iconOf(Symbol::Add), tr("Add an Allele"), this);
    auto* const fewer = new QAction(iconOf(Symbol::Close), tr("Remove the Selected Allele"), this);
    connect(more, &QAction::triggered, this,
            [this] { notice_->attempt([this] { edit(tr("Add an Allele"), addAllele); }); });
    connect(fewer, &QAction::triggered, this, [this] {
        const auto allele = static_cast<AlleleId>(
            alleles_->currentRow() < 0 ? alleles_->rowCount() - 1 : alleles_->currentRow());
        notice_->attempt([&] {
            edit(tr("Remove an Allele"), [&](Scenario& scenario, std::size_t locus) {
                removeAllele(scenario, locus, allele);
            });
        });
    });
    whenEntered(name_, [this](const QString& text) {
        return notice_->attempt([&] {
            edit(tr("Rename a Gene"), [&](Scenario& scenario, std::size_t locus) {
                renameLocus(scenario, locus, text.toStdString());
            });
        });
    });
    QWidget* const form =
        panel(column({row({new QLabel(tr("Effect on")), {trait_, 1}}), effects_,
                      row({{alleles_, 1}, column({buttonFor(more), buttonFor(fewer), {}})}),
                      plainLabel(tr("A new starting frequency counts once the desk starts again."),
                                 TextStyle::Quiet),
                      row({new QLabel(tr("Name")), {name_, 1}}), place_}));
    chainTabs(*form);
    return form;
}

void LocusForm::connectTables() {
    connect(alleles_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* cell) {
        const auto allele = static_cast<AlleleId>(cell->row());
        commitCell(*alleles_, *cell, [&](Scenario& scenario, std::size_t locus) {
            cell->column() == 0 ? renameAllele(scenario, locus, allele, cell->text().toStdString())
                                : setFrequency(scenario.loci[locus], allele, numberIn(*cell, {}));
        });
    });
    connect(effects_, &QTableWidget::itemChanged, this, [this](const QTableWidgetItem* cell) {
        const auto trait = static_cast<Trait>(trait_->currentIndex());
        commitCell(*effects_, *cell, [&](Scenario& scenario, std::size_t locus) {
            Locus& own = scenario.loci[locus];
            setFactor(own, genotypesAt(own)[cell->row()], trait,
                      numberIn(*cell, factorRangeOf(trait)));
        });
    });
}

void LocusForm::edit(const QString& label, const Change& change) {
    if (const int locus = chooser_->currentIndex(); locus >= 0) {
        document_.edit(DesignPart::Desk, label,
                       [&](Design& design) { change(design.scenario, locus); });
    }
}

void LocusForm::commitCell(QTableWidget& table, const QTableWidgetItem& cell,
                           const Change& change) {
    const int row = cell.row();
    const int column = cell.column();
    if (notice_->attempt([&] { edit(tr("Change a Gene"), change); })) {
        markAccepted(table, row, column);
    }
    showLocus();
}

void LocusForm::showDesign() {
    const QStringList names = locusLabels(document_.scenario());
    const auto same = names.indexOf(chooser_->currentText());
    offer(*chooser_, names,
          static_cast<int>(same >= 0 ? same
                                     : std::min<qsizetype>(std::max(0, chooser_->currentIndex()),
                                                           names.size() - 1)));
    chooser_->setVisible(!names.isEmpty());
    remove_->setEnabled(!names.isEmpty());
    details_->setVisible(!names.isEmpty());
    showLocus();
}

void LocusForm::showLocus() {
    if (chooser_->currentIndex() < 0) {
        shown_.reset();
        summary_->setText(tr("Beside its word, every creature can carry genes in two copies, one "
                             "from each parent. Add a gene to follow its alleles."));
        return;
    }
    Locus locus = document_.scenario().loci[chooser_->currentIndex()];
    const std::optional<Locus> before = std::exchange(shown_, locus);
    if (!before || before->name != locus.name) {
        name_->setText(QString::fromStdString(locus.name));
        if (!locus.effects.empty()) {
            const TraitFactors& factors = locus.effects.front().factors;
            trait_->setCurrentIndex(static_cast<int>(
                (std::ranges::find_if(factors, [](float factor) { return factor != 1; }) -
                 factors.begin()) %
                factors.size()));
        }
    }
    summary_->setText(summaryOf(locus));
    place_->showValues(parametersOf(locus));
    const QSignalBlocker quiet(alleles_);
    setRows(*alleles_, locus.alleles.size());
    for (int row = 0; const Allele& allele : locus.alleles) {
        showCell(*alleles_, row, 0, QString::fromStdString(allele.name));
        showCell(*alleles_, row++, 1, localNumber(allele.frequency));
    }
    showEffects(locus);
}

void LocusForm::showEffects(const Locus& locus) {
    const QSignalBlocker quiet(effects_);
    const std::vector<AllelePair> genotypes = genotypesAt(locus);
    setRows(*effects_, genotypes.size());
    for (int row = 0; const AllelePair genotype : genotypes) {
        showCell(*effects_, row, 0, genotypeLabel(locus, genotype));
        effects_->item(row, 0)->setFlags(Qt::ItemIsEnabled);
        showCell(
            *effects_, row++, 1,
            localNumber(factorOf(locus, genotype, static_cast<Trait>(trait_->currentIndex()))));
    }
}

QString LocusForm::summaryOf(const Locus& locus) {
    constexpr int mostSentences = 4;
    QStringList sentences;
    for (const GenotypeEffect& effect : locus.effects) {
        const QString genotype = genotypeLabel(locus, effect.alleles);
        for (std::size_t i = 0; i < traitNames.size(); ++i) {
            if (const auto trait = static_cast<Trait>(i);
                trait == Trait::Lifespan && effect.factors[i] == 0) {
                sentences << tr("%1 dies at birth.").arg(genotype);
            } else if (effect.factors[i] != 1) {
                sentences << QString("%1: %2 × %3.")
                                 .arg(genotype, labelOf(trait), localNumber(effect.factors[i]));
            }
        }
    }
    if (sentences.size() > mostSentences) {
        sentences = sentences.first(mostSentences) << "…";
    }
    return sentences.isEmpty() ? tr("Its alleles have no effect.") : sentences.join('\n');
}

} // namespace morpheme
