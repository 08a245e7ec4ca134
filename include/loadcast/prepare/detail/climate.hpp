#pragma once

/// @file
/// Normal weather: the usual value of a covariate for a time of day and a time of year, estimated from its history.
///
/// The method is our own. The year is divided into 73 seasons of five days, and the day into 24 hours.
///
///     normal(s, h) = sum of exp(-d) x / sum of exp(-d)
///
/// Here the sums run over all values x of the history at hour h, and d is the distance in seasons from the season of x
/// to season s, the shorter way round the year. A season that the history lacks thus takes the values of the nearest
/// ones that it has. An hour that the history lacks takes the overall mean.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// A table of the normal values of one covariate.
class Climate {
public:
    template <class T>
    Climate(const Axis& axis, std::span<const T> values) : normals_(seasons * hours) {
        std::vector<Moments> cells(normals_.size());
        for (std::size_t slot = 0; slot < values.size(); ++slot) cells[cell(axis, to_signed(slot))].add(values[slot]);
        const double overall = moments_of(values).mean();
        for (std::size_t hour = 0; hour < hours; ++hour) {
            for (std::size_t season = 0; season < seasons; ++season) {
                Moments nearby;
                for (std::size_t apart = 0; apart < seasons; ++apart) {
                    const Moments& other = cells[(season + apart) % seasons * hours + hour];
                    const auto distance = static_cast<double>(std::min(apart, seasons - apart));
                    if (other.weight() > 0) nearby.add(other.mean(), other.weight() * std::exp(-distance));
                }
                normals_[season * hours + hour] = nearby.weight() > 0 ? nearby.mean() : overall;
            }
        }
    }

    /// The normal value at the local date and hour of a slot.
    [[nodiscard]] double normal(const Axis& axis, Slot slot) const noexcept { return normals_[cell(axis, slot)]; }

    Climate() = default;
    void state(auto& io) {
        io(normals_);
        io.require(normals_.size() == seasons * hours);
    }

private:
    /// Five days to a season is a judgement: it follows the course of the year, and still averages several days.
    static constexpr std::size_t seasons = 73;
    static constexpr std::size_t hours = 24;

    /// The index in `normals_` of a slot's season and hour.
    static std::size_t cell(const Axis& axis, Slot slot) noexcept {
        const auto season = static_cast<std::size_t>(year_share(axis.date(slot)) * seasons);
        return season % seasons * hours + static_cast<std::size_t>(axis.time_of_day(slot) / std::chrono::hours{1});
    }

    std::vector<double> normals_;
};

}  // namespace loadcast::detail
