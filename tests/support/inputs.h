#pragma once

#include "core/base/error.h"
#include "core/formats/any_file.h"

#include <QTemporaryDir>

namespace morpheme {

/// The message of the InputError that `action` throws, or "accepted".
std::string refusalOf(const std::function<void()>& action);
std::string refusalOf(std::string_view fileText);

template <typename Kind>
Kind parsed(std::string_view text) {
    return std::get<Kind>(parseAnyFile(text, "test.yaml"));
}

std::string repeated(std::string_view text, std::size_t times);

/// A folder that goes with the test.
class Scratch {
public:
    std::string folder() const { return folder_.path().toStdString(); }
    std::string path(const std::string& name) const { return folder() + "/" + name; }

    /// Returns the path.
    std::string write(const std::string& name, std::string_view text) const;

private:
    QTemporaryDir folder_;
};

} // namespace morpheme
