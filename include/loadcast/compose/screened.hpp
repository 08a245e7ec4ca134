#pragma once

/// @file
/// `screened`: keeps bad meter readings, such as spikes and dropouts, away from a forecaster.

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/wrapper.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/core/fitted.hpp>
#include <loadcast/prepare/clean.hpp>

namespace loadcast {

namespace detail {

/// The note on a forecast whose latest reading had this fault.
constexpr std::string_view latest_fault_note(Fault fault) noexcept {
    if (fault == Fault::doubled)
        return "halved the latest reading, because it seems to hold two hours of load from the clock change";
    if (fault == Fault::spike)
        return "ignored the latest reading, because it jumps far beyond the recent load; check the meter";
    if (fault == Fault::stuck)
        return "ignored the latest reading, because the load has hardly changed for hours; check the meter";
    return "ignored the latest reading, because the meter seems to have dropped out or the model cannot take that "
           "value; check the meter";
}

/// A model, and the screen that judges each reading before the model sees it.
template <Model M>
class ScreenedPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    ScreenedPredictor(M model, FaultScreen screen, std::vector<Fault> kinds)
        : Wrapper<M>(std::move(model)), screen_(std::move(screen)), kinds_(std::move(kinds)) {}

    /// How many readings have been ignored or halved since the fit.
    [[nodiscard]] std::size_t faults() const noexcept { return fault_count_; }

    /// Checks only the covariates. A load that the model refuses, such as 0 under a logarithm, is no error here:
    /// `observe` ignores it as a dropout.
    Status check(const Reading<T>& reading) const noexcept {
        return this->model().check({missing<T>, reading.covariates});
    }

    void observe(const Axis& axis, Reading<T> reading) noexcept {
        latest_fault_ = screen_.judge(axis, reading.value).fault;
        if (std::ranges::count(kinds_, latest_fault_) == 0) latest_fault_.reset();
        if (!latest_fault_ && !this->model().check(reading).ok()) latest_fault_ = Fault::dropout;
        if (latest_fault_ == Fault::gap) latest_fault_.reset();
        if (latest_fault_) {
            reading.value = repaired_value(reading.value, *latest_fault_);
            ++fault_count_;
        }
        this->inner().observe(reading);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (latest_fault_)
            request.note({latest_fault_note(*latest_fault_), to_string(*latest_fault_), -1, {}, NoteCode::bad_load});
        return this->model().try_predict(request, workspace);
    }

    /// Makes an empty object for `load_model` to fill.
    explicit ScreenedPredictor(Blank tag) : Wrapper<M>(tag) {}
    /// The name of this type in a model file.
    static constexpr std::string_view saved_as = "screened";
    static constexpr bool loads_parts_by_name = true;
    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(this->inner(), screen_, kinds_, latest_fault_, fault_count_);
        io.require(latest_fault_ <= Fault::doubled);
    }

private:
    FaultScreen screen_;
    std::vector<Fault> kinds_;           // The faults to act on.
    std::optional<Fault> latest_fault_;  // Empty if the latest reading was passed on unchanged.
    std::size_t fault_count_ = 0;
};

/// Adds a note with the number of readings that had each fault, if any had.
template <class T>
void note_faults(Summary& summary, const Cleaned<T>& cleaned) {
    std::vector<std::string> counts;
    for (const Fault fault : CleanOptions{}.faults) {
        if (cleaned.count(fault) > 0) counts.push_back(text(to_string(fault), " ", cleaned.count(fault)));
    }
    if (!counts.empty())
        summary.notes.push_back("bad readings in the history were ignored or corrected; their number by kind: " +
                                join(counts));
}

/// The forecaster that `screened` returns.
template <class F>
struct Screened {
    F forecaster;
    std::vector<Fault> faults;

    template <class T>
    [[nodiscard]] Fitted<ScreenedPredictor<ModelOf<F, T>>> fit(const Series<T>& history,
                                                               const Execution& execution = {}) const {
        FaultScreen screen{history.axis()};
        const Cleaned<T> cleaned = clean(history, {.faults = faults}, screen);
        auto model = loadcast::fit(forecaster, cleaned.series, execution);
        auto needs = model.needs();
        Summary summary = model.summary();
        note_faults(summary, cleaned);
        return Fitted{history, ScreenedPredictor{std::move(model), std::move(screen), faults}, std::move(needs),
                      std::move(summary)};
    }
};

LOADCAST_DETAIL_COMBINATOR(Screened);

}  // namespace detail

/// Returns a forecaster that keeps bad readings (see `Fault`) away from another one, both in the fit and in updates.
/// `faults` lists the kinds to act on.
///
/// The fit gets its history after `clean`, and a note of the model counts what was found. Each update is judged by the
/// readings before it alone, so there is no look-ahead, and the result is safe to backtest. A bad reading becomes a
/// missing value, except that a doubled hour is halved. A load that the model itself refuses, such as 0 under a
/// logarithm, also becomes a missing value. A forecast has a note if the latest reading was treated in one of these
/// ways.
///
/// Without hindsight, two cases are misjudged at first. The first three hours of a stuck meter get through, and the
/// first three hours of a sudden, lasting and very large level shift are ignored as a spike.
template <class F>
[[nodiscard]] auto screened(F forecaster, std::vector<Fault> faults = CleanOptions{}.faults) {
    return detail::Screened<F>{std::move(forecaster), std::move(faults)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
