#pragma once

#include "app/cli/subcommand.h"
#include "core/experiment/sweep.h"

namespace morpheme {

/// `morpheme sweep`. The cluster's program changes only where the runs are made.
class SweepCommand : public Subcommand {
public:
    Options options() override;
    Report run(const CommonOptions& common) override;

protected:
    virtual void work(Sweep& sweep, const SweepPlan& plan, const CommonOptions& common);

private:
    std::string source_;
    std::string out_;
    std::optional<Shard> shard_;
    std::vector<std::string> merged_;
    bool onlyTables_ = false;
};

} // namespace morpheme
