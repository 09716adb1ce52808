#include "core/experiment/report.h"

#include "core/experiment/html.h"
#include "core/experiment/report_charts.h"

namespace morpheme {
namespace {

constexpr std::size_t mostCurves = 7;
constexpr std::size_t mostNamed = 6;

class Report {
public:
    Report(const SweepPlan& plan, const Summary& summary)
        : plan_(plan), experiment_(plan.experiment()), summary_(summary) {}

    std::string page() const {
        std::string body = tag("h1", escaped(experiment_.name)) +
                           tag("p", escaped(experiment_.question), "question");
        if (!experiment_.prediction.empty()) {
            body += tag("p", tag("b", "Prediction. ") + escaped(experiment_.prediction));
        }
        body += warnings() + "\n";
        for (std::size_t measure = 0; measure < experiment_.measures.size(); ++measure) {
            body += tag("h2", escaped(experiment_.measures[measure].text)) +
                    tag("div", answer(measure), "answer") + table(measure) + figure(measure) + "\n";
        }
        body += tag("h2", "Treatments") + treatments() + tag("h2", "Method") + method();
        return htmlPage(experiment_.name, "en", body);
    }

private:
    std::string nameOf(std::size_t arm) const { return escaped(plan_.arms()[arm].name); }
    std::string keyOf(std::size_t arm) const {
        return "<span style=\"color: " + std::string(armColour(arm)) + "\">●</span> " + nameOf(arm);
    }
    const Summary::Finding& findingOf(std::size_t arm, std::size_t measure) const {
        return summary_.arms[arm].findings[measure];
    }

    std::string warnings() const {
        std::string html;
        const std::string ofAll = " of " + std::to_string(plan_.runCount()) + " runs";
        if (summary_.runs < plan_.runCount()) {
            html += tag("p",
                        "Only " + std::to_string(summary_.runs) + ofAll +
                            " have finished. Start the sweep again for the rest.",
                        "warning");
        }
        if (summary_.extinct > 0) {
            html +=
                tag("p",
                    std::to_string(summary_.extinct) + ofAll +
                        " died out. Their counts are 0, and are marked ×. A figure of the living "
                        "is a mean over the runs that lasted, whose number is beside it.",
                    "warning");
        }
        for (const std::string& remark : plan_.remarks()) {
            html += tag("p", "Note: " + escaped(remark) + ".", "warning");
        }
        if (summary_.failed > 0) {
            std::string list;
            for (const RunResult& failure : summary_.failures) {
                list += tag("li", "Run " + std::to_string(failure.index + 1) + " (" +
                                      nameOf(plan_.armOf(failure.index)) + ", seed " +
                                      std::to_string(plan_.seedOf(failure.index)) +
                                      "): " + escaped(failure.error));
            }
            html += tag("div",
                        std::to_string(summary_.failed) + ofAll + " failed, and have no values." +
                            tag("ul", list),
                        "warning");
        }
        return html;
    }

    std::string answer(std::size_t measure) const {
        std::string text = "The control, " + tag("b", nameOf(0)) + ", ends at " +
                           intervalText(findingOf(0, measure).last.interval()) + ".";
        for (const auto& [effect, words] :
             {std::pair(Effect::Higher, "Higher"),
              {Effect::Lower, "Lower"},
              {Effect::Unclear, "No clear difference"},
              {Effect::Unknown, "Too few runs, or too alike, to tell"}}) {
            std::string names;
            std::size_t count = 0;
            for (std::size_t arm = 1; arm < summary_.arms.size(); ++arm) {
                if (const Interval difference = summary_.adjusted(findingOf(arm, measure));
                    effectOf(difference) == effect && ++count <= mostNamed) {
                    names += (count == 1 ? "" : "; ") + tag("b", nameOf(arm)) + ", " +
                             intervalText(difference, true);
                }
            }
            if (count > 0) {
                text.append("<br>")
                    .append(words)
                    .append(": ")
                    .append(count > mostNamed ? std::to_string(count) + " treatments, listed below"
                                              : names)
                    .append(".");
            }
        }
        return text;
    }

    std::string table(std::size_t measure) const {
        ChartScale values;
        ChartScale differences;
        differences.include(0);
        for (const Summary::Arm& arm : summary_.arms) {
            const Summary::Finding& finding = arm.findings[measure];
            const Interval last = finding.last.interval();
            for (const double end : {last.low, last.mean, last.high}) {
                values.include(end);
            }
            const Interval difference = summary_.adjusted(finding);
            for (const double end : {difference.low, difference.mean, difference.high}) {
                differences.include(end);
            }
            for (const auto& [value, extinct] : finding.dots) {
                values.include(value);
            }
        }
        values.fit(20, stripWidth - 20);
        differences.fit(20, stripWidth - 20);
        std::string rows;
        for (std::size_t arm = 0; arm < summary_.arms.size(); ++arm) {
            const Summary::Finding& finding = findingOf(arm, measure);
            const Interval adjusted = summary_.adjusted(finding);
            const std::string difference = intervalText(adjusted, true);
            rows +=
                tag("tr",
                    tag("td", keyOf(arm), "text") +
                        cells("td", {std::to_string(finding.last.count()),
                                     intervalText(finding.last.interval()),
                                     stripChart(values, finding.last.interval(), finding.dots, arm),
                                     effectOf(adjusted) > Effect::Unclear ? tag("b", difference)
                                                                          : difference,
                                     stripChart(differences, adjusted, {}, arm)})) +
                "\n";
        }
        return tag("div",
                   tag("table",
                       tag("thead",
                           tag("tr", cells("th", {"Treatment", "Runs", "Mean at the end (95%)", "",
                                                  "Against the control (95%, adjusted)", ""}))) +
                           tag("tbody", rows) +
                           tag("tfoot", tag("tr", cells("td", {"", "", "", stripAxis(values), "",
                                                               stripAxis(differences)})))),
                   "wide");
    }

    std::string figure(std::size_t measure) const {
        const std::size_t shown = std::min(mostCurves, summary_.arms.size());
        std::string legend;
        for (std::size_t arm = 0; arm < shown; ++arm) {
            legend += tag("span", keyOf(arm), "key");
        }
        legend +=
            tag("span",
                shown < summary_.arms.size()
                    ? "Means with 95% bands, of the first treatments only; series.csv has them all."
                    : "Means with 95% bands.",
                "quiet");
        return tag("figure", timeChart(summary_, measure, shown, experiment_.model->clock,
                                       escaped(experiment_.measures[measure].text)) +
                                 tag("figcaption", legend));
    }

    std::string treatments() const {
        std::string heading =
            cells("th", {"Treatment", "Runs", "Died out", "As a share (95%)",
                         "After (" + std::string(experiment_.model->clock) + ")", "Failed"});
        for (const std::string& key : plan_.keys()) {
            heading += tag("th", escaped(key));
        }
        std::string rows;
        for (std::size_t i = 0; i < summary_.arms.size(); ++i) {
            const Summary::Arm& arm = summary_.arms[i];
            std::string row =
                tag("td", keyOf(i), "text") +
                cells("td", {std::to_string(arm.runs), std::to_string(arm.extinctions.count()),
                             intervalText(arm.extinctions.share()),
                             intervalText(arm.extinctions.time()), std::to_string(arm.failed)});
            for (const std::string& value : plan_.arms()[i].values) {
                row += tag("td", escaped(value));
            }
            rows += tag("tr", row) + "\n";
        }
        return tag("div", tag("table", tag("thead", tag("tr", heading)) + tag("tbody", rows)),
                   "wide");
    }

    std::string method() const {
        std::string text =
            "Each treatment of the " + std::string(experiment_.model->name) + " ran for " +
            numberText(experiment_.length) + " " + std::string(experiment_.model->clock) +
            " on the same " + std::to_string(experiment_.seeds.size()) + " seeds, in Morpheme " +
            std::string(programVersion()) + ". A small dot is one run, of the first " +
            std::to_string(Summary::mostDots) +
            ". Intervals are made as the manual's page on estimates says, and runs that are all "
            "alike give none. Differences are paired by seed. A difference is in "
            "bold if its interval leaves out 0; "
            "one that is not may still be real, and more seeds would narrow it.";
        if (const std::size_t comparisons = summary_.comparisons(); comparisons > 1) {
            text += " The intervals of the differences are adjusted for making " +
                    std::to_string(comparisons) +
                    " comparisons, by Bonferroni's rule: where there is no effect at all, the "
                    "chance that any of them seems clear is at most one in twenty.";
        } else {
            text += " With no more than one comparison, there is nothing to adjust for.";
        }
        return tag("p", text) +
               tag("details", tag("summary", "The experiment's file") +
                                  tag("pre", escaped(experimentText(experiment_)), "wide"));
    }

    const SweepPlan& plan_;
    const Experiment& experiment_;
    const Summary& summary_;
};

} // namespace

std::string reportOf(const SweepPlan& plan, const Summary& summary) {
    return Report(plan, summary).page();
}

} // namespace morpheme
