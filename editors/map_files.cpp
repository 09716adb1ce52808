#include "editors/map_files.h"

#include "widgets/file_dialogs.h"
#include "widgets/maps/map_pictures.h"
#include "widgets/painting/exported_pictures.h"

namespace morpheme {

void connectMapFiles(MapPanel& panel, const SearchJob& search, DeskDocument& document,
                     const std::function<void(const ChampionMapPtr&)>& saved) {
    QObject::connect(&panel, &MapPanel::exported, &panel, [&](const std::string& file) {
        askWhereToSave(&panel, MapPanel::tr("Export a Champion"),
                       QString::fromStdString(search.map()->kind) + ".yaml",
                       [&document, file](const QString& path) {
                           document.exportFile(path, [file] { return file; });
                       });
    });
    QObject::connect(&panel, &MapPanel::saveAsked, &panel, [&, saved] {
        askWhereToSave(&panel, MapPanel::tr("Save the Map"), "map.yaml",
                       [&document, saved, map = search.map()](const QString& path) {
                           document.saveFile(
                               path, [map] { return mapText(*map); },
                               [saved, map] {
                                   if (saved) {
                                       saved(map);
                                   }
                               });
                       });
    });
    QObject::connect(&panel, &MapPanel::pictureAsked, &panel, [&] {
        askWhereToSave(&panel, MapPanel::tr("Save the Map"), "map.png",
                       [&document, map = search.map()](const QString& path) {
                           document.exportFile(path, [map] { return pngOf(contactSheet(*map)); });
                       });
    });
}

} // namespace morpheme
