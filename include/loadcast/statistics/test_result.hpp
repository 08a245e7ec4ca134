#pragma once

/// @file
/// The result that every statistical test returns.

#include <loadcast/support/detail/hide_macros.hpp>

#include <cstddef>

#include <loadcast/support/range.hpp>

namespace loadcast {

/// The outcome of a statistical test: its statistic and p-value. A small p-value, such as one under 0.05, is evidence
/// against the test's null hypothesis.
struct TestResult {
    double statistic = missing<>;  ///< The test statistic, or NaN if the data do not define one.
    /// The probability of a statistic at least this extreme if the null hypothesis holds. It is NaN if the statistic
    /// is.
    double p_value = missing<>;
    std::size_t lags = 0;  ///< The number of lags that the test used.
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
