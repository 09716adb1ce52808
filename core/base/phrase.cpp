#include "core/base/phrase.h"

#include <atomic>

namespace morpheme {
namespace {

std::atomic<Translator> current = nullptr;

} // namespace

void setTranslator(Translator translator) {
    current = translator;
}

std::string fillIn(const char* pattern, std::initializer_list<std::string_view> parts) {
    const Translator translator = current;
    const std::string local = translator ? translator(pattern) : pattern;
    std::string text;
    for (std::size_t i = 0; i < local.size(); ++i) {
        if (const auto part = static_cast<std::size_t>(local[i + 1] - '1');
            local[i] == '%' && part < parts.size()) {
            text += parts.begin()[part];
            ++i;
        } else {
            text += local[i];
        }
    }
    return text;
}

} // namespace morpheme
