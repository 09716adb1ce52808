#include "widgets/scenario_gallery.h"

#include "core/ecology/arrivals.h"
#include "core/ecology/scenario_file.h"
#include "core/ecology/tick.h"
#include "core/files/disk.h"
#include "widgets/display_names.h"
#include "widgets/layouts.h"
#include "widgets/painting/exported_pictures.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QPushButton>

namespace morpheme {
namespace {

constexpr QSize pictureSize(280, 159);

QImage pictureOf(Scenario scenario, double sharpness) {
    Workers workers;
    World world = foundWorld(std::make_shared<const Scenario>(std::move(scenario)), {workers});
    advance(world, Tick{3} * ticksPerSecond, {workers});
    return deskPicture(frameOf(world), static_cast<int>(3 * pictureSize.width() * sharpness))
        .scaled(pictureSize * sharpness, Qt::KeepAspectRatio, Qt::SmoothTransformation);
}

} // namespace

ScenarioGallery::ScenarioGallery(QWidget* parent) : QDialog(parent) {
    constexpr int columns = 4;
    setWindowTitle(tr("Gallery of Desks"));
    setAttribute(Qt::WA_DeleteOnClose);
    std::vector<std::string> names = shippedNames("scenarios");
    std::ranges::stable_sort(names, {}, [](const std::string& name) {
        return std::pair(name != "default", name == "crowd");
    });
    auto* const grid = new QGridLayout;
    grid->setSpacing(2 * largeSpace);
    for (const std::string& name : names) {
        const Scenario scenario = shippedScenario(name);
        auto* const button = named(new QPushButton, translated(scenario.name), name.c_str());
        button->setIconSize(pictureSize);
        button->setFixedSize(pictureSize + QSize(12, 12));
        QWidget* const card =
            panel(column({button,
                          plainLabel(translated(scenario.name), TextStyle::Heading),
                          plainLabel(translated(scenario.watch)),
                          {}}));
        card->setFixedWidth(button->width());
        grid->addWidget(card, grid->count() / columns, grid->count() % columns);
        connect(button, &QPushButton::clicked, this, [this, name] {
            emit chosen(QString::fromStdString(name));
            accept();
        });
        jobs_.start(
            [button, scenario, sharpness = devicePixelRatio()](const Jobs::Context& job) {
                if (!job.cancelled()) {
                    job.post([button, picture = pictureOf(scenario, sharpness)] {
                        button->setIcon(QPixmap::fromImage(picture));
                    });
                }
            },
            [button](const QString& cause) { button->setText(cause); });
    }
    auto* const close = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(close, &QDialogButtonBox::rejected, this, &QDialog::reject);
    setLayout(column({grid, close}, 2 * largeSpace));
}

} // namespace morpheme
