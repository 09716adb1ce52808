#include "app/benches/model_bench.h"

#include "core/files/disk.h"
#include "core/files/gltf.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include "editors/parameter_form.h"
#include "editors/search_document.h"
#include "editors/text_fields.h"
#include "widgets/animation_player.h"
#include "widgets/display_names.h"
#include "widgets/file_dialogs.h"
#include "widgets/layouts.h"
#include "widgets/menu_button.h"
#include "widgets/painting/animation_scene.h"

#include <QMenu>
#include <QScrollArea>

namespace morpheme {
namespace {

bool hasUnsavedSearch(const TextDocument& draft) {
    const auto* const searching = qobject_cast<const SearchDocument*>(&draft);
    return searching != nullptr && searching->hasUnsavedSearch();
}

} // namespace

ModelBench::ModelBench(DeskDocument& document, TextDocument& draft, const QString& menuTitle)
    : FileBench(document, draft), document_(document), draft_(draft) {
    addMenu(new QMenu(menuTitle, this));
    connect(&draft, &TextDocument::changed, this, [this] {
        stale_ = !isVisible();
        if (!stale_) {
            showDraft();
        }
    });
}

void ModelBench::showEvent(QShowEvent* /*event*/) {
    if (std::exchange(stale_, false)) {
        showDraft();
    }
}

QLayout* ModelBench::addFileActions(const std::string& folder, std::string_view kind) {
    QMenu* const shipped = menu()->addMenu(tr("E&xamples"));
    for (const std::string& name : shippedNames(folder)) {
        shipped->addAction(name.c_str(), this, [=, this] {
            take({kind, readYaml(shippedFile(name, folder, kind))}, {}, {});
        });
    }
    QAction* const read = menu()->addAction(tr("&Open…"), this, [this] {
        askWhatToOpen(this, tr("Open"), [this](const QString& path) { document_.read(path); });
    });
    QAction* const save = menu()->addAction(tr("S&ave…"), this, [this] { FileBench::save(true); });
    return row({menuButton(shipped),
                {},
                buttonFor(read, Qt::ToolButtonTextOnly),
                buttonFor(save, Qt::ToolButtonTextOnly)});
}

bool ModelBench::takes(std::string_view kind) const {
    return draft_.key().toStdString() == kind;
}

void ModelBench::take(const BenchFile& file, const QString& path, const Then& then) {
    replaceWith(path, [this, file] { open(file); }, then);
}

void ModelBench::whenSafeToSearch(const Then& start, const TextDocument::Covers& covers) {
    finishTyping();
    if (hasUnsavedSearch(draft_)) {
        askToSaveFirst(
            tr("A new search replaces the last one, which is not saved. Save its creature first?"),
            start);
    } else {
        draft_.whenSafeToReplace(start, covers);
    }
}

void ModelBench::whenSafeToQuit(const Then& then) {
    if (hasUnsavedSearch(draft_)) {
        askToSaveFirst(tr("Quitting ends this bench's search, and drops its chart and map. "
                          "Save the creature on show first?"),
                       then);
    } else {
        FileBench::whenSafeToQuit(then);
    }
}

void ModelBench::arrange(QLayout* files, QWidget* pages, QWidget* player, QWidget* search) {
    setLayout(row({{column({files, {pages, 1}}), 2}, {column({{player, 5}, {search, 3}}), 3}},
                  largeSpace));
    layout()->setSpacing(2 * largeSpace);
}

void ModelBench::exportAs(const QString& title, const QString& name,
                          const std::function<std::string(const QString&)>& bytes) {
    askWhereToSave(this, title, name, [this, bytes](const QString& path) {
        document_.exportFile(path, [bytes, path] { return bytes(path); });
    });
}

void ModelBench::addAnimationActions(const AnimationPlayer& player) {
    menu()->addAction(tr("Save &GIF…"), QKeySequence("Ctrl+G"), this, [this, &player] {
        if (const AnimationPtr& animation = player.animation()) {
            exportAs(tr("Save GIF"), "creature.gif",
                     [animation](const QString& /*path*/) { return animationGif(*animation); });
        }
    });
    menu()->addAction(tr("Export Animated g&lTF…"), this, [this, &player] {
        if (const AnimationPtr& animation = player.animation()) {
            exportAs(tr("Export glTF"), "creature.glb", [animation](const QString& path) {
                return gltfOf(*animation, !path.endsWith(".gltf", Qt::CaseInsensitive));
            });
        }
    });
    menu()->addAction(player.playAction());
}

QWidget* ModelBench::settingsForm(const Lend& lend) {
    ParameterForm* form = nullptr;
    lend(draft_.text(), [&](const Parameters& table) {
        form = new ParameterForm(
            table, [this, lend](const std::string& key, const std::string& value) {
                draft_.edit(
                    tr("Set %1").arg(translated(labelFor(key))),
                    lend(draft_.text(), [&](const Parameters& own) { setField(own, key, value); }));
            });
    });
    connect(&draft_, &TextDocument::changed, form, [this, form, lend] {
        lend(draft_.text(), [form](const Parameters& table) { form->showValues(table); });
    });
    return scrolling(panel(column({form, {}}, smallSpace)));
}

} // namespace morpheme
