#pragma once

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

/// What a model expects in the slots from its origin on.
template <std::floating_point T>
class Forecast {
public:
    /// `quantiles` holds a run of `values.size()` numbers for each of the `levels`.
    Forecast(Axis axis, std::vector<T> values, std::vector<double> levels = {}, std::vector<T> quantiles = {},
             std::vector<std::string> notes = {})
        : axis_(std::move(axis)),
          values_(std::move(values)),
          levels_(std::move(levels)),
          quantiles_(std::move(quantiles)),
          notes_(std::move(notes)) {
        detail::require(quantiles_.size() == levels_.size() * size(),
                        "a forecast needs a quantile for each level and slot");
    }

    [[nodiscard]] std::size_t size() const noexcept { return values_.size(); }

    /// Slot 0 is the origin: the first slot not yet observed.
    [[nodiscard]] const Axis& axis() const& noexcept { return axis_; }
    [[nodiscard]] Axis axis() const&& { return axis(); }
    /// The start of the slot at a lead, counted from 0.
    [[nodiscard]] Instant time(std::size_t lead) const noexcept { return axis_.time(detail::to_signed(lead)); }
    [[nodiscard]] std::span<const T> values() const& noexcept { return values_; }

    /// The probabilities of the quantiles that were asked for.
    [[nodiscard]] std::span<const double> levels() const& noexcept { return levels_; }

    /// The quantile at one of the `levels()`, give or take rounding, for each slot.
    [[nodiscard]] std::span<const T> quantile(double level) const& {
        const auto found = std::ranges::min_element(levels_, {}, [&](double own) { return std::abs(own - level); });
        detail::require(found != levels_.end() && std::abs(*found - level) < 1e-12, "the forecast has no quantile at ",
                        level, "; ask predict_quantiles for it");
        return std::span{quantiles_}.subspan(detail::to_size(found - levels_.begin()) * size(), size());
    }

    /// Anything unusual about how the forecast came about.
    [[nodiscard]] const std::vector<std::string>& notes() const& noexcept { return notes_; }

    /// Those of a temporary own what they show, so `for (T value : model.predict(24).values())` is safe.
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto values() const&& { return detail::OwningSpan<T>{values()}; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto levels() const&& { return detail::OwningSpan<double>{levels()}; }
    [[nodiscard]] LOADCAST_DETAIL_ALWAYS_INLINE auto quantile(double level) const&& {
        return detail::OwningSpan<T>{quantile(level)};
    }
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
