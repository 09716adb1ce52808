#include "core/swimmers/path.h"

#include "core/base/lists.h"
#include "core/base/phrase.h"
#include "core/base/portable_math.h"
#include "core/files/shipped.h"
#include "core/files/yaml_reader.h"
#include <algorithm>
#include <cmath>

namespace morpheme::swimmers {

Path mended(Path path) {
    const auto same = [](const Point3& a, const Point3& b) {
        return portable::hypot(portable::hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]) < 1e-3;
    };
    eraseRepeats(path.points, same);
    if (path.points.size() < 2) {
        throw InputError(phrase("a path needs two different points or more; add one"));
    }
    if (path.points.size() > mostPathPoints) {
        throw InputError(
            phrase("a path has up to %1 points; leave some out", std::to_string(mostPathPoints)));
    }
    return path;
}

Path readPath(const Node& node) {
    if (node.kind() == Node::Kind::Scalar) {
        return readPath(readYaml(
            locating(node.origin(), [&] { return shippedFile(node.text(), "paths", "path"); })));
    }
    checkFormat(node, "path", 1);
    node.allowOnly({"format", "name", "points"});
    Path path;
    if (const auto name = node.find("name")) {
        path.name = name->text();
    }
    const Node points = node.require("points");
    for (const Node& point : points.items()) {
        path.points.push_back(point.numbers<3>(pathRange, "[x, y, z]"));
    }
    return locating(points.origin(), [&] { return mended(path); });
}

Path loadPath(const std::string& nameOrFile) {
    const Node document = readYaml(locateShipped(nameOrFile, "paths", "path"));
    document.entries();
    return readPath(document);
}

void writePath(YamlWriter& out, const Path& path) {
    if (!path.name.empty()) {
        out.key("name").text(path.name);
    }
    out.key("points").list(YamlWriter::Style::Block, [&] {
        for (const Point3& point : path.points) {
            out.numbers(point);
        }
    });
}

std::string pathText(const Path& path) {
    return yamlDocument("path", [&](YamlWriter& out) { writePath(out, path); });
}

constexpr FileKind pathFileKind{
    "path", [](const Node& document) { return hasAnyKey(document, {"points"}); }};

} // namespace morpheme::swimmers
