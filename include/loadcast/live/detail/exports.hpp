#pragma once

/// @file
/// Whole series going into the engine of a `Live`, and coming out of it.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include <loadcast/live/detail/start.hpp>

namespace loadcast::detail {

/// Files the rows of a series up to slot `end` as readings and observations. Its first row is that of slot `first`.
template <class T>
void file_past(LiveEngine<T>& engine, const Series<T>& series, Slot first, Slot end) {
    Ledger& ledger = engine.ledger;
    const auto load = series.values().first(to_size(std::clamp<Slot>(end - first, 0, std::ssize(series))));
    const std::vector<Column<T>> columns = series.covariates();
    std::vector<std::span<const T>> observed;
    std::vector<std::span<const T>> expected;
    for (const LiveInput& input : ledger.inputs) {
        observed.push_back(values_of<T>(columns, input.name));
        expected.push_back(input.kind == InputKind::holiday ? std::span<const T>{}
                                                            : values_of<T>(columns, input.expected));
    }
    ledger.put_old_loads(first, load);
    const Slot journal_first = ledger.journal.first();
    for (Slot slot = std::max(first, journal_first - ledger.history.size()); slot < first + std::ssize(load); ++slot) {
        if (slot >= engine.position() + ledger.spans.ahead) engine.run_to(slot);
        const std::size_t row = to_size(slot - first);
        if (slot >= journal_first && !std::isnan(load[row])) ledger.put_load(slot, load[row]);
        for (std::size_t i = 0; i < observed.size(); ++i) {
            ledger.put_observed(slot, i, value_at(observed[i], row));
            ledger.put_day_ahead(slot, i, value_at(expected[i], row));
        }
    }
}

/// Files a forecast of one covariate, whose first value is that of slot `first`.
template <class T>
void file_issue(Ledger& ledger, std::size_t input, Instant issued, Slot first, std::span<const T> values) noexcept {
    Issue issue{0, issued, ledger.axis.zone()};
    const Slot end = std::min(first + std::ssize(values), ledger.journal.end());
    for (Slot slot = std::max(first, ledger.journal.first()); slot < end; ++slot) {
        issue.value = values[to_size(slot - first)];
        ledger.put_expected(slot, input, issue);
    }
}

/// Does the work of `Live::update`.
template <class T>
void file_export(LiveEngine<T>& engine, const Series<T>& series, std::optional<Instant> given_now) {
    Ledger& ledger = engine.ledger;
    const Slot before = engine.position();
    const Slot first =
        series.empty() ? before : start_on(ledger.axis, series.axis(), "the series of new readings", "the model");
    const Slot readings = std::ssize(series.observed());
    const Instant issued = given_now.value_or(readings > 0 ? ledger.axis.time(first + readings) : engine.now);
    const Instant now =
        given_now.value_or(std::max(issued, ledger.axis.time(std::max(ledger.taken_until, ledger.replayable_from))));
    throw_if_failed(engine.check_now(now), ledger.axis.from(before));
    const Slot split = slot_containing(ledger.axis, issued);

    const bool knows_nothing = ledger.known_from == 0 && ledger.taken_until == 0 && ledger.replayable_from == 0;
    if (knows_nothing && first < 0 && readings > 0)
        prime(engine, series.first(to_size(-first)).extended(to_size(-first)));
    file_past(engine, series, first, split);
    // The journal reaches only so far beyond the present position.
    engine.run_to(slot_containing(ledger.axis, now));
    const auto past = to_size(std::clamp<Slot>(split - first, 0, std::ssize(series)));
    for (const Column<T>& column : series.covariates()) {
        const std::size_t input = ledger.find(column.name);
        if (input < ledger.inputs.size())
            file_issue(ledger, input, issued, first + to_signed(past), column.values.subspan(past));
    }
    engine.catch_up(now, before);
}

/// A series from slot `first` to before `end`, with the load that `load_at(slot)` gives.
template <class T, class LoadAt>
Series<T> series_of(const Ledger& ledger, Slot first, Slot end, const LoadAt& load_at) {
    std::vector<T> values(to_size(end - first));
    for (Slot slot = first; slot < end; ++slot) values[to_size(slot - first)] = static_cast<T>(load_at(slot));
    return Series<T>{std::move(values), ledger.axis.from(first)};
}

/// Adds a covariate to a series that starts at slot `first`, unless `value_at_slot(slot)` gives no value at all.
template <class T, class ValueAt>
void add_column(Series<T>& series, const Ledger& ledger, Slot first, std::string_view name,
                const ValueAt& value_at_slot) {
    const Series<T> column = series_of<T>(ledger, first, first + std::ssize(series), value_at_slot);
    if (count_present(column.values()) > 0) series = series.with(name, to_vector<T>(column.values()));
}

/// Does the work of `Live::recent`.
template <class T>
Series<T> recent_series(const LiveEngine<T>& engine) {
    const Ledger& ledger = engine.ledger;
    const Slot now = engine.position();
    const Slot first = std::max(ledger.journal.first(), ledger.known_from);
    Series<T> series = series_of<T>(ledger, first, now + ledger.spans.ahead, [&](Slot slot) {
        return slot < now && !std::isnan(ledger.journal.row(slot).used) ? ledger.journal.row(slot).load : missing<>;
    });
    for (std::size_t i = 0; i < ledger.inputs.size(); ++i) {
        add_column(series, ledger, first, ledger.inputs[i].name, [&](Slot slot) {
            if (ledger.inputs[i].kind == InputKind::holiday) return ledger.holiday_at(slot, i);
            return slot < now ? ledger.journal.cell(slot, i).used
                              : value_at(engine.outlook.values(i), to_size(slot - now));
        });
    }
    return series;
}

}  // namespace loadcast::detail
