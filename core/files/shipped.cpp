#include "core/files/shipped.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/files/disk.h"

namespace morpheme {

std::string shippedFile(const std::string& name, const std::string& folder, std::string_view kind) {
    const std::vector<std::string> shipped = shippedNames(folder);
    const std::vector<std::string_view> names(shipped.begin(), shipped.end());
    return ":/" + folder + "/" + shipped[lookUp(name, names, kind)] + ".yaml";
}

std::string locateShipped(const std::string& nameOrPath, const std::string& folder,
                          std::string_view kind) {
    if (isFile(nameOrPath) || nameOrPath.find_first_of("/.") != std::string::npos) {
        return nameOrPath;
    }
    return locating({phrase("%1: no such file", nameOrPath)},
                    [&] { return shippedFile(nameOrPath, folder, kind); });
}

} // namespace morpheme
