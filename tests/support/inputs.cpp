#include "tests/support/inputs.h"

#include "core/files/output.h"

namespace morpheme {

std::string refusalOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

std::string refusalOf(std::string_view fileText) {
    return refusalOf([&] { parseAnyFile(fileText, "test.yaml"); });
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string all;
    while (times-- > 0) {
        all += text;
    }
    return all;
}

std::string Scratch::write(const std::string& name, std::string_view text) const {
    writeFile(path(name), text);
    return path(name);
}

} // namespace morpheme
