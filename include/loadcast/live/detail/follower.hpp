#pragma once

/// @file
/// A model that follows the journal of `Live`, with the judge that decides what it gets.
///
/// The model waits at the last reading that it got. The intervals since then go into a backlog, and reach it as gaps
/// only when the next reading comes, or after a week. A forecast from now is thus a longer forecast from that reading,
/// with the model's own way of looking further ahead and with its wider intervals.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/live/detail/judge.hpp>
#include <loadcast/numeric/detail/ring.hpp>

namespace loadcast::detail {

/// The covariates of the intervals that the model has yet to take in: of each, the observation and the earlier
/// forecast.
class Backlog {
public:
    Backlog() = default;
    explicit Backlog(const Ledger& ledger) : columns_(2 * ledger.inputs.size(), Ring{to_size(ledger.spans.hold)}) {}

    [[nodiscard]] std::size_t size() const noexcept { return size_; }

    // Index 0 is the oldest interval.
    [[nodiscard]] double observed(std::size_t input, std::size_t index) const noexcept { return at(2 * input, index); }
    [[nodiscard]] double expected(std::size_t input, std::size_t index) const noexcept {
        return at(2 * input + 1, index);
    }

    void push(const Journal& journal, Slot slot) noexcept {
        for (std::size_t i = 0; i < columns_.size() / 2; ++i) {
            columns_[2 * i].push(journal.cell(slot, i).used);
            columns_[2 * i + 1].push(journal.cell(slot, i).expected);
        }
        ++size_;
    }

    void drop_oldest() noexcept { --size_; }

    void state(Archive& io, const Ledger& ledger) {
        if (io.loading()) *this = Backlog{ledger};
        io(size_);
        io.require(size_ <= to_size(ledger.spans.hold));
        std::vector<double> values(size_);
        for (Ring& column : columns_) {
            column.copy_latest(size_, values.data());
            packed_state(io, values);
            for (std::size_t i = 0; i < size_ && io.loading(); ++i) column.push(values[i]);
        }
    }

private:
    [[nodiscard]] double at(std::size_t column, std::size_t index) const noexcept {
        return columns_[column].ago(size_ - index);
    }

    std::vector<Ring> columns_;
    std::size_t size_ = 0;
};

/// A copy is a checkpoint, and assigning one to another allocates nothing.
template <class T>
struct Follower {
    /// The levels of the prediction interval whose coverage `Health` reports.
    static constexpr std::array<double, 2> interval{0.05, 0.95};

    AnyModel<T> model = blank<AnyModel<T>>();
    Judge judge{};
    Backlog backlog{};

    /// The slot at which the model stands.
    [[nodiscard]] Slot origin() const noexcept { return judge.position - to_signed(backlog.size()); }

    /// The bytes that `take` and `recall` need.
    [[nodiscard]] std::size_t workspace_size(const Ledger& ledger) const noexcept {
        const std::size_t longest = to_size(ledger.spans.hold + 2 * ledger.spans.longest_day());
        return Workspace::size_for<Covariate<T>>(2 * ledger.inputs.size()) + columns_size(longest) +
               2 * Workspace::size_for<T>(interval.size() * longest) + model.workspace_size(longest, interval.size());
    }

    /// The bytes that `columns` takes for a horizon from the model's origin.
    [[nodiscard]] std::size_t columns_size(std::size_t horizon) const noexcept {
        std::size_t bytes = Workspace::size_for<Column<T>>(model.needs().size());
        for (const Need& need : model.needs()) bytes += Workspace::size_for<T>(need.most_slots(model.axis(), horizon));
        return bytes;
    }

    /// Judges the next slot, and hands it to the model or the backlog.
    void take(Ledger& ledger, Workspace workspace) noexcept {
        const Slot slot = judge.position;
        judge.take(ledger);
        JournalRow& row = ledger.journal.row(slot);
        const auto covariates = workspace.take<Covariate<T>>(2 * ledger.inputs.size());
        const auto reading = [&](double load, const auto& observed, const auto& expected) {
            for (std::size_t i = 0; i < ledger.inputs.size(); ++i) {
                covariates[i] = {ledger.inputs[i].name, static_cast<T>(observed(i))};
                covariates[ledger.inputs.size() + i] = {ledger.inputs[i].expected, static_cast<T>(expected(i))};
            }
            return Reading<T>{static_cast<T>(load), covariates};
        };
        const auto present = [&] {
            return reading(
                row.used, [&](std::size_t i) { return ledger.journal.cell(slot, i).used; },
                [&](std::size_t i) { return ledger.journal.cell(slot, i).expected; });
        };
        if (!std::isnan(row.used) && !model.check(present()).ok()) {
            row.verdict = Verdict::refused;
            row.used = missing<>;
        }
        const bool waits = std::isnan(row.used);
        const bool had_backlog = backlog.size() > 0;
        for (; backlog.size() > (waits ? to_size(ledger.spans.hold - 1) : 0); backlog.drop_oldest()) {
            const Reading<T> gap = reading(
                missing<>, [&](std::size_t i) { return backlog.observed(i, 0); },
                [&](std::size_t i) { return backlog.expected(i, 0); });
            model.observe(model.check(gap).ok() ? gap : Reading<T>{});
        }
        if (waits) return backlog.push(ledger.journal, slot);
        model.observe(had_backlog ? present() : Reading<T>{static_cast<T>(row.used), covariates});
    }

    /// Lays out the future of each covariate for a forecast of `horizon` steps from the model's origin. The backlog
    /// comes first. `complete(need, input, values)` must write the values after it.
    template <class Complete>
    std::span<Column<T>> columns(const Ledger& ledger, std::size_t horizon, Workspace& workspace,
                                 const Complete& complete) const noexcept {
        const std::vector<Need>& needs = model.needs();
        const auto all = workspace.take<Column<T>>(needs.size());
        for (std::size_t k = 0; k < needs.size(); ++k) {
            const std::size_t input = ledger.find(needs[k].name);
            const auto values = workspace.take<T>(std::max(backlog.size(), needs[k].slots(model.axis(), horizon)));
            for (std::size_t i = 0; i < backlog.size(); ++i) values[i] = static_cast<T>(backlog.observed(input, i));
            complete(needs[k], input, values);
            all[k] = {needs[k].name, values};
        }
        return all;
    }

    /// Forecasts from the model's origin up to `until`, with the weather that the journal has for that time and no
    /// later weather. The values are empty if the model fails, and the quantiles are if it has none or they are not
    /// wanted.
    Request<T> recall(const Ledger& ledger, Slot until, bool with_interval, Workspace workspace) const noexcept {
        const std::size_t horizon = to_size(until - origin());
        const auto complete = [&](const Need& need, std::size_t input, std::span<T> values) {
            for (std::size_t i = backlog.size(); i < values.size(); ++i)
                values[i] =
                    i < horizon ? static_cast<T>(ledger.journal.cell(origin() + to_signed(i), input).used) : missing<T>;
            if (!need.has_stand_in && need.name != holiday_name) judge.weather[input].fill(values, model.axis());
        };
        const Request<T> points{workspace.take<T>(horizon), columns(ledger, horizon, workspace, complete)};
        if (with_interval && model.has_quantiles()) {
            const Request<T> request{points.values, points.future, interval,
                                     workspace.take<T>(interval.size() * horizon)};
            if (model.try_predict(request, workspace).ok()) return request;
        }
        return model.try_predict(points, workspace).ok() ? points : Request<T>{};
    }
};

}  // namespace loadcast::detail
