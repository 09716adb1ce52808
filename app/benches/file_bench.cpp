#include "app/benches/file_bench.h"

#include "editors/text_fields.h"
#include "widgets/file_dialogs.h"
#include "widgets/questions.h"

#include <QFileInfo>

namespace morpheme {

FileBench::FileBench(DeskDocument& document, TextDocument& draft)
    : document_(document), draft_(draft) {
    setUndoStack(draft.undoStack());
    connect(&draft, &TextDocument::atRisk, this, [this](const Then& then) {
        askToSaveFirst(
            tr("This would replace work on this bench that is not saved. Save it first?"), then);
    });
}

std::function<std::string()> FileBench::contents() const {
    return [text = draft_.text()] { return text; };
}

void FileBench::save(bool askWhere, const Then& then) {
    finishTyping();
    // Taken now: a search may have moved on by the time that a name is chosen.
    const auto write = [this, then, text = draft_.text(), make = contents()](const QString& path) {
        document_.saveFile(path, make, [&draft = draft_, path, text, then] {
            draft.markSaved(path, text);
            if (then) {
                then();
            }
        });
    };
    const QString path = draft_.path();
    if (askWhere || path.isEmpty()) {
        askWhereToSave(
            this, tr("Save"),
            (path.isEmpty() ? draft_.key() : QFileInfo(path).completeBaseName()) + ".yaml", write);
    } else {
        write(path);
    }
}

void FileBench::askToSaveFirst(const QString& question, const Then& then) {
    emit wanted();
    askToSave(this, question, [this, then] { save(false, then); }, then);
}

void FileBench::whenSafeToQuit(const Then& then) {
    if (draft_.isModified() && !draft_.isRemembered()) {
        askToSaveFirst(tr("Another window has changed what this bench will open with, and the work "
                          "here is not saved. Save it first?"),
                       then);
    } else {
        then();
    }
}

void FileBench::replaceWith(const QString& path, const Then& open, const Then& then) {
    draft_.whenSafeToReplace([=, this] {
        try {
            open();
        } catch (const InputError& error) {
            emit refused(error.what());
            return;
        }
        draft_.markOpened(path);
        emit wanted();
        if (then) {
            then();
        }
    });
}

} // namespace morpheme
