#pragma once

#include "core/ecology/scenario/scenario_file.h"
#include "tests/support/expect.h"
#include "tests/support/inputs.h"
#include "tests/support/small_world.h"

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace morpheme {

struct Reply {
    int status = -1;
    std::string out;
    std::string errors;
};

/// Runs the real program, with no display, in a folder of its own.
class CommandLine : public testing::Test {
protected:
    Reply call(const QString& arguments, const QString& program = PROGRAM) const {
        return call(QProcess::splitCommand(arguments), program);
    }

    /// In bash, where `morpheme` is the program.
    Reply shell(const QString& script) const {
        return call(QStringList{"-c", "PATH=$(dirname \"$0\"):$PATH; " + script, PROGRAM}, "bash");
    }

    Reply call(const QStringList& arguments, const QString& program) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(QString::fromStdString(scratch.folder()));
        process.start(program, arguments);
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1,
                process.readAllStandardOutput().toStdString(),
                process.readAllStandardError().toStdString()};
    }

    QJsonObject json(const QString& arguments) const {
        const Reply reply = call(arguments + " --json");
        EXPECT_EQ(reply.status, 0) << reply.errors;
        const QJsonDocument document =
            QJsonDocument::fromJson(QByteArray::fromStdString(reply.out));
        EXPECT_TRUE(document.isObject()) << reply.out;
        return document.object();
    }

    std::string hashOfCall(const QString& arguments) const {
        return json(arguments)["hash"].toString().toStdString();
    }

    /// Whether the file is a picture with something on it.
    bool isDrawn(const std::string& name) const {
        const QImage image(QString::fromStdString(scratch.path(name)));
        return !image.isNull() && image != image.mirrored();
    }

    Scratch scratch;
    std::string busy = scratch.write("busy.yaml", scenarioText(busyDesk(2)));
};

} // namespace morpheme
