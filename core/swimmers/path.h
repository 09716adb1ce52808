#pragma once

#include "core/base/animation.h"
#include "core/files/file_kind.h"
#include "core/files/yaml_writer.h"

namespace morpheme::swimmers {

inline constexpr std::size_t mostPathPoints = 5000;
inline constexpr Range pathRange{-1000, 1000};

/// In body lengths, so that one path suits any swimmer. It has two points or more, and none is
/// where the one before it is.
struct Path {
    std::string name;
    std::vector<Point3> points;

    friend bool operator==(const Path&, const Path&) = default;
};

/// Drops repeated points. Throws an InputError if too few are left, or too many.
Path mended(Path path);

/// A map as in a path file, or the name of a shipped path.
Path readPath(const Node& node);
/// Takes a file or a shipped path's name.
Path loadPath(const std::string& nameOrFile);

/// Into the open map.
void writePath(YamlWriter& out, const Path& path);
std::string pathText(const Path& path);

extern const FileKind pathFileKind;

} // namespace morpheme::swimmers
