#include <QCoreApplication>
#include <QThread>
#include <QThreadPool>

#include <mutex>

// Qt as packaged guards its queues with futexes, which the thread sanitizer cannot see. In that
// build the linker sends our hand-overs through here, where a lock that it can see repeats the
// order that Qt keeps. The names are those of Qt 6.4.
namespace morpheme {

// NOLINTBEGIN(misc-use-internal-linkage): the linker knows them by their labels
void realActivate(QObject* sender, const QMetaObject* type, int signal,
                  void** arguments) asm("__real__ZN11QMetaObject8activateEP7QObjectPKS_iPPv");
void activate(QObject* sender, const QMetaObject* type, int signal,
              void** arguments) asm("__wrap__ZN11QMetaObject8activateEP7QObjectPKS_iPPv");
bool realInvoke(QObject* receiver, void* call, Qt::ConnectionType type,
                void* result) asm("__real__"
                                  "ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotOb"
                                  "jectBaseEN2Qt14ConnectionTypeEPv");
bool invoke(QObject* receiver, void* call, Qt::ConnectionType type,
            void* result) asm("__wrap__"
                              "ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObject"
                              "BaseEN2Qt14ConnectionTypeEPv");
void realStart(QThreadPool* pool, std::function<void()> work,
               int priority) asm("__real__ZN11QThreadPool5startESt8functionIFvvEEi");
void start(QThreadPool* pool, std::function<void()> work,
           int priority) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");
bool realWait(QThreadPool* pool, int ms) asm("__real__ZN11QThreadPool11waitForDoneEi");
bool wait(QThreadPool* pool, int ms) asm("__wrap__ZN11QThreadPool11waitForDoneEi");

namespace {

std::mutex handover;

void catchUp() {
    const std::scoped_lock lock(handover);
}

bool beforeEachEvent(void** /*event*/) {
    catchUp();
    return false;
}

// NOLINTNEXTLINE(bugprone-throwing-static-initialization): it must come before any test
[[maybe_unused]] const bool registered =
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEachEvent);

} // namespace

/// Only the simulation thread's signals are queued.
void activate(QObject* sender, const QMetaObject* type, int signal, void** arguments) {
    std::unique_lock lock(handover, std::defer_lock);
    if (QThread::currentThread() != QCoreApplication::instance()->thread()) {
        lock.lock();
    }
    realActivate(sender, type, signal, arguments);
}

bool invoke(QObject* receiver, void* call, Qt::ConnectionType type, void* result) {
    const std::scoped_lock lock(handover);
    return realInvoke(receiver, call, type, result);
}

void start(QThreadPool* pool, std::function<void()> work, int priority) {
    const std::scoped_lock lock(handover);
    realStart(
        pool,
        [work = std::move(work)]() mutable {
            catchUp();
            std::exchange(work, {})();
            catchUp();
        },
        priority);
}

bool wait(QThreadPool* pool, int ms) {
    const bool done = realWait(pool, ms);
    catchUp();
    return done;
}
// NOLINTEND(misc-use-internal-linkage)

} // namespace morpheme
