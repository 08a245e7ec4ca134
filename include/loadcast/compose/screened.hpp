#pragma once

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

template <Model M>
class ScreenedPredictor : public Wrapper<M> {
    using T = typename M::Scalar;

public:
    ScreenedPredictor(M model, FaultScreen screen, std::vector<Fault> kinds)
        : Wrapper<M>(std::move(model)), screen_(std::move(screen)), kinds_(std::move(kinds)) {}

    /// The readings that have been set aside or halved since the fit.
    [[nodiscard]] std::size_t faults() const noexcept { return faults_; }

    /// A load that the model refuses, such as 0 under a logarithm, is set aside as well.
    Status check(const Reading<T>& reading) const noexcept {
        return this->model().check({missing<T>, reading.covariates});
    }

    void observe(const Axis& axis, Reading<T> reading) noexcept {
        latest_ = screen_.judge(axis, reading.value).fault;
        if (std::ranges::count(kinds_, latest_) == 0) latest_.reset();
        if (!latest_ && !this->model().check(reading).ok()) latest_ = Fault::dropout;
        if (latest_ == Fault::gap) latest_.reset();
        if (latest_) {
            reading.value = mended(reading.value, *latest_);
            ++faults_;
        }
        this->inner().observe(reading);
    }

    Status forecast(const Axis& /*axis*/, const Request<T>& request, Workspace workspace) const noexcept {
        if (latest_) request.note({"the latest reading was not taken as it stood", to_string(*latest_), -1});
        return this->model().try_predict(request, workspace);
    }

    explicit ScreenedPredictor(Blank tag) : Wrapper<M>(tag) {}
    static constexpr std::string_view saved_as = "screened";
    static constexpr bool loads_parts_by_name = true;
    void state(auto& io) {
        io(this->inner(), screen_, kinds_, latest_, faults_);
        io.require(latest_ <= Fault::doubled);
    }

private:
    FaultScreen screen_;
    std::vector<Fault> kinds_;
    std::optional<Fault> latest_;
    std::size_t faults_ = 0;
};

/// Says how many readings had each fault, if any had.
template <class T>
void note_faults(Summary& summary, const Cleaned<T>& cleaned) {
    std::vector<std::string> counts;
    for (const Fault fault : CleanOptions{}.faults) {
        if (cleaned.count(fault) > 0) counts.push_back(text(to_string(fault), " ", cleaned.count(fault)));
    }
    if (!counts.empty()) summary.notes.push_back("bad readings that were set aside or mended: " + join(counts));
}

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

/// Keeps bad readings (see `Fault`) from a forecaster, without look-ahead. The fit gets its history after `clean`, and
/// each update is judged by the readings before it; a bad one becomes a gap. So the first three hours of a stuck meter
/// get through, and the first three of a sudden, lasting and very large shift do not. `faults` are the kinds to keep
/// out.
template <class F>
[[nodiscard]] auto screened(F forecaster, std::vector<Fault> faults = CleanOptions{}.faults) {
    return detail::Screened<F>{std::move(forecaster), std::move(faults)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
