#pragma once

#include <vector>

#include <loadcast/numeric/instruction_set.hpp>

#include "common/samples.hpp"

namespace test {

/// Those that this processor runs.
inline std::vector<lc::InstructionSet> instruction_sets() {
    using enum lc::InstructionSet;
    std::vector sets{avx512, avx2, baseline, plain};
    std::erase_if(sets, [](lc::InstructionSet set) { return !is_available(set); });
    return sets;
}

}  // namespace test
