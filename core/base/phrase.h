#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace morpheme {

// Messages for people. The window has them translated, and the command line leaves them in English.

using Translator = std::string (*)(const char* english);

/// Null for none. It may be called from any thread.
void setTranslator(Translator translator);

std::string fillIn(const char* pattern, std::initializer_list<std::string_view> parts);

/// The pattern in the user's language, with %1, %2 and so on replaced by the parts.
template <typename... Parts>
std::string phrase(const char* pattern, const Parts&... parts) {
    return fillIn(pattern, {std::string_view(parts)...});
}

} // namespace morpheme
