#pragma once

/// @file
/// The incomplete gamma and beta functions, from Eigen, on which `distributions.hpp` builds its p-values.
///
/// They have a header of their own so that, under `LOADCAST_COMPILED`, only one file has to read Eigen's.

#include <unsupported/Eigen/SpecialFunctions>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// The regularised upper incomplete gamma function Q(a, x), which falls from 1 to 0 as x grows from 0.
LOADCAST_DETAIL_INLINE double upper_incomplete_gamma(double a, double x) noexcept {
    return Eigen::numext::igammac(a, x);
}

/// The regularised incomplete beta function I(a, b; x), which rises from 0 to 1 as x goes from 0 to 1.
LOADCAST_DETAIL_INLINE double incomplete_beta(double a, double b, double x) noexcept {
    return Eigen::numext::betainc(a, b, x);
}

}  // namespace loadcast::detail
