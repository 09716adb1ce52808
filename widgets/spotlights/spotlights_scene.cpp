#include "widgets/spotlights/spotlights_scene.h"

#include "core/base/geometry.h"
#include "widgets/painting/animation_scene.h"

namespace morpheme {
namespace {

using spotlights::Organism;

constexpr float radiusForSize = 0.22F;
constexpr QRgb predatorColour = 0xFF6A4D;

/// A hybrid has the blend of its populations' colours.
QRgb colourOf(const Organism& prey) {
    constexpr std::array<QRgb, spotlights::mostPopulations> colours{0xD8FFE6, 0x2E9BFF, 0xFFD91A,
                                                                    0xE060F0};
    QVector3D sum;
    for (std::size_t i = 0; i < colours.size(); ++i) {
        const QColor colour(colours[i]);
        sum += prey.ancestry[i] * QVector3D(colour.redF(), colour.greenF(), colour.blueF());
    }
    return QColor::fromRgbF(saturate(sum.x()), saturate(sum.y()), saturate(sum.z())).rgb();
}

void addLight(const spotlights::Light& light, QColor colour, Scene3D& scene) {
    const QVector3D apex(light.x, light.y, light.height);
    const QVector3D direction = (QVector3D(light.aimX, light.aimY, 0) - apex).normalized();
    colour.setAlphaF(0.06F + 0.8F * light.intensity / (light.intensity + 4));
    scene.cones.push_back(
        {apex, direction, radians(light.angle), 3 * spotlights::stageEdge, colour});
    scene.capsules.push_back(
        {apex - 1.5F * direction, apex - 0.6F * direction, 0.6F, colour.darker(170).rgb(), false});
}

} // namespace

Scene3D sceneOf(const spotlights::SpotlightsSimulation& simulation) {
    Scene3D scene{.setting = Scene3D::Setting::Stage, .tile = 4};
    addLight(simulation.settings().green, QColor(0x1FB869), scene);
    addLight(simulation.settings().red, QColor(0xE03A28), scene);
    const spotlights::State& state = simulation.state();
    // A crowd is drawn smaller, all alike, or it would be one blot; there a tail would not show.
    const float scale = std::min(
        1.0F, std::cbrt(400 / static_cast<float>(1 + state.prey.size() + state.predators.size())));
    const auto add = [&](const Organism& organism, QRgb colour) {
        const float radius = scale * radiusForSize * organism.size;
        const QVector3D place = vectorOf(organism.place);
        const QVector3D back = -radius * vectorOf(organism.velocity).normalized();
        if (scale < 0.5F) {
            scene.capsules.push_back({place, place + back, radius, colour, false});
            return;
        }
        scene.capsules.push_back({place, place, radius, colour});
        scene.capsules.push_back({place, place + 2.6F * back, 0.35F * radius, colour, false});
    };
    for (const Organism& prey : state.prey) {
        add(prey, colourOf(prey));
    }
    for (const Organism& predator : state.predators) {
        add(predator, predatorColour);
    }
    return scene;
}

Viewpoint stageViewpoint() {
    return {
        .centre = {0, 0, 9.5F}, .span = 15, .yaw = -pi / 2, .pitch = 0.25F, .orthographic = true};
}

std::vector<QVector3D> handlesOf(const spotlights::Settings& settings) {
    std::vector<QVector3D> handles;
    for (const spotlights::Light& light : {settings.green, settings.red}) {
        handles.emplace_back(light.x, light.y, light.height);
        handles.emplace_back(light.aimX, light.aimY, 0);
    }
    return handles;
}

} // namespace morpheme
