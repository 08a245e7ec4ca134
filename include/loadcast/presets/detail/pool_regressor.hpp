#pragma once

/// @file
/// What a pool has learnt, and the regressor through which the model of one series shares it.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/archive.hpp>
#include <loadcast/core/point_forecast.hpp>
#include <loadcast/neural/network_regressor.hpp>
#include <loadcast/presets/detail/pool_inputs.hpp>

namespace loadcast::detail {

/// The quantiles of a pool's errors, for any row.
///
/// A network gives the sizes u and d of a large error upwards and downwards, as quantiles of the error. A held-out
/// error is divided by u if it is positive, and by d if not. The quantile of those ratios at any level, times u or d
/// again, is that of the error. So the two sides of an interval follow the situation separately, and quantiles never
/// cross.
struct PoolErrors {
    NetworkRegressor<float> sides = blank<NetworkRegressor<float>>();  ///< Predicts u and d.
    double least_side = 0;                                             ///< The floor of u and d.
    std::vector<double>
        ratios{};          ///< The quantiles of the ratios at evenly spaced levels from 0 to 1, less the median.
    double mean_up = 0;    ///< The mean error is `mean_up * u - mean_down * d`.
    double mean_down = 0;  ///< See `mean_up`.

    /// The u or the d of a row, whichever applies to an error of that sign. `both` is what `sides` predicted.
    [[nodiscard]] double side(std::span<const double> both, std::size_t row, double error) const noexcept {
        return std::max(least_side, both[2 * row + (error > 0 ? 0 : 1)]);
    }

    [[nodiscard]] double ratio_at(double level) const noexcept {
        const double place = level * static_cast<double>(ratios.size() - 1);
        const std::size_t below = std::min(static_cast<std::size_t>(place), ratios.size() - 2);
        return std::lerp(ratios[below], ratios[below + 1], place - static_cast<double>(below));
    }
};

/// All that the series of a pool share. It never changes after training.
struct PoolNetworks {
    /// Numbers the layout of `PoolInputs`.
    static constexpr int design = 1;

    std::string id{};  ///< A hash of the other members.
    PointForecast point = PointForecast::median;
    std::vector<PoolCovariate> covariates{};
    bool knows_holidays = false;        ///< Whether any series had the holiday flag.
    std::vector<Slot> steps_per_day{};  ///< Those of the series that it was trained on.
    std::size_t series = 0;             ///< The number of those series.
    Instant end{};                      ///< The end of their last reading.
    ColumnRanges ranges{};              ///< Of the inputs in training. Later inputs are held within them.
    std::vector<NetworkRegressor<float>> medians{};
    PoolErrors errors{};

    [[nodiscard]] std::size_t width() const noexcept { return PoolInputs::network_width(covariates.size()); }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        int saved_design = design;
        io(saved_design);
        if (saved_design != design)
            fail(ErrorCode::unsupported, "the pool was trained by a newer release; use that, or train the pool again");
        io(id, point, covariates, knows_holidays, steps_per_day, series, end, ranges);
        io.regressor(medians, width(), 1);
        io.regressor(errors.sides, width(), 2);
        io(errors.least_side, errors.ratios, errors.mean_up, errors.mean_down);
        io.require(point <= PointForecast::mean && ranges.least.size() == width() && !medians.empty() &&
                   errors.ratios.size() >= 2);
    }
};

/// Returns the pool of an id, or null if it is not at hand.
using PoolFinder = std::function<std::shared_ptr<const PoolNetworks>(const std::string& id)>;

/// The regressor of one series of a pool. Its inputs are those of `PoolInputs::features`.
class PoolRegressor {
public:
    /// If `saves_networks` is set, a model file holds the networks. Otherwise it holds only their id.
    PoolRegressor(std::shared_ptr<const PoolNetworks> networks, PoolInputs inputs, bool saves_networks)
        : networks_(std::move(networks)), inputs_(std::move(inputs)), saves_networks_(saves_networks) {}

    [[nodiscard]] static bool takes_missing(std::size_t /*input*/) noexcept { return true; }

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept {
        std::size_t largest = networks_->errors.sides.workspace_size(rows);
        for (const auto& network : networks_->medians) largest = std::max(largest, network.workspace_size(rows));
        return Workspace::size_for<RowScale>(rows) + Workspace::size_for<double>(rows * networks_->width()) +
               Workspace::size_for<double>(rows) + Workspace::size_for<double>(2 * rows) + largest;
    }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        const auto scales = workspace.take<RowScale>(outputs.size());
        const auto rows = converted(inputs, scales, workspace);
        const auto own = workspace.take<double>(outputs.size());
        const double share = 1 / static_cast<double>(networks_->medians.size());
        for (std::size_t i = 0; i < outputs.size(); ++i) outputs[i] = scales[i].centre;
        for (const auto& network : networks_->medians) {
            network.predict(rows, own, workspace);
            for (std::size_t i = 0; i < outputs.size(); ++i)
                outputs[i] += scales[i].is_flat ? 0 : share * scales[i].scale * own[i];
        }
        if (networks_->point == PointForecast::median) return;
        const auto sides = workspace.take<double>(2 * outputs.size());
        networks_->errors.sides.predict(rows, sides, workspace);
        for (std::size_t i = 0; i < outputs.size(); ++i) outputs[i] += above_median(scales[i], sides, i);
    }

    void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                        Workspace workspace) const noexcept {
        const PoolErrors& errors = networks_->errors;
        const auto scales = workspace.take<RowScale>(outputs.size());
        const auto rows = converted(inputs, scales, workspace);
        const auto sides = workspace.take<double>(2 * outputs.size());
        errors.sides.predict(rows, sides, workspace);
        const double ratio = errors.ratio_at(level);
        for (std::size_t i = 0; i < outputs.size(); ++i)
            outputs[i] = scales[i].scale * errors.side(sides, i, ratio) * ratio - above_median(scales[i], sides, i);
    }

    /// Makes an empty object for `load_model` to fill. `finder` supplies the networks if the file does not hold them.
    explicit PoolRegressor(Blank /*tag*/, PoolFinder finder = {}) : finder_(std::move(finder)) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "pooled";
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(inputs_, saves_networks_);
        if (saves_networks_) {
            PoolNetworks networks = io.loading() ? PoolNetworks{} : *networks_;
            io(networks);
            if (io.loading()) networks_ = std::make_shared<const PoolNetworks>(std::move(networks));
        } else {
            std::string id = io.loading() ? "" : networks_->id;
            io(id);
            if (io.loading()) networks_ = find(id);
        }
        io.require(inputs_.fits(networks_->covariates.size()) && io.inputs() == inputs_.feature_width() &&
                   io.outputs() == 1);
    }

private:
    /// How far the point forecast of a row lies above its median.
    [[nodiscard]] double above_median(RowScale scale, std::span<const double> sides, std::size_t row) const noexcept {
        if (networks_->point == PointForecast::median || scale.is_flat) return 0;
        const PoolErrors& errors = networks_->errors;
        return scale.scale *
               (errors.mean_up * errors.side(sides, row, 1) - errors.mean_down * errors.side(sides, row, -1));
    }

    /// Returns the networks' rows, and writes the scale of each.
    std::span<const double> converted(std::span<const double> inputs, std::span<RowScale> scales,
                                      Workspace& workspace) const noexcept {
        const std::size_t features = inputs_.feature_width();
        const std::size_t width = networks_->width();
        const auto rows = workspace.take<double>(scales.size() * width);
        for (std::size_t i = 0; i < scales.size(); ++i) {
            scales[i] = inputs_.convert(inputs.subspan(i * features, features), networks_->covariates,
                                        rows.subspan(i * width, width));
        }
        networks_->ranges.clamp<double>(rows, rows);
        return rows;
    }

    std::shared_ptr<const PoolNetworks> find(const std::string& id) {
        const PoolFinder finder = std::exchange(finder_, {});
        if (!finder) {
            fail(ErrorCode::unsupported, "the model belongs to the pool ", id,
                 ", which is saved apart from it; load that pool first, and load the model with it (see with_pool)");
        }
        auto networks = finder(id);
        if (!networks || networks->id != id) {
            fail(ErrorCode::unsupported, "the model belongs to the pool ", id,
                 ", and not to the one that was given; give the pool with which it was fitted, or fit it again");
        }
        return networks;
    }

    std::shared_ptr<const PoolNetworks> networks_;
    PoolInputs inputs_;
    bool saves_networks_ = false;
    PoolFinder finder_;  ///< Set only while loading.
};

}  // namespace loadcast::detail
