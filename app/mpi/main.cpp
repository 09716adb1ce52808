#include "app/cli/command_line.h"
#include "app/cli/sweep.h"
#include "core/base/system.h"
#include "core/files/yaml_reader.h"
#include "core/terrain/chipmunk_handles.h"

#include <future>
#include <mpi.h>
#include <thread>

// Rank 0 reads the experiment, hands out runs one at a time, makes some itself and stores every
// result. So no other rank needs the file or the folder, and a slow node holds up nobody.

namespace morpheme {
namespace {

void send(const std::string& bytes, int rank) {
    MPI_Send(bytes.data(), static_cast<int>(bytes.size()), MPI_CHAR, rank, 0, MPI_COMM_WORLD);
}

struct Message {
    int rank;
    std::string bytes;
};

/// Sleeps between looks: MPI's own wait would spin on a core that a run needs.
Message receive(int from) {
    MPI_Status status;
    for (int arrived = 0;
         MPI_Iprobe(from, 0, MPI_COMM_WORLD, &arrived, &status) == MPI_SUCCESS && arrived == 0;) {
        std::this_thread::sleep_for(std::chrono::microseconds(500));
    }
    int size = 0;
    MPI_Get_count(&status, MPI_CHAR, &size);
    Message message{status.MPI_SOURCE, std::string(size, 0)};
    MPI_Recv(message.bytes.data(), size, MPI_CHAR, message.rank, 0, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    return message;
}

/// Each other rank gets the experiment, the kernel, and then a run's number for each result that it
/// sends back. An empty message dismisses it, and an empty result says that a signal stopped it.
class Leader final : public SweepCommand {
public:
    explicit Leader(int ranks) : ranks_(ranks) {}

    Report run(const CommonOptions& common) override {
        Report report = SweepCommand::run(common);
        if (interrupted_) {
            report.json["interrupted"] = report.failed = true;
        }
        return report;
    }

    /// After help or an error, the others are still waiting or working.
    void dismiss(int status) const {
        if (busy_ > 0) {
            MPI_Abort(MPI_COMM_WORLD, status);
        }
        for (int rank = 1; rank < ranks_ && !started_; ++rank) {
            send({}, rank);
        }
    }

private:
    void work(Sweep& sweep, const SweepPlan& plan, const CommonOptions& common) override {
        const auto handOut = [&](int rank) {
            const auto index = sweep.take();
            send(index ? std::to_string(*index) : "", rank);
            busy_ += index ? 1 : 0;
        };
        started_ = true;
        const std::string text = experimentText(plan.experiment());
        for (int rank = 1; rank < ranks_; ++rank) {
            send(text, rank);
            send(std::string(simdNames[static_cast<std::size_t>(common.simd)]), rank);
            handOut(rank);
        }
        auto own = std::async(std::launch::async, [&] { sweep.work(1, common.simd); });
        try {
            while (busy_ > 0) {
                const Message message = receive(MPI_ANY_SOURCE);
                --busy_;
                if (message.bytes.empty()) {
                    sweep.stop();
                    interrupted_ = true;
                } else {
                    sweep.finish(resultFrom(message.bytes));
                }
                handOut(message.rank);
            }
        } catch (const std::exception&) {
            sweep.stop();
            throw;
        }
        own.get();
    }

    int ranks_;
    int busy_ = 0;
    bool started_ = false;
    bool interrupted_ = false;
};

void follow() {
    catchStopSignals();
    const std::string text = receive(0).bytes;
    if (text.empty()) {
        return;
    }
    const SweepPlan plan(readExperiment(parseStoredYaml(text, "the experiment")));
    const auto simd = static_cast<Simd>(lookUp(receive(0).bytes, simdNames, "kernel"));
    for (std::string index = receive(0).bytes; !index.empty(); index = receive(0).bytes) {
        const auto result = plan.run(static_cast<int>(parseInteger(index)), simd,
                                     [](double /*share*/) { return !isStopRequested(); });
        send(result ? bytesOf(*result) : "", 0);
    }
}

} // namespace
} // namespace morpheme

int main(int count, char** arguments) {
    morpheme::silenceChipmunk();
    int provided = 0;
    int rank = 0;
    int ranks = 0;
    MPI_Init_thread(&count, &arguments, MPI_THREAD_FUNNELED, &provided);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);
    int status = 0;
    if (rank == 0) {
        morpheme::Leader leader(ranks);
        status = morpheme::runAlone(count, arguments,
                                    "Runs an experiment on every MPI rank, with one thread each.",
                                    leader);
        leader.dismiss(status);
    } else {
        morpheme::follow();
    }
    MPI_Finalize();
    return status;
}
