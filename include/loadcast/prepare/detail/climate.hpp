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
///
/// If the history covers less than half of the year, only its own seasons are computed and stored, and any other season
/// repeats the nearest of them. The formula gives the same, except around the season that is farthest from the history.

#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/support/range.hpp>
#include <loadcast/time/axis.hpp>

namespace loadcast::detail {

/// A table of the normal values of one covariate.
class Climate {
public:
    template <class T>
    Climate(const Axis& axis, std::span<const T> values) {
        const Date first = axis.date(0);
        const Date last = axis.date(std::max<Slot>(std::ssize(values) - 1, 0));
        const bool is_short = last - first < half_year;
        first_season_ = is_short ? season_of(first) : 0;
        std::vector<Total> totals((is_short ? row_of(last) + 1 : seasons) * hours);
        normals_.resize(totals.size());
        Date date = first;
        std::size_t row = nearest_row(date);
        for (std::size_t slot = 0; slot < values.size(); ++slot) {
            if (std::isnan(values[slot])) continue;
            const LocalTime time = axis.local(to_signed(slot));
            if (time < date || time >= date + std::chrono::days{1}) {
                date = std::chrono::floor<std::chrono::days>(time);
                row = nearest_row(date);
            }
            totals[row * hours + hour_of(time, date)].add({values[slot], 1}, 1);
        }
        smooth(totals);
    }

    /// The normal value at the local date and hour of a slot.
    [[nodiscard]] double normal(const Axis& axis, Slot slot) const noexcept {
        const LocalTime time = axis.local(slot);
        const Date date = std::chrono::floor<std::chrono::days>(time);
        return normals_[nearest_row(date) * hours + hour_of(time, date)];
    }

    Climate() = default;
    void state(auto& io) {
        io(normals_);
        if (io.version() >= 2) io(first_season_);  // Version 1 has all seasons, from the first of the year.
        io.require(normals_.size() % hours == 0 && rows() > 0 && rows() <= seasons && first_season_ < seasons);
    }

private:
    /// Five days to a season is a judgement: it follows the course of the year, and still averages several days.
    static constexpr std::size_t seasons = 73;
    static constexpr std::size_t hours = 24;
    static constexpr std::chrono::days half_year{182};

    /// A weighted sum of values, and the sum of their weights.
    struct Total {
        double sum = 0;
        double weight = 0;

        void add(const Total& other, double factor) noexcept {
            sum += factor * other.sum;
            weight += factor * other.weight;
        }
    };

    static std::size_t season_of(Date date) noexcept {
        return static_cast<std::size_t>(year_share(date) * seasons) % seasons;
    }

    static std::size_t hour_of(LocalTime time, Date date) noexcept {
        return static_cast<std::size_t>((time - date) / std::chrono::hours{1});
    }

    [[nodiscard]] std::size_t rows() const noexcept { return normals_.size() / hours; }

    /// The number of seasons from the first stored one forward to that of a date.
    [[nodiscard]] std::size_t row_of(Date date) const noexcept {
        return (season_of(date) + seasons - first_season_) % seasons;
    }

    /// The stored season that is nearest to that of a date.
    [[nodiscard]] std::size_t nearest_row(Date date) const noexcept {
        const std::size_t row = row_of(date);
        if (row < rows()) return row;
        return row - (rows() - 1) <= seasons - row ? rows() - 1 : 0;
    }

    /// Computes the normals from the total of each stored season and hour.
    void smooth(const std::vector<Total>& totals) noexcept {
        Total overall;
        for (const Total& total : totals) overall.add(total, 1);
        const double overall_mean = overall.weight > 0 ? overall.sum / overall.weight : missing<>;
        std::array<double, seasons> factors{};
        for (std::size_t apart = 0; apart < rows(); ++apart)
            factors[apart] = std::exp(-static_cast<double>(std::min(apart, seasons - apart)));
        for (std::size_t row = 0; row < rows(); ++row) {
            std::array<Total, hours> nearby{};
            for (std::size_t other = 0; other < rows(); ++other) {
                const double factor = factors[std::max(row, other) - std::min(row, other)];
                for (std::size_t hour = 0; hour < hours; ++hour) nearby[hour].add(totals[other * hours + hour], factor);
            }
            for (std::size_t hour = 0; hour < hours; ++hour) {
                const Total& total = nearby[hour];
                normals_[row * hours + hour] = total.weight > 0 ? total.sum / total.weight : overall_mean;
            }
        }
    }

    std::vector<double> normals_;  // A row of `hours` values for each stored season.
    std::size_t first_season_ = 0;
};

}  // namespace loadcast::detail
