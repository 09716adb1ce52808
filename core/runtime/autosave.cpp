#include "core/runtime/autosave.h"

#include "core/files/disk.h"
#include "core/files/output.h"
#include "core/history/world_file.h"

#include <QDir>
#include <QSysInfo>
#include <QTemporaryDir>

namespace morpheme {
namespace {

/// Newest first.
QFileInfoList savesIn(const QString& folder) {
    return QDir(folder).entryInfoList({"desk-*.yaml"}, QDir::Files, QDir::Name | QDir::Reversed);
}

/// QLockFile writes a process, a program, a host and a machine's id, one on each line.
QString otherHostOf(const QString& lockPath) {
    QFile lock(lockPath);
    const QByteArrayList lines =
        lock.open(QIODevice::ReadOnly) ? lock.read(4096).split('\n') : QByteArrayList();
    const QString host = QString::fromUtf8(lines.value(2));
    const bool sameMachine =
        lines.value(3).isEmpty() || lines.value(3) == QSysInfo::machineUniqueId();
    return host == QSysInfo::machineHostName() && sameMachine ? QString() : host;
}

} // namespace

Autosave::Autosave(const QString& folder) : folder_(folder), lock_(folder + "/lock") {
    lock_.setStaleLockTime(0); // stale only when its process is gone, however old
}

std::shared_ptr<Autosave> Autosave::create(const QString& root) {
    QDir().mkpath(root);
    QTemporaryDir folder(root + "/XXXXXX");
    auto autosave = folder.isValid() ? std::make_shared<Autosave>(folder.path()) : nullptr;
    if (!autosave || !autosave->lock_.tryLock(0)) {
        throw std::runtime_error(
            phrase("%1: cannot make a folder for autosaves there", root.toStdString()));
    }
    folder.setAutoRemove(false);
    return autosave;
}

std::shared_ptr<Autosave> Autosave::findAbandoned(const QString& root) {
    for (const QFileInfo& entry :
         QDir(root).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        auto autosave = std::make_shared<Autosave>(entry.filePath());
        if (savesIn(entry.filePath()).isEmpty()) {
            continue;
        }
        if (autosave->lock_.tryLock(0)) {
            return autosave;
        }
        autosave->otherHost_ = otherHostOf(entry.filePath() + "/lock");
        if (!autosave->otherHost_.isEmpty()) {
            return autosave;
        }
    }
    return nullptr;
}

void Autosave::write(RunSnapshot snapshot) {
    const std::string text = worldText(std::move(snapshot));
    const std::string path =
        QString("%1/desk-%2.yaml").arg(folder_).arg(++written_, 9, 10, QChar('0')).toStdString();
    readRun(text, path);
    // Someone on another computer may have taken this folder for abandoned.
    if (!QDir(folder_).exists() && QDir().mkpath(folder_)) {
        lock_.unlock();
        lock_.tryLock(0);
    }
    writeFile(path, text);
    for (const QFileInfo& old : savesIn(folder_).mid(2)) {
        QFile::remove(old.filePath());
    }
}

Run Autosave::recover() const {
    std::string fault = phrase("there is no autosave");
    for (const QFileInfo& save : savesIn(folder_)) {
        try {
            const std::string path = save.filePath().toStdString();
            return readRun(readFile(path, sizeLimitFor), path);
        } catch (const InputError& error) {
            fault = error.what();
        }
    }
    throw InputError(fault);
}

void Autosave::discard() {
    lock_.unlock();
    QDir(folder_).removeRecursively();
}

} // namespace morpheme
