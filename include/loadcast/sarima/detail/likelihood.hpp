#pragma once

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

/// One pass of the exact likelihood: by the fast filter up to the first gap, and by the general one from there.
class ArimaPass {
public:
    /// Writes an innovation, scaled to the variance of the shocks, for each of the values `y`; it is `absent` at a gap
    /// and where the value only starts the differences. With `keep_filter`, `filter()` then stands after the last
    /// value.
    ArimaPass(const Arima& model, std::span<const double> y, std::span<double> innovations, double absent,
              bool keep_filter = false) {
        const std::size_t lost = model.lost();
        const auto first_gap =
            to_size(std::ranges::find_if(y, [](double value) { return std::isnan(value); }) - y.begin());
        const bool general = keep_filter || first_gap < y.size();
        const auto covariances = autocovariances(model, model.state_size(general));
        if (!covariances) return;

        const std::size_t handover = std::max(first_gap, lost);
        std::ranges::fill(innovations.first(lost), absent);
        const std::span<double> changes = innovations.subspan(lost, handover - lost);
        set_scaled(changes.data(), 1.0, y.data() + lost, changes.size());
        const Recursion sums{model.differencing};
        for (const auto& [lag, weight] : sums.terms()) add_scaled(changes, -weight, y.subspan(lost - lag));
        FastFilter fast{model, *covariances};
        valid_ = fast.run(changes, variances_);
        if (valid_ && general) continue_with_gaps(model, fast, y, handover, innovations, absent);
    }

    /// False if the model is not stationary.
    [[nodiscard]] bool valid() const noexcept { return valid_; }
    [[nodiscard]] std::size_t observations() const noexcept { return variances_.count(); }

    /// The factor on the innovations that makes their sum of squares carry the whole likelihood (Ansley, 1979).
    [[nodiscard]] double spread() const noexcept { return std::exp(variances_.mean() / 2); }

    [[nodiscard]] const GeneralFilter& filter() const { return filter_.value(); }

private:
    void continue_with_gaps(const Arima& model, const FastFilter& fast, std::span<const double> y, std::size_t first,
                            std::span<double> innovations, double absent) {
        const auto given = y.subspan(first - model.lost(), model.lost());
        const std::vector<double> past = interpolated({given.begin(), given.end()});
        std::vector<std::size_t> unknown;
        for (std::size_t i = 0; i < given.size(); ++i) {
            if (std::isnan(given[i])) unknown.push_back(i);
        }
        GeneralFilter& filter = filter_.emplace(model, fast, past, unknown);
        std::size_t to_learn = unknown.size();
        for (std::size_t t = first; t < y.size(); ++t) {
            const auto [error, variance] = filter.step(y[t]);
            innovations[t] = absent;
            if (std::isnan(y[t])) continue;
            if (to_learn > 0 && variance > 1e-3 * GeneralFilter::vague) {
                --to_learn;  // This value only stands in for a missing starting value.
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
