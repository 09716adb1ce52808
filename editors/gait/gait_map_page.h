#pragma once

#include "core/runtime/gait_training_job.h"
#include "core/runtime/search_job.h"
#include "editors/desk_document.h"

#include <QWidget>

namespace morpheme {

class MapPanel;
class WalkerView;

/// A map of one word's different bodies and gaits, with the one that is picked on the move.
class GaitMapPage : public QWidget {
    Q_OBJECT

public:
    explicit GaitMapPage(DeskDocument& desk);

    /// Maps this word with the design's settings, unless that is what is on show.
    void follow(const Word& word);
    void open(const ChampionMap& map);
    /// The one that was picked, or else the best. Null until there is one.
    const Specimen* specimen() const { return specimen_ ? &*specimen_ : nullptr; }
    Medium medium() const;

signals:
    void specimenChanged();

private:
    void start(const std::optional<Specimen>& ancestor);
    void watch(const std::string& file);

    DeskDocument& desk_;
    Word word_;
    /// What the map on show was asked for with.
    std::optional<std::tuple<Word, IncubatorSettings, std::uint64_t, Alphabet>> asked_;
    std::optional<Specimen> specimen_;
    bool picked_ = false;
    SearchJob search_;
    MapPanel* map_;
    WalkerView* view_;
};

} // namespace morpheme
