#pragma once

/// @file
/// The exact Gaussian likelihood of an ARIMA process, from the innovations of a Kalman filter.
///
/// With the variance of the shocks at its best value, the log-likelihood of n observations is
///
///     loglik = −n / 2 (log(2π S / n) + 1),      S = G Σ v[t]² / F[t]
///
/// Here v[t] is an innovation (a one-step error), F[t] its variance relative to that of the shocks, and G the geometric
/// mean of the F[t]. Maximising the likelihood is thus the same as minimising the sum of squares S (Ansley, 1979).

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/prepare/detail/interpolate.hpp>
#include <loadcast/sarima/detail/general_filter.hpp>

namespace loadcast::detail {

/// One pass over a series: by `FastFilter` up to the first missing value, and by `GeneralFilter` from there on.
class ArimaPass {
public:
    /// Writes the standardised innovation v / √F of each value of `y`. It writes `absent` for a missing value, and for
    /// one that only starts the differences. With `keep_filter`, `filter()` afterwards gives the filter after the last
    /// value.
    ArimaPass(const Arima& model, std::span<const double> y, std::span<double> innovations, double absent,
              bool keep_filter = false) {
        const std::size_t lost = model.lost();
        const auto first_gap =
            to_size(std::ranges::find_if(y, [](double value) { return std::isnan(value); }) - y.begin());
        const bool general = keep_filter || first_gap < y.size();
        const std::size_t handover = std::max(first_gap, lost);
        const std::vector<double> differences = differenced(model.differencing, y.first(handover));
        std::vector<Quad> values(differences.size());
        for (std::size_t t = 0; t < values.size(); ++t) values[t][0] = differences[t];
        FastFilter fast{{&model, 1}, model.state_size(general)};
        fast.run(values);
        valid_ = fast.valid(0);
        variances_ = fast.variances(0);
        for (std::size_t t = 0; t < handover; ++t) innovations[t] = t < lost ? absent : values[t - lost][0];
        if (valid_ && general) continue_with_gaps(model, fast, y, handover, innovations, absent);
    }

    /// False if the model is not stationary, or so nearly so that the filter broke down.
    [[nodiscard]] bool valid() const noexcept { return valid_; }
    [[nodiscard]] std::size_t observations() const noexcept { return variances_.count(); }

    /// √G, the factor that turns the standardised innovations into residuals whose sum of squares is S.
    [[nodiscard]] double spread() const noexcept { return std::exp(variances_.mean() / 2); }

    [[nodiscard]] const GeneralFilter& filter() const { return filter_.value(); }

private:
    /// Hands over from the fast filter to the general one, and runs that from index `first` to the end.
    void continue_with_gaps(const Arima& model, const FastFilter& fast, std::span<const double> y, std::size_t first,
                            std::span<double> innovations, double absent) {
        const auto given = y.subspan(first - model.lost(), model.lost());
        const std::vector<double> past = interpolated({given.begin(), given.end()});
        std::vector<std::size_t> unknown;
        for (std::size_t i = 0; i < given.size(); ++i) {
            if (std::isnan(given[i])) unknown.push_back(i);
        }
        GeneralFilter& filter = filter_.emplace(model, fast, past, unknown);
        // A variance of this size can come only from the prior of a missing starting value. The factor is a judgement.
        constexpr double still_diffuse = 1e-3 * GeneralFilter::diffuse_variance;
        std::size_t unknown_starts = unknown.size();
        for (std::size_t t = first; t < y.size(); ++t) {
            const auto [error, variance] = filter.step(y[t]);
            innovations[t] = absent;
            if (std::isnan(y[t])) continue;
            if (unknown_starts > 0 && variance > still_diffuse) {
                --unknown_starts;  // This value takes the place of a missing starting value, so it is no observation.
                continue;
            }
            innovations[t] = error / std::sqrt(variance);
            variances_.add(variance);
        }
    }

    bool valid_ = false;
    LogMean variances_;
    std::optional<GeneralFilter> filter_;
};

}  // namespace loadcast::detail
