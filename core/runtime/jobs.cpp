#include "core/runtime/jobs.h"

#include "core/base/error.h"

namespace morpheme {

void Jobs::Context::post(Reply reply) const {
    QMetaObject::invokeMethod(
        jobs_,
        [context = *this, reply = std::move(reply)] {
            if (!context.cancelled()) {
                reply();
            }
        },
        Qt::QueuedConnection);
}

Jobs::~Jobs() {
    cancel();
    pool_.waitForDone();
}

void Jobs::start(std::function<void(const Context&)> work,
                 std::function<void(const QString&)> fail) {
    pool_.start([context = Context(this, round_), work = std::move(work), fail = std::move(fail)] {
        try {
            work(context);
        } catch (const std::exception& error) {
            context.post([fail, cause = QString::fromStdString(causeOf(error))] { fail(cause); });
        }
    });
}

} // namespace morpheme
