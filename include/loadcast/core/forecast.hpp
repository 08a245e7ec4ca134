#pragma once

/// @file
/// `Forecast`, the result of `predict`: the forecast load with its timestamps, its quantiles and its notes.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <concepts>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/support/detail/owning_span.hpp>
#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast {

/// A forecast of the load: one value for each interval from the forecast origin on, and optionally quantiles.
///
///     const auto forecast = model.predict_quantiles(24h, {0.05, 0.95});
///     forecast.axis().label(0);    // the timestamp of the first interval
///     forecast.values()[0];        // its forecast load
///     forecast.quantile(0.95)[0];  // the load that is exceeded with a probability of 5 %
///
/// The index of an interval is its *lead*: lead 0 is the first interval that the model has not observed. All values are
/// in the unit of the readings. A forecast owns its numbers, so it stays valid when its model is updated or destroyed.
/// The spans that it returns are valid while the forecast lives.
template <std::floating_point T>
class Forecast {
public:
    /// Makes a forecast from its parts. Models do this for you; it is public so that you can wrap numbers of your own.
    ///
    /// `values` starts at slot 0 of `axis`. `quantiles` holds `values.size()` numbers for the first of the `levels`,
    /// then as many for the second, and so on.
    /// @throws Error with `ErrorCode::invalid_argument` if `quantiles` has another size.
    Forecast(Axis axis, std::vector<T> values, std::vector<double> levels = {}, std::vector<T> quantiles = {},
             std::vector<std::string> notes = {})
        : axis_(std::move(axis)),
          values_(std::move(values)),
          levels_(std::move(levels)),
          quantiles_(std::move(quantiles)),
          notes_(std::move(notes)) {
        detail::require(quantiles_.size() == levels_.size() * size(), "a forecast of ", size(), " steps with ",
                        levels_.size(), " levels needs one quantile for each step and level, but got ",
                        quantiles_.size());
    }

    /// The horizon, in steps.
    [[nodiscard]] std::size_t size() const noexcept { return values_.size(); }

    /// The time axis, on which slot 0 is the forecast origin. So `axis().label(lead)` is a value's timestamp as text.
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] Axis axis() const&& { return axis(); }

    /// The start of the interval at a lead, in UTC. It has a meaning only if the axis has timestamps.
    [[nodiscard]] Instant time(std::size_t lead) const noexcept { return axis_.time(detail::to_signed(lead)); }

    /// The point forecast: one value for each lead.
    [[nodiscard]] std::span<const T> values() const& noexcept { return values_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles. Keep the result in an `auto`
    /// variable or loop over it; a plain `std::span` cannot hold the copy.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto values() const&& { return detail::OwningSpan<T>{values()}; }

    /// The probabilities of the quantiles that were asked for, in the order in which they were given.
    [[nodiscard]] std::span<const double> levels() const& noexcept { return levels_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto levels() const&& { return detail::OwningSpan<double>{levels()}; }

    /// The quantile at one of the `levels()`: one value for each lead. The level may be off by rounding, so `1 - 0.95`
    /// finds the level 0.05.
    /// @throws Error with `ErrorCode::invalid_argument` if that level was not asked for.
    [[nodiscard]] std::span<const T> quantile(double level) const& {
        const auto found = std::ranges::min_element(levels_, {}, [&](double own) { return std::abs(own - level); });
        constexpr double tolerance = 1e-12;  // Far above the rounding of a level, and far below any real difference.
        const bool is_there = found != levels_.end() && std::abs(*found - level) < tolerance;
        if (!is_there) {
            detail::fail(ErrorCode::invalid_argument, "the forecast has no quantile at level ", level,
                         levels_.empty() ? "" : ", only at ", detail::join(levels_),
                         "; pass that level to predict_quantiles");
        }
        return std::span{quantiles_}.subspan(detail::to_size(found - levels_.begin()) * size(), size());
    }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto quantile(double level) const&& {
        return detail::OwningSpan<T>{quantile(level)};
    }

    /// Messages about anything unusual in this forecast, such as missing recent readings or missing future weather.
    /// Show them to whoever uses the forecast.
    [[nodiscard]] const std::vector<std::string>& notes() const& noexcept { return notes_; }

    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<std::string> notes() const&& { return notes_; }

private:
    Axis axis_;
    std::vector<T> values_;
    std::vector<double> levels_;
    std::vector<T> quantiles_;
    std::vector<std::string> notes_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
