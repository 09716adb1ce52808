#pragma once

#include <cstdio>
#include <memory>

namespace morpheme {

struct CloseFile {
    void operator()(std::FILE* file) const { std::fclose(file); }
};

using CFile = std::unique_ptr<std::FILE, CloseFile>;

} // namespace morpheme
