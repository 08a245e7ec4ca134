#pragma once

/// @file
/// `fallback`: a chain of forecasters, in which a simpler one answers when a better one cannot.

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

/// The settings of `fallback`, which say when a point forecast is implausible.
///
/// By default, a forecast is plausible if every value lies in the range
///
///     from  low - margin * width  to  high + margin * width,   width = max(high - low, max(|low|, |high|) / 4)
///
/// where `low` and `high` are the lowest and the highest reading so far, in the history and in all updates.
struct FallbackOptions {
    /// How far a forecast may leave the range of the readings, as a share of that range. It must not be negative.
    double margin = 0.5;
    /// If given, the lowest plausible forecast, in the unit of the load. It replaces the bound that `margin` gives.
    std::optional<double> at_least{};
    /// If given, the highest plausible forecast, in the unit of the load. It replaces the bound that `margin` gives.
    std::optional<double> at_most{};

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(margin, at_least, at_most); }
};

namespace detail {

/// The members of a fallback chain that could be fitted, and the range of all readings so far.
template <Model M>
class FallbackPredictor {
    using T = typename M::Scalar;

public:
    using Scalar = T;

    FallbackPredictor() = default;

    /// `names` has each member's name for the notes. `first_unfitted` says that the first forecaster of the chain could
    /// not be fitted, and so is not among the members.
    FallbackPredictor(Members<M> members, std::vector<std::string> names, bool first_unfitted, FallbackOptions options,
                      std::span<const T> history)
        : members_(std::move(members)), names_(std::move(names)), first_unfitted_(first_unfitted), options_(options) {
        for (const T value : history) extend_range(value);
    }

    /// The models that could be fitted, in the order of the chain.
    [[nodiscard]] const std::vector<M>& members() const& noexcept { return members_.models; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] std::vector<M> members() const&& { return members(); }

    /// True only if every member has quantiles. Otherwise, asking for quantiles could change which member answers.
    [[nodiscard]] bool has_quantiles() const noexcept { return members_.has_quantiles(); }
    [[nodiscard]] bool has_scenarios() const noexcept { return members_.has_scenarios(); }

    /// A load that one member refuses, such as 0 under a logarithm, is a missing value for that member alone.
    void observe(const Axis& /*axis*/, const Reading<T>& reading) noexcept {
        extend_range(reading.value);
        for (M& model : members_.models)
            model.observe(model.check(reading).ok() ? reading : Reading<T>{missing<T>, reading.covariates});
    }

    [[nodiscard]] std::size_t workspace_size(const Axis& /*axis*/, std::size_t horizon,
                                             std::size_t levels) const noexcept {
        return members_.workspace_size(horizon, levels);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (first_unfitted_)
            request.note(
                {"this member of the fallback chain could not be fitted; the model's notes say why", "member 1"});
        Status status;
        for (std::size_t i = 0; i < names_.size(); ++i) {
            Notes own;
            Request<T> attempt = request;
            attempt.notes = &own;
            for (MemberWeights& member : request.members) member.name = {};
            status = members()[i].try_predict(attempt, workspace);
            if (status.ok()) status = check_plausible(request);
            if (status.ok()) {
                if (i > 0 || first_unfitted_)
                    request.note({"this member of the fallback chain made the forecast", names_[i]});
                for (const Note& note : own.all()) request.note(note);
                break;
            }
            request.note(
                {"this member of the fallback chain was skipped, because it gave no usable forecast", names_[i]});
            request.note(status.cause);
        }
        return status;
    }

    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "fallback";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(members_, names_, first_unfitted_, options_, lowest_, highest_);
        io.require(names_.size() == members().size());
    }

private:
    /// The range of the readings counts as at least their largest size over this. Without that floor, almost any change
    /// in a nearly constant load would be implausible. The value is a judgement.
    static constexpr double min_width_divisor = 4;

    void extend_range(double value) noexcept {
        lowest_ = std::fmin(lowest_, value);
        highest_ = std::fmax(highest_, value);
    }

    Status check_plausible(const Request<T>& request) const noexcept {
        const double largest_size = std::max(highest_, -lowest_);
        const double width = std::max(highest_ - lowest_, largest_size / min_width_divisor);
        const double room = options_.margin * width;
        const double low = options_.at_least.value_or(lowest_ - room);
        const double high = options_.at_most.value_or(highest_ + room);
        const auto outside = std::ranges::find_if(request.values, [&](T value) { return value < low || value > high; });
        if (outside == request.values.end()) return {};
        return {
            ErrorCode::out_of_domain,
            {"the forecast lies outside the plausible range; check the inputs, or widen the range in FallbackOptions",
             {},
             outside - request.values.begin(),
             double{*outside}}};
    }

    Members<M> members_;
    std::vector<std::string> names_;
    bool first_unfitted_ = false;
    FallbackOptions options_;
    double lowest_ = missing<>;
    double highest_ = missing<>;
};

/// The forecaster that `fallback` returns. `List` is a tuple or a vector of forecasters.
template <class List>
struct Fallback {
    List chain;
    FallbackOptions options;

    template <class T>
    [[nodiscard]] auto fit(const Series<T>& history, const Execution& execution = {}) const {
        const auto& list = as_list<T>(chain);
        require(!list.empty(), "a fallback needs at least one member, but its list of forecasters is empty");
        require(options.margin >= 0, "FallbackOptions::margin must be 0 or more, but is ", options.margin);
        const double at_least = options.at_least.value_or(-HUGE_VAL);
        const double at_most = options.at_most.value_or(HUGE_VAL);
        require(at_least <= at_most, "FallbackOptions::at_least must not exceed at_most, but they are ", at_least,
                " and ", at_most);
        Members<decltype(loadcast::fit(list[0], history, execution))> fitted;
        std::vector<std::string> names;
        std::vector<std::string> failures;
        bool first_unfitted = false;
        for (std::size_t i = 0; i < list.size(); ++i) {
            const auto share = [&](std::size_t done) {
                return static_cast<double>(done) / static_cast<double>(list.size());
            };
            try {
                const auto& model = fitted.models.emplace_back(
                    loadcast::fit(list[i], history, execution.stage(share(i), share(i + 1))));
                const std::string kind = model.summary().model;
                names.push_back(text("member ", i + 1, kind.empty() ? "" : " (" + kind + ")"));
            } catch (const Error& error) {
                failures.push_back(text("member ", i + 1, " could not be fitted: ", error.what()));
                if (error.code() == ErrorCode::cancelled) throw;
                if (failures.size() == list.size()) fail(error.code(), join(failures, "; "));
                first_unfitted = first_unfitted || i == 0;
            }
        }

        std::vector<Need> needs = fitted.needs();
        // A missing future value must not fail the whole chain. Each member checks the covariates that it needs.
        for (Need& need : needs) need.has_stand_in = true;
        Summary summary = fitted.summary("fallback: " + join(names));
        summary.notes.insert(summary.notes.begin(), failures.begin(), failures.end());
        return Fitted{history,
                      FallbackPredictor{std::move(fitted), std::move(names), first_unfitted, options, history.values()},
                      std::move(needs), std::move(summary)};
    }
};

}  // namespace detail

/// Returns a forecaster that answers with the first of several others that is able to:
/// `fallback(std::tuple{best, simpler, simplest})`.
///
/// A member is skipped if its fit failed, if its forecast fails, for example for lack of future weather, or if its
/// forecast is implausible (see `FallbackOptions`). Every update goes to all members, so the first takes over again as
/// soon as it can. A reading that one member refuses is a missing value for that member alone.
///
/// The model's notes give the fits that failed. A forecast's notes name the members that were skipped, each cause once,
/// and the member that answered. If no member answers, the forecast fails with the last member's error. The model has
/// quantiles if every fitted member has.
///
/// Fitting throws `Error` with `ErrorCode::invalid_argument` if the chain is empty or an option is out of range. If no
/// member can be fitted, the error lists every cause and has the code of the last.
template <class... F>
[[nodiscard]] auto fallback(std::tuple<F...> chain, FallbackOptions options = {}) {
    return detail::Fallback<std::tuple<F...>>{std::move(chain), options};
}

/// Returns a fallback chain from a list of forecasters that is made at run time. It works like the overload for a
/// tuple. For members of different types, use a vector of `AnyForecaster`.
template <class F>
[[nodiscard]] auto fallback(std::vector<F> chain, FallbackOptions options = {}) {
    return detail::Fallback<std::vector<F>>{std::move(chain), options};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
