#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// The normal value of a weather reading for each hour of the day and each five days of the year.
///
/// It is a mean over the history in which weights fall by e with every five days between the dates, so that a season
/// never seen takes the nearest that was.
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
                    if (other.weight() > 0)
                        nearby.add(other.mean(),
                                   other.weight() * std::exp(-static_cast<double>(std::min(apart, seasons - apart))));
                }
                normals_[season * hours + hour] = nearby.weight() > 0 ? nearby.mean() : overall;
            }
        }
    }

    [[nodiscard]] double normal(const Axis& axis, Slot slot) const noexcept { return normals_[cell(axis, slot)]; }

    Climate() = default;
    void state(auto& io) {
        io(normals_);
        io.require(normals_.size() == seasons * hours);
    }

private:
    static constexpr std::size_t seasons = 73;
    static constexpr std::size_t hours = 24;

    static std::size_t cell(const Axis& axis, Slot slot) noexcept {
        const auto season = static_cast<std::size_t>(year_share(axis.date(slot)) * seasons);
        return season % seasons * hours + static_cast<std::size_t>(axis.time_of_day(slot) / std::chrono::hours{1});
    }

    std::vector<double> normals_;
};

}  // namespace loadcast::detail
