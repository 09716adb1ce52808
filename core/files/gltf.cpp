#include "core/files/gltf.h"

#include "core/base/error.h"
#include "core/base/geometry.h"

#include <Eigen/Geometry>
#include <sstream>
#include <tiny_gltf.h>

namespace morpheme {
namespace {

using Eigen::Vector3f;

constexpr int sides = 10;
constexpr int ringsInCap = 4;

struct Mesh {
    Vector3f origin; ///< on the part, so that it stays with its neighbours between two keys
    std::vector<float> places;
    std::vector<float> normals;
    std::vector<float> colours;
    std::vector<std::uint32_t> triangles;

    void add(const Animation::Capsule& capsule) {
        const Vector3f from(capsule.from.data());
        const Vector3f to(capsule.to.data());
        if (places.empty()) {
            origin = from;
        }
        const Vector3f axis = from == to ? Vector3f::UnitZ() : (to - from).normalized();
        const Vector3f across = axis.unitOrthogonal();
        const auto first = static_cast<std::uint32_t>(places.size() / 3);
        for (int ring = 0; ring < 2 * ringsInCap; ++ring) {
            const bool far = ring >= ringsInCap;
            const float latitude =
                pi / 2 * (static_cast<float>(ring - static_cast<int>(far)) / (ringsInCap - 1) - 1);
            for (int side = 0; side < sides; ++side) {
                const Vec2 round =
                    direction(tau * static_cast<float>(side) / sides) * std::cos(latitude);
                const Vector3f normal =
                    round.x * across + round.y * axis.cross(across) + std::sin(latitude) * axis;
                const Vector3f place = (far ? to : from) - origin + capsule.radius * normal;
                places.insert(places.end(), place.begin(), place.end());
                normals.insert(normals.end(), normal.begin(), normal.end());
                for (const unsigned shift : {16U, 8U, 0U}) {
                    colours.push_back(
                        std::pow(static_cast<float>(capsule.colour >> shift & 255U) / 255, 2.2F));
                }
                if (ring > 0) {
                    const std::uint32_t a = first + ring * sides + side;
                    const std::uint32_t b = first + ring * sides + (side + 1) % sides;
                    triangles.insert(triangles.end(), {a - sides, b - sides, b, a - sides, b, a});
                }
            }
        }
    }
};

class Writer {
public:
    explicit Writer(const Animation& animation) : animation_(animation) {
        model_.asset.version = "2.0";
        model_.asset.generator = "Morpheme";
        model_.buffers.resize(1);
        model_.materials.emplace_back().pbrMetallicRoughness.metallicFactor = 0;
        model_.materials[0].pbrMetallicRoughness.roughnessFactor = 0.5;
        tinygltf::Node& root = model_.nodes.emplace_back();
        root.name = "creature";
        root.rotation = {-std::sqrt(0.5), 0, 0, std::sqrt(0.5)}; // glTF has Y up
        model_.scenes.emplace_back().nodes = {0};
        model_.defaultScene = 0;
        model_.animations.emplace_back().name = "trial";
        std::vector<float> times(animation.shots.size());
        for (std::size_t i = 0; i < times.size(); ++i) {
            times[i] = static_cast<float>(i) * animation.shotSeconds;
        }
        times_ = store(times, TINYGLTF_TYPE_SCALAR);
    }

    void addPart(int part, const Mesh& mesh) {
        tinygltf::Primitive primitive;
        primitive.attributes = {
            {"POSITION", store(mesh.places, TINYGLTF_TYPE_VEC3, TINYGLTF_TARGET_ARRAY_BUFFER)},
            {"NORMAL", store(mesh.normals, TINYGLTF_TYPE_VEC3, TINYGLTF_TARGET_ARRAY_BUFFER)},
            {"COLOR_0", store(mesh.colours, TINYGLTF_TYPE_VEC3, TINYGLTF_TARGET_ARRAY_BUFFER)}};
        primitive.indices =
            store(mesh.triangles, TINYGLTF_TYPE_SCALAR, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER);
        primitive.material = 0;
        primitive.mode = TINYGLTF_MODE_TRIANGLES;

        std::vector<float> turns;
        std::vector<float> places;
        Eigen::Quaternionf last = Eigen::Quaternionf::Identity();
        for (const Animation::Shot& shot : animation_.shots) {
            Eigen::Quaternionf turn(shot.parts[part].turn.data());
            turn.coeffs() *=
                turn.dot(last) < 0 ? -1 : 1; // some importers do not take the short way
            last = turn.normalized();
            const Vector3f place = last * mesh.origin + Vector3f(shot.parts[part].place.data());
            turns.insert(turns.end(), last.coeffs().begin(), last.coeffs().end());
            places.insert(places.end(), place.begin(), place.end());
        }
        const int index = static_cast<int>(model_.nodes.size());
        model_.nodes[0].children.push_back(index);
        tinygltf::Node& node = model_.nodes.emplace_back();
        node.name = "part " + std::to_string(part);
        node.mesh = static_cast<int>(model_.meshes.size());
        node.rotation.assign(turns.begin(), turns.begin() + 4);
        node.translation.assign(places.begin(), places.begin() + 3);
        model_.meshes.emplace_back().primitives = {primitive};
        animate(index, "rotation", store(turns, TINYGLTF_TYPE_VEC4));
        animate(index, "translation", store(places, TINYGLTF_TYPE_VEC3));
    }

    std::string finish(bool binary) {
        std::ostringstream out;
        if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&model_, out, false, binary)) {
            throw std::runtime_error("cannot make the glTF file");
        }
        return std::move(out).str();
    }

private:
    /// Returns the accessor.
    template <typename Number>
    int store(const std::vector<Number>& numbers, int type, int target = 0) {
        std::vector<unsigned char>& data = model_.buffers[0].data;
        tinygltf::Accessor& accessor = model_.accessors.emplace_back();
        accessor.bufferView = static_cast<int>(model_.bufferViews.size());
        tinygltf::BufferView& view = model_.bufferViews.emplace_back();
        view.buffer = 0;
        view.byteOffset = data.size();
        view.byteLength = numbers.size() * sizeof(Number);
        view.target = target;
        const auto* const bytes = reinterpret_cast<const unsigned char*>(numbers.data());
        data.insert(data.end(), bytes, bytes + view.byteLength);

        const auto width = static_cast<std::size_t>(tinygltf::GetNumComponentsInType(type));
        accessor.type = type;
        accessor.componentType = std::is_integral_v<Number> ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT
                                                            : TINYGLTF_COMPONENT_TYPE_FLOAT;
        accessor.count = numbers.size() / width;
        accessor.minValues.assign(width, INFINITY);
        accessor.maxValues.assign(width, -INFINITY);
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            accessor.minValues[i % width] =
                std::min<double>(accessor.minValues[i % width], numbers[i]);
            accessor.maxValues[i % width] =
                std::max<double>(accessor.maxValues[i % width], numbers[i]);
        }
        return accessor.bufferView;
    }

    void animate(int node, const char* property, int values) {
        tinygltf::Animation& animation = model_.animations[0];
        tinygltf::AnimationChannel& channel = animation.channels.emplace_back();
        channel.sampler = static_cast<int>(animation.samplers.size());
        channel.target_node = node;
        channel.target_path = property;
        tinygltf::AnimationSampler& sampler = animation.samplers.emplace_back();
        sampler.input = times_;
        sampler.output = values;
    }

    const Animation& animation_;
    tinygltf::Model model_;
    int times_ = 0;
};

} // namespace

std::string gltfOf(const Animation& animation, bool binary) {
    if (animation.capsules.empty()) {
        throw InputError(phrase("there is no body to export"));
    }
    std::vector<Mesh> meshes(animation.shots.front().parts.size());
    for (const Animation::Capsule& capsule : animation.capsules) {
        meshes[capsule.part].add(capsule);
    }
    Writer writer(animation);
    for (int part = 0; part < std::ssize(meshes); ++part) {
        writer.addPart(part, meshes[part]);
    }
    return writer.finish(binary);
}

} // namespace morpheme
