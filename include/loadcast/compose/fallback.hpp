#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/members.hpp>

namespace loadcast {

/// The settings of `fallback`.
struct FallbackOptions {
    /// A forecast is implausible if it leaves the range of all readings so far by more than this share of that range,
    /// or of a quarter of their largest size if that is more.
    double margin = 0.5;
    std::optional<double> at_least{};  ///< Each of these takes the place of that bound, if given.
    std::optional<double> at_most{};

    void state(auto& io) { io(margin, at_least, at_most); }
};

namespace detail {

template <Model M>
class FallbackPredictor {
    using T = typename M::Scalar;

public:
    using Scalar = T;

    FallbackPredictor() = default;

    /// `names` go with the members. `lost_first` says that the first in the chain could not be fitted.
    FallbackPredictor(Members<M> members, std::vector<std::string> names, bool lost_first, FallbackOptions options,
                      std::span<const T> history)
        : members_(std::move(members)), names_(std::move(names)), lost_first_(lost_first), options_(options) {
        for (const T value : history) widen(value);
    }

    /// Those that could be fitted, in the order of the chain.
    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    /// Only if all have, or asking for them could change who answers.
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return members_.has_scenarios(); }

    /// A load that one member refuses, such as 0 under a logarithm, is a gap to that member alone.
    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        widen(reading.value);
        for (M& model : members_.models)
            model.observe(model.check(reading).ok() ? reading : Reading<T>{missing<T>, reading.covariates});
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return members_.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (lost_first_) request.note({"it could not be fitted", "member 1"});
        Status status;
        for (std::size_t i = 0; i < names_.size(); ++i) {
            Notes own;
            Request<T> attempt = request;
            attempt.notes = &own;
            for (MemberWeights& member : request.members) member.name = {};
            status = members()[i].try_predict(attempt, workspace);
            if (status.ok()) status = check_plausible(request);
            if (status.ok()) {
                if (i > 0 || lost_first_) request.note({"it answered", names_[i]});
                for (const Note& note : own.all()) request.note(note);
                break;
            }
            request.note({"it was passed over", names_[i]});
            request.note(status.cause);
        }
        return status;
    }

    static constexpr std::string_view saved_as = "fallback";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(members_, names_, lost_first_, options_, least_, most_);
        io.require(names_.size() == members().size());
    }

private:
    void widen(double value) noexcept {
        least_ = std::fmin(least_, value);
        most_ = std::fmax(most_, value);
    }

    Status check_plausible(const Request<T>& request) const noexcept {
        const double room = options_.margin * std::max(most_ - least_, std::max(most_, -least_) / 4);
        const double low = options_.at_least.value_or(least_ - room);
        const double high = options_.at_most.value_or(most_ + room);
        const auto odd = std::ranges::find_if(request.values, [&](T value) { return value < low || value > high; });
        if (odd == request.values.end()) return {};
        return {ErrorCode::out_of_domain,
                {"the forecast lies outside the plausible range", {}, odd - request.values.begin()}};
    }

    Members<M> members_;
    std::vector<std::string> names_;
    bool lost_first_ = false;
    FallbackOptions options_;
    double least_ = missing<>;
    double most_ = missing<>;
};

template <class List>
struct Fallback {
    List chain;
    FallbackOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const auto& list = as_list<T>(chain);
        require(!list.empty(), "a fallback needs at least one member");
        require(options.margin >= 0 && options.at_least.value_or(-HUGE_VAL) <= options.at_most.value_or(HUGE_VAL),
                "a fallback needs a margin that is not negative, and at_least <= at_most");
        Members<decltype(loadcast::fit(list[0], history, execution))> fitted;
        std::vector<std::string> names;
        std::vector<std::string> failures;
        bool lost_first = false;
        for (std::size_t i = 0; i < list.size(); ++i) {
            const auto share = [&](std::size_t done) {
                return static_cast<double>(done) / static_cast<double>(list.size());
            };
            try {
                const std::string kind =
                    fitted.models.emplace_back(loadcast::fit(list[i], history, execution.stage(share(i), share(i + 1))))
                        .summary()
                        .model;
                names.push_back(text("member ", i + 1, kind.empty() ? "" : " (" + kind + ")"));
            } catch (const Error& error) {
                failures.push_back(text("member ", i + 1, " could not be fitted: ", error.what()));
                if (error.code() == ErrorCode::cancelled) throw;
                if (failures.size() == list.size()) fail(error.code(), join(failures, "; "));
                lost_first = lost_first || i == 0;
            }
        }

        std::vector<Need> needs = fitted.needs();
        for (Need& need : needs) need.has_stand_in = true;  // Each member checks its own.
        Summary summary = fitted.summary("fallback: " + join(names));
        summary.notes.insert(summary.notes.begin(), failures.begin(), failures.end());
        return Fitted{history,
                      FallbackPredictor{std::move(fitted), std::move(names), lost_first, options, history.values()},
                      std::move(needs), std::move(summary)};
    }
};

}  // namespace detail

/// A chain of forecasters, of which the first that can answers: `fallback(std::tuple{best, plainer, plainest})`.
///
/// A member is passed over if its fit failed, if it lacks future weather or fails in any other way, or if its forecast
/// is implausible. The model's notes give the fits that failed. A forecast's notes name the members that were passed
/// over, each cause once, and the member that answered. All members are kept up to date, so the first takes over again
/// as soon as it can. If none answers, the last one's cause is the error. It has quantiles if all members have.
template <class... F>
[[nodiscard]] auto fallback(std::tuple<F...> chain, FallbackOptions options = {}) {
    return detail::Fallback<std::tuple<F...>>{std::move(chain), options};
}

/// The same for a chain made at run time.
template <class F>
[[nodiscard]] auto fallback(std::vector<F> chain, FallbackOptions options = {}) {
    return detail::Fallback<std::vector<F>>{std::move(chain), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
