// Qt is not built for the thread sanitizer, which therefore misses the locks by which it hands work to a pool or to
// another thread's events. The linker puts these in place of those calls of Qt 6.4, and they tell the sanitizer.
#include <QCoreApplication>
#include <QThreadPool>

#include <functional>

namespace phaselab::test {

void release(const void* key) asm("__tsan_release");
void acquire(const void* key) asm("__tsan_acquire");

using Work = std::function<void()>;
using Slot = QtPrivate::QSlotObjectBase;

void realStart(QThreadPool* pool, Work work, int priority) asm("__real__ZN11QThreadPool5startESt8functionIFvvEEi");
void seenStart(QThreadPool* pool, Work work, int priority) asm("__wrap__ZN11QThreadPool5startESt8functionIFvvEEi");
bool realWait(QThreadPool* pool, int time) asm("__real__ZN11QThreadPool11waitForDoneEi");
bool seenWait(QThreadPool* pool, int time) asm("__wrap__ZN11QThreadPool11waitForDoneEi");
bool realPost(QObject* to, Slot* slot, Qt::ConnectionType type, void* result) asm(
    "__real__ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");
bool seenPost(QObject* to, Slot* slot, Qt::ConnectionType type, void* result) asm(
    "__wrap__ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");

void seenStart(QThreadPool* pool, Work work, int priority) {
    auto* held = new Work(std::move(work));
    release(held);
    const auto run = [held, pool] {
        acquire(held);
        (*held)();
        delete held;
        release(pool);
    };
    realStart(pool, run, priority);
}

bool seenWait(QThreadPool* pool, int time) {
    const bool isDone = realWait(pool, time);
    acquire(pool);
    return isDone;
}

bool seenPost(QObject* to, Slot* slot, Qt::ConnectionType type, void* result) {
    release(to);
    return realPost(to, slot, type, result);
}

namespace {

class PostWatcher : public QObject {
    using QObject::QObject;

    bool eventFilter(QObject* to, QEvent* event) override {
        if (event->type() == QEvent::MetaCall)
            acquire(to);
        return false;
    }
};

void watchPosts() {
    qApp->installEventFilter(new PostWatcher(qApp));
}

} // namespace
} // namespace phaselab::test

using phaselab::test::watchPosts;
Q_COREAPP_STARTUP_FUNCTION(watchPosts)
