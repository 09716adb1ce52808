#include "core/experiment/model.h"

#include "core/experiment/bench_subject.h"
#include "core/experiment/desk_model.h"
#include "core/experiment/incubator_model.h"

namespace morpheme {

const std::vector<Model>& models() {
    static const std::vector<Model> all{deskModel(),    incubatorModel(),  grammarModel(),
                                        swimmerModel(), spotlightsModel(), timeShiftModel()};
    return all;
}

} // namespace morpheme
