#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/fading_mean.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/support/workspace.hpp>

namespace loadcast::detail {

/// The mean size of `error(lead)` over some leads. Each is cut to three times that mean, so that a fault counts little.
template <class Error>
double usual_size(std::size_t first, std::size_t end, Error error) noexcept {
    double size = HUGE_VAL;
    for (int pass = 0; pass < 4; ++pass) {
        double sum = 0;
        double count = 0;
        for (std::size_t lead = first; lead < end; ++lead) {
            const double own = std::abs(error(lead));
            sum += std::isnan(own) ? 0 : std::min(own, FadingMean::limit * size);
            count += std::isnan(own) ? 0 : 1;
        }
        size = count > 0 ? sum / count : missing<>;
    }
    return size;
}

/// The errors of the forecasts from the latest origins: a row for each origin, and a column for each lead.
///
/// A stage is the leads between two origins, such as each day of a week. Errors are stored relative to a level that
/// follows their recent size in the first two stages, so that old rows still serve when forecasts have become harder or
/// easier.
class ErrorRecord {
public:
    /// `keep` is the share of the level that outlasts an origin; at 1, the level never moves.
    ErrorRecord(std::size_t origins, std::size_t horizon, std::size_t stage_length, double keep)
        : capacity_(origins), horizon_(horizon), stage_length_(std::min(stage_length, horizon)), keep_(keep) {
        errors_.resize(capacity_ * horizon_);
    }

    [[nodiscard]] std::size_t rows() const noexcept { return std::min(added_, capacity_); }
    [[nodiscard]] std::size_t added() const noexcept { return added_; }
    [[nodiscard]] std::size_t horizon() const noexcept { return horizon_; }
    [[nodiscard]] std::size_t stage_length() const noexcept { return stage_length_; }
    [[nodiscard]] std::size_t stages() const noexcept { return horizon_ / stage_length_; }

    /// What turns a stored error into one of today.
    [[nodiscard]] double level() const noexcept { return level_; }

    /// Records `error(lead)` for the first `leads` leads of an origin, unless all are missing.
    template <class Error>
    void add(std::size_t leads, Error error) noexcept {
        const double size = usual_size(0, std::min(leads, 2 * stage_length_), error);
        if (std::isnan(size) && std::isnan(usual_size(0, leads, error))) return;
        const bool follows = keep_ < 1 && first_sizes_.weight() >= warm_up;
        const double ratio = follows && !std::isnan(size) ? size / first_sizes_.mean() : 1;
        // While the level is still catching up, it will enlarge these errors a second time.
        const double divisor = std::max(level_, ratio / 5);
        float* const row = &errors_[added_++ % capacity_ * horizon_];
        for (std::size_t lead = 0; lead < horizon_; ++lead)
            row[lead] = lead < leads ? static_cast<float>(error(lead) / divisor) : missing<float>;

        if (leads < std::min(horizon_, 2 * stage_length_) || std::isnan(size)) return;
        if (follows) {
            level_ = std::max(std::lerp(std::clamp(ratio, level_ / 3, 3 * level_), level_, keep_), 1e-3);
        } else if (size > rounding) {
            first_sizes_.add(size);
        }
    }

    /// Writes the size of the errors at each lead of a stage, and returns how many errors that stage has. A size is the
    /// 80th percentile, which a few faults do not move, or the mean if that is 0. While there are few rows, the
    /// sizes lean on their common mean.
    std::size_t sizes(std::size_t stage, std::span<double> out, Workspace workspace) const noexcept {
        const auto column = workspace.take<double>(rows());
        Moments all;
        for (std::size_t i = 0; i < stage_length_; ++i) {
            std::size_t count = 0;
            for (std::size_t row = 0; row < rows(); ++row) {
                if (const float error = at(row, stage * stage_length_ + i); !std::isnan(error))
                    column[count++] = std::abs(error);
            }
            out[i] = missing<>;
            if (count == 0) continue;
            std::ranges::nth_element(column.first(count), column.begin() + to_signed(count * 4 / 5));
            out[i] = column[count * 4 / 5] > 0 ? column[count * 4 / 5] : mean_of(column.first(count));
            all.add(out[i], static_cast<double>(count));
        }
        const double each = all.weight() / static_cast<double>(stage_length_);
        for (double& size : out.first(stage_length_))
            size = std::isnan(size) ? all.mean() : std::lerp(size, all.mean(), 1 / (1 + each * each / 50));
        return static_cast<std::size_t>(all.weight());
    }

    /// The sizes of a stage's errors, each over that of its lead, in no order.
    std::span<double> scores(std::size_t stage, std::span<const double> sizes, Workspace& workspace) const noexcept {
        const auto all = workspace.take<double>(capacity_ * stage_length_);
        std::size_t count = 0;
        for (std::size_t row = 0; row < rows(); ++row) {
            for (std::size_t i = 0; i < stage_length_; ++i) {
                const float error = at(row, stage * stage_length_ + i);
                if (!std::isnan(error))
                    all[count++] = sizes[i] > 0 && std::isfinite(error) ? std::abs(error) / sizes[i] : 0;
            }
        }
        return all.first(count);
    }

    /// For `sizes` or `scores`.
    [[nodiscard]] std::size_t workspace_size() const noexcept {
        return Workspace::size_for<double>(capacity_ * stage_length_);
    }

    /// The error at a lead of the row that lies the share `place` through the record, or of the nearest before it that
    /// has one there.
    [[nodiscard]] double path(double place, std::size_t lead) const noexcept {
        const auto row = static_cast<std::size_t>(place * static_cast<double>(rows()));
        for (std::size_t back = 0; back < rows(); ++back) {
            if (const float error = at((row + rows() - back) % rows(), lead); !std::isnan(error)) return error;
        }
        return 0;
    }

    ErrorRecord() = default;
    void state(auto& io) {
        io(capacity_, horizon_, stage_length_, keep_, added_, level_, first_sizes_);
        io.require(capacity_ > 0 && stage_length_ > 0 && horizon_ >= stage_length_ &&
                   horizon_ <= most_cells / capacity_);
        std::vector<float> filled(errors_.begin(), errors_.begin() + (io.loading() ? 0 : to_signed(rows() * horizon_)));
        io(filled);
        io.require(filled.size() == rows() * horizon_);
        if (!io.loading()) return;
        errors_ = std::move(filled);
        errors_.resize(capacity_ * horizon_);
    }

    static constexpr std::size_t most_cells = std::size_t{1} << 26U;

private:
    static constexpr double warm_up = 14;
    static constexpr double rounding = 1e-6;  // Errors come relative to the load.

    [[nodiscard]] float at(std::size_t row, std::size_t lead) const noexcept { return errors_[row * horizon_ + lead]; }

    std::size_t capacity_ = 0;
    std::size_t horizon_ = 0;
    std::size_t stage_length_ = 0;
    double keep_ = 1;
    std::size_t added_ = 0;
    double level_ = 1;
    Moments first_sizes_;  // Those at which the level is 1.
    std::vector<float> errors_;
};

}  // namespace loadcast::detail
