#pragma once

#include <algorithm>
#include <cstddef>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/named.hpp>
#include <loadcast/io/detail/table/open_table.hpp>
#include <loadcast/io/detail/table/series_arranger.hpp>
#include <loadcast/io/detail/table/series_columns.hpp>
#include <loadcast/io/detail/table/series_queue.hpp>
#include <loadcast/io/detail/table/skim.hpp>
#include <loadcast/io/detail/table/stray_rows.hpp>
#include <loadcast/io/detail/table/time_format.hpp>
#include <loadcast/io/detail/table/value_columns.hpp>

namespace loadcast::detail {

/// Works out the form of a table, and then takes its rows in one pass.
template <class T>
class TableReader final : public OpenTable<T> {
public:
    TableReader(std::istream& in, const ReadOptions& options, Reads reads)
        : options_(options),
          reads_(reads),
          skim_(in),
          source_(in, options.code_page),
          csv_(source_),
          head_(csv_),
          filter_(head_, options),
          time_(csv_, head_, filter_, options_),
          values_(csv_, head_, filter_, time_.columns(), options_, notes_),
          series_columns_(find_series_columns(csv_, head_, filter_, time_.columns(), options,
                                              [&](std::size_t c) { return values_.is_free(c); })) {
        require(options.step.value_or(std::chrono::seconds{1}).count() > 0, "the step must be positive");
        for (const std::size_t column : head_.all()) {
            if (!is_ignored(column) && !std::ranges::binary_search(time_.columns().wide, column))
                least_cells_ = column + 1;
        }
        for (const ValueColumns::Input& input : values_.inputs()) arranger_.add_input(input.name);
        const auto labels = head_.columns([&](std::size_t c) {
            return is_ignored(c) &&
                   head_[c].is("meter meterid meterno meternumber mpan nmi ean feeder substation site customer");
        });
        if (series_columns_.empty() && !labels.empty()) label_ = labels[0];
        if (isolates() && !skim_.possible()) series_.watch_for_returns();
    }

    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;
    ~TableReader() override = default;

    /// The next series in order of appearance.
    std::optional<Outcome<Series<T>>> next() override {
        while (!ended_ && !(streams_ && series_.size() > 1)) {
            ended_ = !csv_.next();
            ended_ ? close() : take_row();
            if (undecided_ && !ended_) decide_on_streaming();
        }
        arranger_.settle(series_.held());
        const auto entry = series_.take();
        if (!entry) return {};
        const RawSeries<T>& raw = entry->raw;
        if (entry->fault) return Outcome<Series<T>>{raw.name, *entry->fault};
        const auto arrange = [&] { return arranged(raw); };
        if (isolates()) return outcome_of(raw.name, arrange);
        return Outcome{raw.name, raw.name.empty() ? arrange() : in_context("series " + in_quotes(raw.name), arrange)};
    }

    [[nodiscard]] std::optional<std::size_t> count() const noexcept override {
        return ended_ ? series_.count() : skimmed_;
    }

    [[nodiscard]] ReadSummary summary() const override {
        const auto titles = [&](const std::vector<std::size_t>& columns) {
            std::vector<std::string> all(columns.size());
            std::ranges::transform(columns, all.begin(), [&](std::size_t column) { return head_[column].written(); });
            return all;
        };
        const std::vector<std::size_t>& wide = time_.columns().wide;
        const Arrangement& shared = arranger_.shared();
        std::vector<std::string> notes = notes_;
        notes.insert(notes.end(), shared.notes.begin(), shared.notes.end());
        const auto load = values_.load();
        return {.encoding = source_.encoding(),
                .separator = head_.separator(),
                .decimal = values_.decimal(),
                .header_line = head_.header().line,
                .rows = rows_,
                .time = time_.describe(),
                .stamps = arranger_.stamps(),
                .load = load           ? head_[*load].written()
                        : wide.empty() ? ""
                                       : head_[wide.front()].written() + ".." + head_[wide.back()].written(),
                .series = titles(series_columns_),
                .inputs = {shared.names.begin() + 1, shared.names.end()},
                .ignored = titles(head_.columns([&](std::size_t column) { return is_ignored(column); })),
                .notes = notes};
    }

private:
    [[nodiscard]] bool isolates() const noexcept { return reads_ == Reads::each_series && !series_columns_.empty(); }

    /// A short file is read whole, so that all its rows tell how its times are meant.
    void decide_on_streaming() {
        if (!isolates() || series_.size() < 2 || held_values_ < (skim_.possible() ? 50'000U : 1'000'000U)) return;
        undecided_ = false;
        if (!series_.grouped()) return;
        if (skim_.possible())
            skimmed_ =
                skim_.count_stretches(head_, filter_, time_.columns().stamp, series_columns_, options_.code_page);
        // With a row or two each, the series are more likely listed time after time.
        streams_ = skim_.possible() ? skimmed_.has_value() : rows_ > 4 * series_.size();
    }

    void close() {
        const bool empty = series_.count() == 0 && !series_.has_faults();
        if (empty && !strays_.pending().empty() && options_.where.empty()) throw Error{strays_.pending().front().error};
        if (empty) filter_.explain_no_rows();
        if (const auto doubt = time_.doubt()) notes_.push_back(*doubt);
        if (!strays_.pending().empty())
            notes_.push_back("the end of the file was passed over as a footer, from " +
                             strays_.pending().front().place);
    }

    Series<T> arranged(const RawSeries<T>& raw) {
        try {
            return arranger_.arrange(raw, streams_);
        } catch (const Error& error) {
            if (error.code() != ErrorCode::bad_time || !has_spare_time_column()) throw;
            fail(error.code(), error.what(), ". The time was read from ", head_.listed(time_.columns().used()),
                 "; to choose, use --time NAME or --time DATE+HOUR");
        }
    }

    [[nodiscard]] bool is_ignored(std::size_t column) const {
        return values_.is_free(column) && std::ranges::count(series_columns_, column) == 0;
    }

    [[nodiscard]] bool has_spare_time_column() const {
        return !head_.columns([&](std::size_t c) { return is_ignored(c) && !head_.is_empty(c); }).empty();
    }

    /// Gives a fault to its series, or to the file if it has none.
    void blame(const std::string& series, const Error& fault) {
        if (!isolates() || series.empty()) throw Error{fault};
        series_.add_fault(series, fault);
    }

    /// The series of a row that may be malformed. It is empty if the row is not wanted, as far as can be told.
    [[nodiscard]] std::string owner_of(RowCells cells) const {
        std::string name;
        name_series(cells, series_columns_, name);
        return !filter_.keeps(cells) ? "" : name.empty() ? "(no name)" : name;
    }

    template <class Work>
    void on_row(RowCells cells, Work work) {
        try {
            work();
        } catch (const Error& fault) {
            blame(owner_of(cells), fault);
        }
    }

    void take_row() {
        const RowCells written = csv_.cells();
        const std::size_t count = written.size();
        const bool overflows =
            count > head_.width() &&
            std::ranges::any_of(written.subspan(head_.width()), [](std::string_view cell) { return !cell.empty(); });
        const RowCells cells = csv_.cells(head_.width());
        std::optional<RowTime> stamp;
        on_row(cells, [&] {
            stamp = time_.read_stamp(cells, csv_);
            if (!stamp) strays_.add(cells, csv_.line(), isolates() ? owner_of(cells) : "");
        });
        if (!stamp) return;
        for (const StrayRows::Stray& stray : strays_.pending()) blame(stray.series, stray.error);
        strays_.clear();
        on_row(cells, [&] {
            if (overflows || count < least_cells_) {
                csv_.reject("the row has ", count, count == 1 ? " cell" : " cells", ", but the ",
                            head_.header().line > 0 ? "header" : "first", " has ", head_.width(),
                            overflows && head_.separator() == ',' ? "; a number with a comma in it needs quotes" : "");
            }
            take_readings(*stamp, cells);
        });
    }

    void take_readings(const RowTime& stamp, RowCells cells) {
        const auto clock = time_.columns().clock;
        if (!filter_.keeps(cells) || (clock && is_total(cells[*clock]))) return;
        ++rows_;
        name_series(cells, series_columns_, name_);
        if (!series_columns_.empty() && name_.empty()) csv_.reject("the series has no name");
        if (label_) watch_label(cells[*label_]);
        RawSeries<T>& series = series_.open(name_, csv_.line());
        if (time_.columns().wide.empty()) add(series, time_.complete(stamp, cells, csv_), values_.load(), cells);
        LocalTime previous = LocalTime::min();
        for (const std::size_t column : time_.columns().wide) {
            RowTime time = time_.complete(stamp, cells, csv_, head_.header()[column]);
            // A day that starts at 06:00 runs on into the next date. A closing 00:00 alone is seen to elsewhere.
            const bool closes = column == time_.columns().wide.back() && time.local == stamp.local;
            if (!time_.period() && !closes && time.local + std::chrono::hours{3} < previous)
                time.local += std::chrono::days{1};
            add(series, time, column, cells);
            previous = time.local;
        }
    }

    /// It may be a meter that was replaced, or two that have no time in common.
    void watch_label(std::string_view label) {
        if (first_label_.empty()) first_label_ = label;
        if (label.empty() || label == first_label_) return;
        notes_.push_back(text(head_.listed({*label_}), " changes on line ", csv_.line(),
                              ", but all rows were taken as one series; if they are not, use --series"));
        label_.reset();
    }

    void add(RawSeries<T>& series, RowTime time, std::optional<std::size_t> load_column, RowCells cells) {
        const T load = load_column ? values_.read<T>(cells[*load_column], "load", csv_) : missing<T>;
        time.marks.empty = load_column && time_.period() && !(std::abs(load) > 0);
        series.midnights.add(time, series.times);
        ++held_values_;
        series.times.add(time, csv_.line());
        series.values.push_back(load);
        for (const ValueColumns::Input& input : values_.inputs())
            series.values.push_back(values_.read<T>(cells[input.column], input.name, csv_));
    }

    const ReadOptions options_;
    Reads reads_;
    Skim skim_;
    std::vector<std::string> notes_;
    TextSource source_;
    CsvRows csv_;
    TableHead head_;
    RowFilter filter_;
    TimeFormat time_;
    ValueColumns values_;
    std::vector<std::size_t> series_columns_;
    std::size_t least_cells_ = 0;

    SeriesQueue<T> series_;
    SeriesArranger<T> arranger_{time_, options_, notes_};
    StrayRows strays_{head_,
                      {time_.columns().stamp, values_.load(),
                       series_columns_.empty() ? std::nullopt : std::optional{series_columns_[0]}},
                      notes_};
    bool undecided_ = true;  // Whether to stream.
    bool streams_ = false;

    std::optional<std::size_t> label_;  // A column that names a meter or the like, in a file of one series.
    std::string first_label_;
    bool ended_ = false;
    std::optional<std::size_t> skimmed_;
    std::string name_;

    std::size_t held_values_ = 0;

    std::size_t rows_ = 0;
};

template <class T>
std::unique_ptr<OpenTable<T>> open_table(std::istream& in, const ReadOptions& options, Reads reads) {
    return std::make_unique<TableReader<T>>(in, options, reads);
}

}  // namespace loadcast::detail
