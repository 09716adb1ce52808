#pragma once

#include "editors/genetics/freezer_document.h"
#include "editors/genetics/lesson_document.h"
#include "editors/genetics/replicates_job.h"

namespace morpheme {

/// What the Genetics bench keeps while the window's widgets are made anew.
struct GeneticsDocument {
    GeneticsDocument(DeskDocument& desk, const QString& freezerFolder)
        : replicates(desk.session()), freezer(desk, freezerFolder), lesson(desk) {
        QObject::connect(&replicates.runs(), &BackgroundRuns::failed, &desk, &DeskDocument::failed);
    }

    ReplicatesJob replicates;
    FreezerDocument freezer;
    LessonDocument lesson;
};

} // namespace morpheme
