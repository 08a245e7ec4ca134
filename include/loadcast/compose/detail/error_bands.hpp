#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/compose/detail/error_record.hpp>
#include <loadcast/core/predictor.hpp>

namespace loadcast::detail {

/// The conformal rank ⌈(n + 1) p⌉ among n scores, from 1. If it exceeds n, they are too few.
inline std::size_t conformal_rank(std::size_t scores, double coverage) noexcept {
    return static_cast<std::size_t>(std::ceil(static_cast<double>(scores + 1) * coverage - 1e-9));
}

/// Turns the record of a model's errors into quantiles and scenarios around its forecasts.
class ErrorBands {
public:
    /// Errors are relative to the forecast, which counts as at least `unit` in size; or, if not `relative`, to `unit`.
    ErrorBands(ErrorRecord record, bool relative, double unit)
        : record_(std::move(record)),
          relative_(relative),
          unit_(unit),
          seeing_(record_.stages(), FadingMean{0.98}),
          blind_(seeing_) {}

    [[nodiscard]] const ErrorRecord& record() const noexcept { return record_; }

    /// Records how the forecast at hand turned out. To save time, two of three forecasts end after two stages
    /// once 50 are on record, and only every twelfth is made `blind` as well.
    template <class Trial>
    void score(Trial& trial, bool can_go_blind) noexcept {
        const bool whole = record_.added() < 50 || record_.added() % 3 == 0;
        auto forecast = trial.forecast(whole ? record_.horizon() : 2 * record_.stage_length());
        const auto error = [&](std::size_t lead) {
            return (trial.actual(lead) - forecast[lead]) / unit_at(forecast[lead]);
        };
        const bool blind_too = can_go_blind && record_.added() % (record_.added() < 50 ? 4 : 12) == 0;
        record_.add(forecast.size(), error);
        if (!blind_too) return;
        add_sizes(seeing_, forecast.size(), error);
        forecast = trial.forecast(record_.horizon(), true);
        add_sizes(blind_, forecast.size(), error);
    }

    [[nodiscard]] std::size_t workspace_size(std::size_t levels) const noexcept {
        return levels == 0 ? 0
                           : 2 * Workspace::size_for<double>(record_.stage_length()) +
                                 Workspace::size_for<double>(levels) + record_.workspace_size();
    }

    /// Fills the quantiles around a request's values. Its origin lies `offset` slots after one of those recorded, and
    /// it goes without weather from lead `blind_from` on.
    template <class T>
    Status write(const Request<T>& request, std::size_t offset, std::size_t blind_from,
                 Workspace workspace) const noexcept {
        const std::size_t length = record_.stage_length();
        const auto by_time = workspace.take<double>(length);
        const auto sizes = workspace.take<double>(length);
        const auto widths = workspace.take<double>(request.levels.size());
        std::size_t stages = record_.stages();
        while (stages > 0 && !enough(request, record_.sizes(stages - 1, by_time, workspace))) --stages;
        if (stages == 0) return too_few(request);
        if (request.horizon() > stages * length)
            request.note({"no errors are on record this far ahead, so quantiles widen no further",
                          {},
                          to_signed(stages * length)});

        for (std::size_t lead = 0; lead < request.horizon(); ++lead) {
            const std::size_t stage = std::min(lead / length, stages - 1);
            const std::size_t i = lead % length;
            if (lead == stage * length && !find_widths(request, stage, sizes, widths, workspace))
                return too_few(request);
            // The record knows this lead at another time of day. The furthest stage tells how the two times compare.
            const double shift = by_time[i] > 0 ? by_time[(i + offset) % length] / by_time[i] : 1;
            const double unit = unit_at(request.values[lead]) * record_.level() * shift *
                                (lead < blind_from ? 1 : widening(stage, (lead - blind_from) / length));
            for (std::size_t k = 0; k < widths.size(); ++k) {
                const double error =
                    request.scenarios ? record_.path(request.levels[k], stage * length + i) : widths[k] * sizes[i];
                request.quantiles[k * request.horizon() + lead] = static_cast<T>(request.values[lead] + unit * error);
            }
        }
        return {};
    }

    ErrorBands() = default;
    void state(auto& io) {
        io(record_, relative_, unit_, seeing_, blind_);
        io.require(seeing_.size() == record_.stages() && blind_.size() == record_.stages());
    }

private:
    static constexpr std::size_t least_scenarios = 10;

    template <class T>
    static Status too_few(const Request<T>& request) noexcept {
        return {
            ErrorCode::short_history,
            {request.scenarios ? "peaks and scenarios need ten days of errors on record; give 40 days of history"
                               : "too few errors are on record; give more history, or ask for quantiles nearer 0.5"}};
    }

    [[nodiscard]] double unit_at(double forecast) const noexcept {
        return relative_ ? std::max(std::abs(forecast), unit_) : unit_;
    }

    template <class Error>
    void add_sizes(std::vector<FadingMean>& sizes, std::size_t leads, Error error) const noexcept {
        const std::size_t length = record_.stage_length();
        for (std::size_t stage = 0; stage < std::min(sizes.size(), leads / length); ++stage)
            sizes[stage].add(usual_size(stage * length, (stage + 1) * length, error));
    }

    /// How much larger errors are in a stage that lies `blind_for` stages into a stretch without weather. The variance
    /// that such a stretch added from an origin on is added here.
    [[nodiscard]] double widening(std::size_t stage, std::size_t blind_for) const noexcept {
        blind_for = std::min(blind_for, blind_.size() - 1);
        while (blind_for > 0 && std::isnan(blind_[blind_for].mean())) --blind_for;
        const double blind = blind_[blind_for].mean();
        const double seeing = seeing_[blind_for].mean();
        const double own = std::fmax(seeing_[stage].mean(), seeing);
        return blind > seeing && own > 0 ? std::sqrt(1 + (blind - seeing) / own * (blind + seeing) / own) : 1;
    }

    template <class T>
    [[nodiscard]] bool enough(const Request<T>& request, std::size_t scores) const noexcept {
        if (request.scenarios) return scores > 0 && record_.rows() >= least_scenarios;
        return scores > 0 && std::ranges::all_of(request.levels, [&](double level) {
                   return conformal_rank(scores, std::abs(2 * level - 1)) <= scores;
               });
    }

    /// For each level, the signed multiple of a lead's size at which its quantile lies.
    template <class T>
    bool find_widths(const Request<T>& request, std::size_t stage, std::span<double> sizes, std::span<double> widths,
                     Workspace workspace) const noexcept {
        if (!enough(request, record_.sizes(stage, sizes, workspace))) return false;
        if (request.scenarios) return true;
        const auto scores = record_.scores(stage, sizes, workspace);
        for (std::size_t k = 0; k < widths.size(); ++k) {
            const double level = request.levels[k];
            const auto rank = to_signed(conformal_rank(scores.size(), std::abs(2 * level - 1)));
            if (rank > 0) std::ranges::nth_element(scores, scores.begin() + rank - 1);
            widths[k] = rank > 0 ? std::copysign(scores[to_size(rank - 1)], level - 0.5) : 0;
        }
        return true;
    }

    ErrorRecord record_;
    bool relative_ = false;
    double unit_ = 1;
    std::vector<FadingMean> seeing_;  // For each stage, the size of the errors with the weather given,
    std::vector<FadingMean> blind_;   // and from the same origins without it.
};

}  // namespace loadcast::detail
