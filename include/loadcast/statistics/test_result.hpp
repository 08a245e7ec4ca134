#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>

#include <loadcast/support/range.hpp>

namespace loadcast {

/// A test statistic, and the chance of one so extreme under the null hypothesis.
struct TestResult {
    double statistic = missing<>;
    double p_value = missing<>;
    std::size_t lags = 0;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
