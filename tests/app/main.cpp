#include "tests/app/benches_test.h"
#include "tests/app/classroom_test.h"
#include "tests/app/editors_test.h"
#include "tests/app/experiments_test.h"
#include "tests/app/genetic_charts_test.h"
#include "tests/app/genetics_test.h"
#include "tests/app/keeping_test.h"
#include "tests/app/languages_test.h"
#include "tests/app/manual_test.h"
#include "tests/app/newcomer_test.h"
#include "tests/app/own_letters_test.h"
#include "tests/app/random_work_test.h"
#include "tests/app/showing_test.h"
#include "tests/app/sound_test.h"
#include "tests/app/watching_test.h"
#include "tests/app/window_test.h"

#include <QApplication>

namespace {

template <typename... Suites>
int runSuite(const QByteArray& name, int count, char** arguments) {
    int status = -1;
    const auto tryOne = [&](QObject&& suite) {
        if (suite.metaObject()->className() == "morpheme::" + name + "Test") {
            status = QTest::qExec(&suite, count, arguments);
        }
    };
    (tryOne(Suites()), ...);
    if (status < 0) {
        qCritical("Name a suite first, as in: window_tests Editors -platform offscreen");
    }
    return status;
}

} // namespace

int main(int count, char** arguments) {
    using namespace morpheme;
    const QApplication application(count, arguments);
    QCoreApplication::setAttribute(Qt::AA_Use96Dpi);
    // The suite's name then stands where Qt Test expects the program's.
    return runSuite<BenchesTest, ClassroomTest, EditorsTest, ExperimentsTest, GeneticChartsTest,
                    GeneticsTest, KeepingTest, LanguagesTest, ManualTest, NewcomerTest,
                    OwnLettersTest, RandomWorkTest, ShowingTest, SoundTest, WatchingTest,
                    WindowTest>(count > 1 ? arguments[1] : "", count - 1, arguments + 1);
}
