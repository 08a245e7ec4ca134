#pragma once

#include <unsupported/Eigen/SpecialFunctions>

#include <loadcast/support/detail/compiler.hpp>

// Both are regularised, so they run from 0 to 1.
namespace loadcast::detail {

LOADCAST_DETAIL_INLINE double upper_incomplete_gamma(double a, double x) noexcept {
    return Eigen::numext::igammac(a, x);
}

LOADCAST_DETAIL_INLINE double incomplete_beta(double a, double b, double x) noexcept {
    return Eigen::numext::betainc(a, b, x);
}

}  // namespace loadcast::detail
