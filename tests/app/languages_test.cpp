#include "tests/app/languages_test.h"

#include "core/ecology/scenario/scenario_file.h"
#include "core/files/disk.h"
#include "core/gait/gait_map.h"
#include "core/grammar/grammar_file.h"
#include "core/lessons/lesson.h"
#include "core/lessons/lesson_file.h"
#include "core/spotlights/settings.h"
#include "core/swimmers/swimmer_file.h"
#include "core/swimmers/way.h"
#include "editors/desk/event_fields.h"
#include "editors/genetics/locus_edits.h"
#include "editors/parameter_form.h"
#include "widgets/text_style.h"

#include <QDirIterator>
#include <QLineEdit>
#include <QMenuBar>
#include <QProcess>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <set>

namespace morpheme {
namespace {

/// A context and an English text.
using Strings = std::set<std::pair<QString, QString>>;

Strings windowStrings(const Scratch& scratch) {
    const QString path = scratch.path("all.ts").c_str();
    QProcess lupdate;
    lupdate.setWorkingDirectory(SOURCE_FOLDER);
    lupdate.start(LUPDATE, {"-I", ".", "app", "editors", "widgets", "-ts", path});
    lupdate.waitForFinished(-1);
    Strings strings;
    QString context;
    for (QXmlStreamReader xml(QByteArray::fromStdString(readFile(path.toStdString())));
         !xml.atEnd(); xml.readNext()) {
        if (xml.isStartElement() && xml.name() == u"name") {
            context = xml.readElementText();
        } else if (xml.isStartElement() && xml.name() == u"source") {
            strings.emplace(context, xml.readElementText());
        }
    }
    return strings;
}

void addPhrases(std::set<std::string>& texts) {
    const QRegularExpression call(R"re(\bphrase\(\s*((?:"[^"]*"\s*)+))re");
    const QRegularExpression gap(R"re("\s*"|^"|"\s*$)re");
    for (const char* folder : {"/app", "/core", "/editors", "/widgets"}) {
        for (QDirIterator files(QString(SOURCE_FOLDER) + folder, {"*.cpp", "*.h"}, QDir::Files,
                                QDirIterator::Subdirectories);
             files.hasNext();) {
            for (const auto& match :
                 call.globalMatch(readFile(files.next().toStdString()).c_str())) {
                texts.insert(match.captured(1).remove(gap).toStdString());
            }
        }
    }
}

void addSettings(std::set<std::string>& texts, const Parameters& table) {
    for (const Parameter& parameter : table) {
        texts.insert({labelFor(parameter.key),
                      labelFor(parameter.key.substr(0, parameter.key.find('.'))),
                      std::string(parameter.unit), std::string(parameter.help)});
        if (!parameter.isSwitch()) {
            std::ranges::transform(parameter.choices, std::inserter(texts, texts.end()), labelFor);
        }
    }
}

void addTables(std::set<std::string>& texts) {
    const auto add = [&](auto... words) { (texts.emplace(words), ...); };
    const auto addClauses = [&](const Wordings& wordings) {
        for (const TermWording& wording : wordings) {
            add(wording.clause);
        }
    };
    for (const GeneRow& gene : geneTable) {
        add(gene.label, gene.low, gene.high);
        addClauses(gene.wordings);
    }
    for (const NeedRow& need : needTable) {
        add(need.label);
        addClauses(need.wordings);
    }
    for (const SenseRow& sense : senseTable) {
        add(sense.thing);
        addClauses(sense.wordings);
    }
    for (const StateRow& state : stateTable) {
        add(state.label, state.because, state.news);
        addClauses(state.wordings());
    }
    for (const TraitRow& trait : traitTable) {
        add(trait.label);
    }
    for (const DeathRow& death : deathTable) {
        add(death.label);
    }
    for (const FoodRow& food : foodTable) {
        add(food.mealLabel);
    }
}

/// What the core holds in English: messages, tables, the rules' words and the shipped scenarios.
Strings coreStrings() {
    std::set<std::string> texts{
        "is",           "and",          "or",           "default",   "key",
        "choice",       "kind",         "kind of file", "mind",      "scenario",
        "side",         "state",        "input",        "parameter", "command or production",
        "creature",     "grammar",      "path",         "swimmer",   "spotlights",
        "model",        "trait",        "lesson",       "Word",      "control",
        "Founder mind", "way of moving"};
    for (const std::string_view name : shippedMindNames) {
        for (const Rule& rule : shippedMind(name).rules) {
            if (!rule.comment.empty()) {
                texts.insert(rule.comment);
            }
        }
    }
    Scenario scenario;
    IncubatorSettings nursery;
    Piece mug;
    Locus linked{.chromosome = 1};
    Region region;
    grammar::GrammarFile bars;
    swimmers::SwimmerFile swimmer;
    spotlights::Settings lights;
    addPhrases(texts);
    addTables(texts);
    for (const Parameters& table : {parametersOf(scenario),
                                    parametersOf(scenario.show),
                                    parametersOf(nursery),
                                    parametersOf(mug),
                                    allEventFields(),
                                    parametersOf(linked),
                                    parametersOf(region),
                                    parametersOf(bars),
                                    parametersOf(swimmer),
                                    parametersOf(lights),
                                    {seedParameter(scenario.seed), markersParameter(scenario)}}) {
        addSettings(texts, table);
    }
    for (const Names names : {Names(inputNames), Names(stateNames), Names(hedgeNames)}) {
        std::ranges::transform(names, std::inserter(texts, texts.end()),
                               [](std::string_view name) { return std::string(name); });
    }
    for (const Names ways :
         {Names(grammar::wayNames), Names(swimmers::wayNames), Names(gaitWayNames)}) {
        std::ranges::transform(ways, std::inserter(texts, texts.end()), labelFor);
    }
    std::ranges::transform(pieceKindNames, std::inserter(texts, texts.end()), labelFor);
    std::ranges::transform(scenario.rules.terms, std::inserter(texts, texts.end()), &Term::name);
    texts.insert(scenario.name);
    for (const std::string& name : shippedNames("scenarios")) {
        texts.insert({shippedScenario(name).name, shippedScenario(name).watch});
    }
    for (const std::string& name : shippedNames("experiments")) {
        const Experiment experiment = loadExperiment(name);
        texts.insert({experiment.name, experiment.question, experiment.prediction});
        std::ranges::transform(experiment.treatments, std::inserter(texts, texts.end()),
                               &Treatment::name);
    }
    for (const Lesson& lesson : shippedLessons()) {
        std::ranges::move(lesson.texts(), std::inserter(texts, texts.end()));
    }
    for (const Model& model : models()) {
        texts.insert({std::string(model.name), std::string(model.clock)});
    }
    texts.insert(Experiment().name);
    texts.erase("");
    Strings strings;
    for (const std::string& text : texts) {
        strings.emplace("Core", text.c_str());
    }
    return strings;
}

QStringList placeholdersOf(const QString& text) {
    QStringList found;
    for (const auto& match : QRegularExpression("%L?\\d").globalMatch(text)) {
        found << match.captured();
    }
    found.sort();
    return found;
}

QStringList missingFrom(const QString& catalogue, const Strings& strings) {
    QTranslator translator;
    QStringList missing;
    const bool loaded = translator.load(":/translations/" + catalogue + ".qm");
    for (const auto& [context, english] : strings) {
        const QString local =
            loaded ? translator.translate(context.toUtf8(), english.toUtf8()) : "";
        if (local.isEmpty() || placeholdersOf(local) != placeholdersOf(english)) {
            missing << english;
            qInfo().noquote() << catalogue << "lacks:" << english;
        }
    }
    return missing;
}

/// Installed first, so it is asked last: only for what no catalogue has.
class LastResort final : public QTranslator {
public:
    bool isEmpty() const override { return false; }

    QString translate(const char* context, const char* english, const char* /*comment*/,
                      int /*count*/) const override {
        if (*context != 'Q' && *english != 0 && QThread::currentThread() == thread()) {
            missed.insert(QString(context) + ": " + english);
        }
        return {};
    }

    mutable std::set<QString> missed;
};

} // namespace

void LanguagesTest::everyStringIsTranslated() {
    const Strings inWindow = windowStrings(*scratch);
    const Strings inCore = coreStrings();
    QVERIFY(inWindow.size() > 300 && inCore.size() > 300);
    QStringList missing;
    for (const QString language : {"de", "es"}) {
        missing << missingFrom("window_" + language, inWindow)
                << missingFrom("core_" + language, inCore);
    }
    QCOMPARE(missing, {});
}

void LanguagesTest::theWindowChangesLanguageAndKeepsItsDesk() {
    LastResort lastResort;
    QCoreApplication::installTranslator(&lastResort);
    open(shippedScenario("default"));
    pause();
    press("Ctrl+,");
    fill("life.sight", "60");
    press("Ctrl+1");
    const std::uint64_t hash = savedHash();
    window->findChild<QAction*>("language:de")->trigger();
    QVERIFY(soon([&] { return window->menuBar()->actions().front()->text() == "&Datei"; }));
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    lastResort.missed.clear();

    window->findChild<QAction*>("theme:dark")->trigger();
    QVERIFY(soon([&] { return isDark(QApplication::palette()); }));
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    fill("word", QString(21, u'+'));
    QVERIFY(label("wordError").contains("zu lang"));
    for (int chart = 0; chart < 13; ++chart) {
        press("Ctrl+PgDown");
    }
    for (const char* keys : {"Ctrl+]", "Ctrl+2", "Ctrl+3", "Ctrl+4", "Ctrl+5", "Ctrl+6", "Ctrl+7",
                             "Ctrl+8", "Ctrl+9", "Ctrl+Shift+L", "Ctrl+,", "Ctrl+1"}) {
        press(keys);
        window->grab();
        QVERIFY2(find<Bench>()->minimumSizeHint().width() <= 1366 &&
                     find<Bench>()->minimumSizeHint().height() <= 645,
                 keys);
    }
    QCOMPARE(QStringList(lastResort.missed.begin(), lastResort.missed.end()).join("\n"), "");
    QCOMPARE(savedHash(), hash);
    find<QLineEdit>("word")->clear();
    press("Ctrl+Z");
    QVERIFY(settled() && frame().scenario->life.sight == 48);

    window->findChild<QAction*>("theme:")->trigger();
    QVERIFY(soon([&] { return !isDark(QApplication::palette()); }));
}

} // namespace morpheme
