#pragma once

/// @file
/// A weighted mean of the temperatures of several stations, which goes on when some of them are missing.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/core/series.hpp>
#include <loadcast/core/weather_names.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/prepare/detail/station_weights.hpp>
#include <loadcast/support/detail/sort_by.hpp>

namespace loadcast::detail {

/// The least-squares line that estimates one temperature from another.
struct StationEstimate {
    /// Two temperatures with this correlation count as the same weather. The value is a judgement: stations of one
    /// region are well above it, and a room is mostly below.
    static constexpr double alike = 0.85;

    std::size_t from = 0;  ///< The index of the other station.
    double intercept = 0;
    double slope = 0;
    double correlation = 0;

    /// Fits the line of `y` on `x` to every `stride`-th pair that has both.
    static StationEstimate fitted(std::span<const double> y, std::span<const double> x, std::size_t stride) noexcept {
        Moments of_x;
        Moments of_y;
        Moments of_sum;
        for (std::size_t slot = 0; slot < y.size(); slot += stride) {
            if (std::isnan(x[slot] + y[slot])) continue;
            of_x.add(x[slot]);
            of_y.add(y[slot]);
            of_sum.add(x[slot] + y[slot]);
        }
        const double spread = std::sqrt(of_x.variance() * of_y.variance());
        if (!(spread > 0)) return {.intercept = moments_of(y).mean()};
        const double covariance = (of_sum.variance() - of_x.variance() - of_y.variance()) / 2;
        const double slope = covariance / of_x.variance();
        return {0, of_y.mean() - slope * of_x.mean(), slope, covariance / spread};
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(from, intercept, slope, correlation); }
};

/// The stations with their weights. In each call, `values` has one for each station, which is NaN if it is missing.
class TemperatureBlend {
public:
    struct Station {
        std::string name;
        double weight = 0;
        std::vector<StationEstimate> estimates{};  ///< From each other station, the best correlated first.

        /// Saves or loads the members; see `Archive`.
        void state(auto& io) { io(name, weight, estimates); }
    };

    TemperatureBlend() = default;

    /// Weighs the stations, whose temperatures are `columns`, by how well they explain the load. `own_inputs` receives
    /// for each whether a model should read it besides the blend.
    TemperatureBlend(const std::vector<std::string>& names, const std::vector<std::vector<double>>& columns,
                     const Axis& axis, const std::vector<double>& load, const std::vector<double>& holidays,
                     std::vector<bool>& own_inputs) {
        const std::size_t stride = station_sample_stride(load.size(), axis);
        for (std::size_t i = 0; i < names.size(); ++i) {
            Station& station = stations_.emplace_back(Station{names[i]});
            for (std::size_t other = 0; other < names.size(); ++other) {
                if (other == i) continue;
                station.estimates.push_back(StationEstimate::fitted(columns[i], columns[other], stride));
                station.estimates.back().from = other;
            }
            sort_by(station.estimates, [](const StationEstimate& line) { return -line.correlation; });
        }
        own_inputs.assign(names.size(), false);
        weigh(columns, own_inputs, axis, load, holidays);

        // Only temperatures of one kind are mixed: in backtests, a little of a room's temperature or of the day's
        // maximum made the errors up to 4 % larger. The kind is that of the one which moves the blend most.
        const auto influence = [&](std::size_t i) {
            constexpr double share_for_other_kinds = 0.5;  // A judgement: in doubt, a station wins.
            return stations_[i].weight * std::sqrt(moments_of(columns[i]).variance()) *
                   (is_station_temperature(names[i]) ? 1 : share_for_other_kinds);
        };
        std::size_t chief = 0;
        for (std::size_t i = 1; i < names.size(); ++i) chief = influence(i) > influence(chief) ? i : chief;
        for (const StationEstimate& line : stations_[chief].estimates) {
            // A room follows the seasons too, but swings far less. The limit is a judgement, and lets °F pass for °C.
            constexpr double max_slope = 2.5;
            const bool is_alike =
                line.correlation >= StationEstimate::alike && line.slope < max_slope && line.slope > 1 / max_slope;
            own_inputs[line.from] =
                !(is_alike && is_station_temperature(names[chief]) && is_station_temperature(names[line.from]));
        }
        if (std::ranges::count(own_inputs, true) == 0) return;
        const StationWeights regression = weigh(columns, own_inputs, axis, load, holidays);
        // A station in other weather is only noise to a model, unless the load follows it too.
        for (std::size_t i = 0; i < names.size(); ++i) {
            if (own_inputs[i] && is_station_temperature(names[i]) && is_station_temperature(names[chief]))
                own_inputs[i] = regression.gains_from(columns[i]);
        }
    }

    [[nodiscard]] const std::vector<Station>& stations() const noexcept { return stations_; }

    /// The blend. It is NaN if too much of the weight is on missing stations that no other resembles.
    [[nodiscard]] double of(std::span<const double> values) const noexcept {
        constexpr double most_guessed = 0.25;  // A judgement: beyond it, normal weather is the better guess.
        double blend = 0;
        double guessed = 0;
        for (std::size_t i = 0; i < stations_.size(); ++i) {
            const auto [value, correlation] = value_of_station(i, values);
            blend += stations_[i].weight * value;
            if (correlation < StationEstimate::alike) guessed += stations_[i].weight;
        }
        return guessed > most_guessed ? missing<> : blend;
    }

    /// The index of the station with the most weight among those that are missing, or the number of stations if no
    /// station with a weight is missing.
    [[nodiscard]] std::size_t heaviest_missing(std::span<const double> values) const noexcept {
        std::size_t heaviest = stations_.size();
        double most = 0;
        for (std::size_t i = 0; i < stations_.size(); ++i) {
            if (!std::isnan(values[i]) || stations_[i].weight <= most) continue;
            heaviest = i;
            most = stations_[i].weight;
        }
        return heaviest;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(stations_);
        io.require(stations_.size() > 1);
        for (const Station& station : stations_) {
            for (const StationEstimate& line : station.estimates) io.require(line.from < stations_.size());
        }
    }

private:
    struct Value {
        double value;
        double correlation;  ///< With the true value.
    };

    /// Sets the weights, which are 0 for the stations that are `left_out`, and returns the regression that found them.
    StationWeights weigh(const std::vector<std::vector<double>>& columns, const std::vector<bool>& left_out,
                         const Axis& axis, const std::vector<double>& load, const std::vector<double>& holidays) {
        std::vector<std::size_t> members;
        for (std::size_t i = 0; i < stations_.size(); ++i) {
            stations_[i].weight = 0;
            if (!left_out[i]) members.push_back(i);
        }
        SmallMatrix filled{load.size(), members.size()};
        std::vector<double> values(stations_.size());
        for (std::size_t slot = 0; slot < load.size(); ++slot) {
            for (std::size_t i = 0; i < values.size(); ++i) values[i] = columns[i][slot];
            for (std::size_t i = 0; i < members.size(); ++i)
                filled[slot][i] = value_of_station(members[i], values).value;
        }
        StationWeights regression{axis, load, holidays, std::move(filled)};
        const std::vector<double>& weights = regression.solve();
        for (std::size_t i = 0; i < members.size(); ++i) stations_[members[i]].weight = weights[i];
        return regression;
    }

    /// A station's own value or, if that is missing, the best estimate from a station that has one.
    [[nodiscard]] Value value_of_station(std::size_t station, std::span<const double> values) const noexcept {
        if (!std::isnan(values[station])) return {values[station], 1};
        for (const StationEstimate& line : stations_[station].estimates) {
            if (!std::isnan(values[line.from]))
                return {line.intercept + line.slope * values[line.from], line.correlation};
        }
        return {missing<>, 0};
    }

    std::vector<Station> stations_;
};

}  // namespace loadcast::detail
