#pragma once

#include "core/history/story.h"
#include "core/runtime/frame.h"

#include <QElapsedTimer>
#include <QScrollArea>

class QLabel;

namespace morpheme {

class Gauges;

/// The selected creature's reasons, needs, genes, traits and family; with nobody selected, the
/// desk's species.
class Inspector : public QScrollArea {
    Q_OBJECT

public:
    /// Stands for a rule that was not written, where a rule's index is wanted.
    static constexpr int evolvedRule = -2;

    explicit Inspector(QWidget* parent = nullptr);

    void showFrame(const Frame& frame);
    /// Asks for the rule behind what the creature is doing, if there is one.
    void askWhy();

signals:
    /// As in StoryLink.
    void linkFollowed(const QString& target);
    /// 0 for none.
    void speciesPicked(morpheme::SpeciesId species);
    void ruleWanted(int mind, int rule);

private:
    QLabel* linkedLabel(const char* name);
    void showCreature(const Creature& creature, const Frame& frame);
    void showReason(const Creature& creature, const Frame& frame);
    void showNeeds(const Creature& creature, const LifeSettings& settings);
    void showFamily(const Creature& creature, const Frame& frame);
    void showTraits(const Creature& creature, std::span<const Locus> loci);
    void showLetters(const Creature& creature, const Frame& frame);
    void showDesk(const Frame& frame);
    void showEnding(const Frame& frame);
    void pickSpecies(int row);
    QString inked(const QString& text, LetterOrigin origin) const;

    QLabel* title_;
    QLabel* subtitle_;
    QLabel* reason_;
    QLabel* upperHeading_;
    Gauges* upper_;
    QLabel* lowerHeading_;
    Gauges* lower_;
    QLabel* family_;
    QLabel* letters_;
    QLabel* traits_;
    QWidget* details_ = nullptr;
    CreatureId shown_ = 0;
    std::vector<SpeciesId> listed_;
    SpeciesId pickedSpecies_ = 0;
    int run_ = 0;
    /// Of the selected creature, once it is found to be gone.
    std::optional<std::pair<CreatureId, std::optional<Story::Ending>>> ending_;
    std::pair<int, int> rule_{0, -1}; ///< with its mind
    QElapsedTimer sinceShown_;
};

} // namespace morpheme
