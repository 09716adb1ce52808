#pragma once

#include "core/runtime/gait_training_job.h"
#include "core/runtime/search_job.h"
#include "editors/desk_document.h"

#include <QWidget>

namespace morpheme {

class MapPanel;
class WalkerView;

/// What the page keeps while the window's widgets are made anew.
struct GaitMapWork {
    Word word;
    /// What the map on show was asked for with.
    std::optional<std::tuple<Word, IncubatorSettings, std::uint64_t, Alphabet>> asked;
    std::string picked; ///< a champion's file
    SearchJob search;
};

/// A map of one word's different bodies and gaits, with the one that is picked on the move.
class GaitMapPage : public QWidget {
    Q_OBJECT

public:
    GaitMapPage(DeskDocument& desk, GaitMapWork& work);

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
    void showChosen();

    DeskDocument& desk_;
    GaitMapWork& work_;
    SearchJob& search_;
    std::optional<Specimen> specimen_;
    MapPanel* map_;
    WalkerView* view_;
};

} // namespace morpheme
