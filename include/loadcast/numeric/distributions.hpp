#pragma once

#include <unsupported/Eigen/SpecialFunctions>

namespace loadcast::detail {

/// The value that a standard normal variable stays below with probability `p`.
inline double normal_quantile(double p) noexcept {
    return Eigen::numext::ndtri(p);
}

}  // namespace loadcast::detail
