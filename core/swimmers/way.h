#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace morpheme::swimmers {

/// Of swimming. The first two have a tail and the next two limbs; the second of each pair surges.
enum class Way : std::uint8_t { Undulates, Darts, Paddles, Rows, Corkscrews };
inline constexpr std::array<std::string_view, 5> wayNames{"undulates", "darts", "paddles", "rows",
                                                          "corkscrews"};

} // namespace morpheme::swimmers
