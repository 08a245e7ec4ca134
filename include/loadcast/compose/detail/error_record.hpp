#pragma once

/// @file
/// Stores a model's past forecast errors for `conformal`, and estimates their scale at each lead.
///
/// The record has a row for each of the latest forecast origins, and a column for each lead. A stage is the run of
/// leads between two origins: with one origin a day, stage 0 is the first day ahead, stage 1 is the second, and so on.
///
/// Forecasts become harder or easier with the seasons. So that old rows still serve, each error is stored divided by an
/// error level, which follows the size of the recent errors. This scheme is our own. After each origin,
///
///     level = k * level + (1 - k) * size / baseline
///
/// where `size` is the clipped mean absolute error of that origin's first two stages, `baseline` is the mean `size` of
/// the first origins on record, and k follows from `ConformalOptions::half_life`.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The mean of `|error(lead)|` over the leads from `first` up to `end`, or `missing` if all those errors are. Each
/// error is clipped to `FadingMean::limit` times that mean, so that an outlier counts little.
template <class Error>
double clipped_mean_absolute(std::size_t first, std::size_t end, Error error) noexcept {
    // The mean and the clipping depend on each other, so the mean is iterated, starting from no clipping. The number
    // of passes is a judgement: each one costs the same, and shrinks what is left of an outlier's effect.
    constexpr int passes = 4;
    double mean = HUGE_VAL;
    for (int pass = 0; pass < passes; ++pass) {
        double sum = 0;
        double count = 0;
        for (std::size_t lead = first; lead < end; ++lead) {
            const double absolute = std::abs(error(lead));
            sum += std::isnan(absolute) ? 0 : std::min(absolute, FadingMean::limit * mean);
            count += std::isnan(absolute) ? 0 : 1;
        }
        mean = count > 0 ? sum / count : missing<>;
    }
    return mean;
}

/// The errors of the forecasts from the latest origins. Once the record is full, each new row replaces the oldest.
class ErrorRecord {
public:
    /// Makes room for so many origins, each with `horizon` leads. `level_keep` is the share of the error level that
    /// outlasts an origin; at 1, the level never moves.
    ErrorRecord(std::size_t origins, std::size_t horizon, std::size_t stage_length, double level_keep)
        : capacity_(origins),
          horizon_(horizon),
          stage_length_(std::min(stage_length, horizon)),
          level_keep_(level_keep) {
        errors_.resize(capacity_ * horizon_);
    }

    [[nodiscard]] std::size_t rows() const noexcept { return std::min(added_, capacity_); }
    /// The rows that have ever been added, including those that have since been replaced.
    [[nodiscard]] std::size_t added() const noexcept { return added_; }
    [[nodiscard]] std::size_t horizon() const noexcept { return horizon_; }
    [[nodiscard]] std::size_t stage_length() const noexcept { return stage_length_; }
    [[nodiscard]] std::size_t stages() const noexcept { return horizon_ / stage_length_; }

    /// The factor that turns a stored error into one of the size to expect now.
    [[nodiscard]] double error_level() const noexcept { return error_level_; }

    /// Records `error(lead)` for the first `leads` leads of an origin, unless all are missing, and updates the error
    /// level.
    template <class Error>
    void add(std::size_t leads, Error error) noexcept {
        const std::size_t level_leads = level_stages * stage_length_;
        const double size = clipped_mean_absolute(0, std::min(leads, level_leads), error);
        if (std::isnan(size) && std::isnan(clipped_mean_absolute(0, leads, error))) return;
        const bool level_moves = level_keep_ < 1 && baseline_.weight() >= baseline_origins;
        const double ratio = level_moves && !std::isnan(size) ? size / baseline_.mean() : 1;
        const double divisor = std::max(error_level_, ratio / max_stored_ratio);
        float* const row = &errors_[added_++ % capacity_ * horizon_];
        for (std::size_t lead = 0; lead < horizon_; ++lead)
            row[lead] = lead < leads ? static_cast<float>(error(lead) / divisor) : missing<float>;

        if (leads < std::min(horizon_, level_leads) || std::isnan(size)) return;
        if (level_moves) {
            const double target = std::clamp(ratio, error_level_ / max_level_ratio, max_level_ratio * error_level_);
            error_level_ = std::max(std::lerp(target, error_level_, level_keep_), min_level);
        } else if (size > rounding) {
            baseline_.add(size);
        }
    }

    /// Multiplies the stored negative errors by one factor, and the positive ones by another.
    void rescale(double negative, double positive) noexcept {
        for (float& error : std::span{errors_}.first(rows() * horizon_))
            error *= static_cast<float>(error < 0 ? negative : positive);
    }

    /// How many independent errors the first stage of a forecast is worth. Its errors count as one if they move
    /// together, as those of a system's load do, and each by itself if they are noise.
    [[nodiscard]] double independent_errors_per_row() const noexcept {
        double squares = 0;
        double squared_means = 0;
        for (std::size_t row = 0; row < rows(); ++row) {
            Moments errors;
            for (std::size_t lead = 0; lead < stage_length_; ++lead) errors.add(at(row, lead));
            if (errors.weight() == 0) continue;
            squared_means += errors.mean() * errors.mean();
            squares += errors.mean() * errors.mean() + errors.variance();
        }
        const auto most = static_cast<double>(stage_length_);
        return squares < most * squared_means ? squares / squared_means : most;
    }

    /// Writes the scale of the errors at each lead of a stage, and returns how many errors that stage has.
    ///
    /// A lead's scale is the 80th percentile of its absolute errors, or their mean if that percentile is 0. While there
    /// are few rows, each scale is shrunk towards the mean scale of the stage, which gets the weight
    ///
    ///     1 / (1 + m^2 / shrinkage)
    ///
    /// where m is the mean number of errors that a lead has.
    std::size_t lead_scales(std::size_t stage, double shrinkage, std::span<double> scales,
                            Workspace workspace) const noexcept {
        const auto column = workspace.take<double>(rows());
        Moments all;
        for (std::size_t i = 0; i < stage_length_; ++i) {
            std::size_t count = 0;
            for (std::size_t row = 0; row < rows(); ++row) {
                if (const float error = at(row, stage * stage_length_ + i); !std::isnan(error))
                    column[count++] = std::abs(error);
            }
            scales[i] = missing<>;
            if (count == 0) continue;
            const std::size_t index = index_of_80th_percentile(count);
            std::ranges::nth_element(column.first(count), column.begin() + to_signed(index));
            scales[i] = column[index] > 0 ? column[index] : mean_of(column.first(count));
            all.add(scales[i], static_cast<double>(count));
        }
        const double errors_per_lead = all.weight() / static_cast<double>(stage_length_);
        const double weight_of_mean = 1 / (1 + errors_per_lead * errors_per_lead / shrinkage);
        for (double& own : scales.first(stage_length_))
            own = std::isnan(own) ? all.mean() : std::lerp(own, all.mean(), weight_of_mean);
        return static_cast<std::size_t>(all.weight());
    }

    /// The conformity scores of a stage, in no order: each error, with its sign, divided by the scale of its lead.
    std::span<double> scores(std::size_t stage, std::span<const double> scales, Workspace& workspace) const noexcept {
        const auto all = workspace.take<double>(capacity_ * stage_length_);
        std::size_t count = 0;
        for (std::size_t row = 0; row < rows(); ++row) {
            for (std::size_t i = 0; i < stage_length_; ++i) {
                const float error = at(row, stage * stage_length_ + i);
                if (!std::isnan(error)) all[count++] = scales[i] > 0 && std::isfinite(error) ? error / scales[i] : 0;
            }
        }
        return all.first(count);
    }

    /// The bytes that one call of `lead_scales` or `scores` takes.
    [[nodiscard]] std::size_t workspace_size() const noexcept {
        return Workspace::size_for<double>(capacity_ * stage_length_);
    }

    /// The error at a lead in one scenario. `position`, from 0 to below 1, chooses the row. If that row has no error at
    /// this lead, the nearest row before it that has one is used.
    [[nodiscard]] double scenario_error(double position, std::size_t lead) const noexcept {
        const auto row = static_cast<std::size_t>(position * static_cast<double>(rows()));
        for (std::size_t back = 0; back < rows(); ++back) {
            if (const float error = at((row + rows() - back) % rows(), lead); !std::isnan(error)) return error;
        }
        return 0;
    }

    ErrorRecord() = default;

    /// Saves or loads the members; see `Archive`. Only the rows that are in use go into the file.
    void state(auto& io) {
        io(capacity_, horizon_, stage_length_, level_keep_, added_, error_level_, baseline_);
        io.require(capacity_ > 0 && stage_length_ > 0 && horizon_ >= stage_length_ &&
                   horizon_ <= max_errors / capacity_);
        std::vector<float> filled(errors_.begin(), errors_.begin() + (io.loading() ? 0 : to_signed(rows() * horizon_)));
        io(filled);
        io.require(filled.size() == rows() * horizon_);
        if (!io.loading()) return;
        errors_ = std::move(filled);
        errors_.resize(capacity_ * horizon_);
    }

    /// The most errors that a record may hold, which take 256 MiB.
    static constexpr std::size_t max_errors = std::size_t{1} << 26U;

    /// The error level is measured on so many stages, so every scored forecast should cover them.
    static constexpr std::size_t level_stages = 2;

private:
    // These constants are judgements, and no comparison with other values is on record. docs/accuracy.md gives the
    // coverage that they reach.

    /// The first so many origins set the baseline: two weeks of daily origins, so each weekday counts equally.
    static constexpr double baseline_origins = 14;
    /// Errors below this size are rounding, and do not count towards the baseline. They come relative to the load.
    static constexpr double rounding = 1e-6;
    /// One origin pulls the level towards at most this multiple or fraction of itself, so one bad day does little.
    static constexpr double max_level_ratio = 3;
    /// The level stays above this, so that it can recover after a long spell without errors.
    static constexpr double min_level = 1e-3;
    /// A row is stored at no more than this multiple of the baseline. After errors have grown abruptly, the level is
    /// still catching up, and would otherwise enlarge those errors a second time.
    static constexpr double max_stored_ratio = 5;

    /// This percentile lies near the tail that intervals are about, and yet a few outliers do not move it.
    static std::size_t index_of_80th_percentile(std::size_t count) noexcept { return count * 4 / 5; }

    [[nodiscard]] float at(std::size_t row, std::size_t lead) const noexcept { return errors_[row * horizon_ + lead]; }

    std::size_t capacity_ = 0;  // In rows.
    std::size_t horizon_ = 0;
    std::size_t stage_length_ = 0;
    double level_keep_ = 1;
    std::size_t added_ = 0;
    double error_level_ = 1;
    Moments baseline_;           // The sizes of the first origins' errors. At their mean, the error level is 1.
    std::vector<float> errors_;  // Row after row.
};

}  // namespace loadcast::detail
