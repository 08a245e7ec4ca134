#pragma once

/// @file
/// The table reader, which joins the other headers of this folder. Start here to understand them.
///
/// The constructor works out the form of the table. Each part looks ahead only until it is sure, and then goes back:
///
///     TextSource, CsvRows    decode the bytes, and split the text into rows of cells
///     TableHead              finds the separator and the header, and keeps a sample of rows
///     RowFilter              applies ReadOptions::where
///     TimeFormat             finds the time columns and their form (TimeColumns, ClockFormat, DateOrderEvidence)
///     ValueColumns           finds the load, the covariates and the decimal mark
///     find_series_columns    finds the columns that tell series apart
///
/// `next` then reads each row once, and a cell that contradicts the form is an error:
///
///     UntimedRows            judges the rows that have no timestamp
///     SeriesQueue            collects the rows of each series as a RawSeries
///     SeriesPrescan          finds out whether series can be returned before the file ends
///     SeriesArranger         puts a complete series on a regular axis (LocalTimes, TimeGrid)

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
#include <loadcast/io/detail/table/series_prescan.hpp>
#include <loadcast/io/detail/table/series_queue.hpp>
#include <loadcast/io/detail/table/time_format.hpp>
#include <loadcast/io/detail/table/untimed_rows.hpp>
#include <loadcast/io/detail/table/value_columns.hpp>

namespace loadcast::detail {

/// Works out the form of a table, and then reads its rows in one pass. The members refer to each other, so the order in
/// which they are declared matters, and a reader cannot be copied or moved.
template <class T>
class TableReader final : public OpenTable<T> {
public:
    TableReader(std::istream& in, const ReadOptions& options, Reads reads)
        : options_(options),
          reads_(reads),
          prescan_(in),
          source_(in, options.code_page),
          csv_(source_),
          head_(csv_),
          filter_(head_, options),
          time_(csv_, head_, filter_, options_),
          values_(csv_, head_, filter_, time_.columns(), options_, notes_),
          series_columns_(find_series_columns(csv_, head_, filter_, time_.columns(), options,
                                              [&](std::size_t c) { return values_.is_free(c); })) {
        const auto step_seconds = options.step.value_or(std::chrono::seconds{1}).count();
        require(step_seconds > 0, "ReadOptions::step must be positive, but is ", step_seconds,
                " seconds; leave it unset to find the step from the file");
        for (const std::size_t column : head_.all()) {
            if (!is_ignored(column) && !std::ranges::binary_search(time_.columns().wide, column))
                min_cells_ = column + 1;
        }
        for (const ValueColumns::Input& input : values_.inputs()) arranger_.add_input(input.name);
        const auto labels = head_.columns([&](std::size_t c) {
            return is_ignored(c) &&
                   head_[c].is("meter meterid meterno meternumber mpan nmi ean feeder substation site customer");
        });
        if (series_columns_.empty() && !labels.empty()) label_ = labels[0];
        if (isolates_errors() && !prescan_.possible()) series_.watch_for_returns();
    }

    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;
    ~TableReader() override = default;

    /// Reads rows until the first series in the queue is known to be complete, and returns that series.
    std::optional<Outcome<Series<T>>> next() override {
        while (!ended_ && !(streams_ && series_.size() > 1)) {
            ended_ = !csv_.next();
            if (ended_) {
                close();
            } else {
                take_row();
            }
            if (streaming_undecided_ && !ended_) decide_on_streaming();
        }
        arranger_.settle(series_.held());
        const auto entry = series_.take();
        if (!entry) return {};
        const RawSeries<T>& raw = entry->raw;
        if (entry->error) return Outcome<Series<T>>{raw.name, *entry->error};
        const auto arrange = [&] { return arranged(raw); };
        if (isolates_errors()) return outcome_of(raw.name, arrange);
        return Outcome{raw.name, raw.name.empty() ? arrange() : in_context("series " + in_quotes(raw.name), arrange)};
    }

    [[nodiscard]] std::optional<std::size_t> count() const noexcept override {
        return ended_ ? series_.count() : prescanned_count_;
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
        std::string load;
        if (const auto column = values_.load()) {
            load = head_[*column].written();
        } else if (!wide.empty()) {
            load = head_[wide.front()].written() + ".." + head_[wide.back()].written();
        }
        return {.encoding = source_.encoding(),
                .separator = head_.separator(),
                .decimal = values_.decimal(),
                .header_line = head_.header().line,
                .rows = rows_,
                .time = time_.describe(),
                .stamps = arranger_.stamps(),
                .load = load,
                .series = titles(series_columns_),
                .inputs = {shared.names.begin() + 1, shared.names.end()},
                .ignored = titles(head_.columns([&](std::size_t column) { return is_ignored(column); })),
                .notes = notes};
    }

private:
    // How many readings are read before the reader decides whether to stream. Both are judgements. A file can be
    // scanned in advance, so it needs fewer than a pipe, whose first readings are all the evidence there is.
    static constexpr std::size_t readings_before_streaming_file = 50'000;
    static constexpr std::size_t readings_before_streaming_pipe = 1'000'000;

    /// A pipe is streamed only if its series have more rows than this on average. With fewer, the pipe more likely
    /// lists all series for one timestamp and then all for the next. It is a judgement.
    static constexpr std::size_t rows_per_series_to_stream = 4;

    /// Whether an error in a row fails only the series of that row, and not the whole file.
    [[nodiscard]] bool isolates_errors() const noexcept {
        return reads_ == Reads::each_series && !series_columns_.empty();
    }

    /// Decides, once enough has been read, whether to return each series as soon as the next one starts. A short file
    /// never gets that far, so all its rows help to decide what its timestamps mean.
    void decide_on_streaming() {
        const std::size_t enough =
            prescan_.possible() ? readings_before_streaming_file : readings_before_streaming_pipe;
        if (!isolates_errors() || series_.size() < 2 || readings_ < enough) return;
        streaming_undecided_ = false;
        if (!series_.grouped()) return;
        if (prescan_.possible())
            prescanned_count_ =
                prescan_.count_if_grouped(head_, filter_, time_.columns().stamp, series_columns_, options_.code_page);
        streams_ =
            prescan_.possible() ? prescanned_count_.has_value() : rows_ > rows_per_series_to_stream * series_.size();
    }

    /// Runs at the end of the file. It throws if there was no data, and adds the notes that concern the whole file.
    void close() {
        const bool empty = series_.count() == 0 && !series_.has_errors();
        if (empty && !untimed_.pending().empty() && options_.where.empty())
            throw Error{untimed_.pending().front().error};
        if (empty) filter_.reject_no_rows();
        if (const auto note = time_.zone_note()) notes_.push_back(*note);
        if (!untimed_.pending().empty())
            notes_.push_back("the rows from " + untimed_.pending().front().place +
                             " to the end of the file have no timestamp, and were skipped as a footer");
    }

    /// Puts a series on its axis. If the timestamps do not fit and the table has unused columns, the reader may have
    /// chosen the wrong time columns, so the error then says which it chose.
    Series<T> arranged(const RawSeries<T>& raw) {
        try {
            return arranger_.arrange(raw, streams_);
        } catch (const Error& error) {
            if (error.code() != ErrorCode::bad_time || !has_unused_column()) throw;
            fail(error.code(), error.what(), "; the timestamps were read from ", head_.listed(time_.columns().used()),
                 ", and if that is wrong, use --time NAME or --time DATE+HOUR");
        }
    }

    [[nodiscard]] bool is_ignored(std::size_t column) const {
        return values_.is_free(column) && std::ranges::count(series_columns_, column) == 0;
    }

    /// Whether any column that is not read has values.
    [[nodiscard]] bool has_unused_column() const {
        return !head_.columns([&](std::size_t c) { return is_ignored(c) && !head_.is_empty(c); }).empty();
    }

    /// Records an error for one series. Throws the error instead if there is no series, or if errors fail the whole
    /// file.
    void fail_series(const std::string& series, const Error& error) {
        if (!isolates_errors() || series.empty()) throw Error{error};
        series_.add_error(series, error);
    }

    /// The name of the series of a row that may be malformed. It is empty if the filter does not keep the row.
    [[nodiscard]] std::string series_of(RowCells cells) const {
        std::string name;
        name_series(cells, series_columns_, name);
        return !filter_.keeps(cells) ? "" : name.empty() ? "(no name)" : name;
    }

    /// Runs `work` on a row, and passes any error to `fail_series`.
    template <class Work>
    void on_row(RowCells cells, Work work) {
        try {
            work();
        } catch (const Error& error) {
            fail_series(series_of(cells), error);
        }
    }

    /// Reads the current row of `csv_`.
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
            if (!stamp) untimed_.add(cells, csv_.line(), isolates_errors() ? series_of(cells) : "");
        });
        if (!stamp) return;
        // Data follows the pending rows, so they were not a footer.
        for (const UntimedRows::Pending& row : untimed_.pending()) fail_series(row.series, row.error);
        untimed_.clear();
        on_row(cells, [&] {
            if (overflows || count < min_cells_) reject_cell_count(count);
            take_readings(*stamp, cells);
        });
    }

    /// Throws the error for a row with too many or too few cells.
    [[noreturn]] void reject_cell_count(std::size_t count) const {
        std::string_view advice = "add the missing cells, which may be empty, or remove the row";
        if (count > head_.width()) {
            advice = head_.separator() == ',' ? "a number or a text with a comma in it needs quotes, as in \"1,5\""
                                              : "a cell that contains the separator needs quotes";
        }
        csv_.reject("the row has ", count, count == 1 ? " cell" : " cells", ", but the ",
                    head_.header().line > 0 ? "header" : "first row", " has ", head_.width(), "; ", advice);
    }

    /// Adds the reading of a row to its series, or all its readings if the row holds a day.
    void take_readings(const RowTime& stamp, RowCells cells) {
        const auto clock = time_.columns().clock;
        if (!filter_.keeps(cells) || (clock && is_total(cells[*clock]))) return;
        ++rows_;
        name_series(cells, series_columns_, name_);
        if (!series_columns_.empty() && name_.empty())
            csv_.reject("the series has no name, because ", head_.describe(series_columns_[0]),
                        " is empty; fill in the cell, or choose another series column (--series)");
        if (label_) watch_label(cells[*label_]);
        RawSeries<T>& series = series_.open(name_, csv_.line());
        if (time_.columns().wide.empty()) add(series, time_.complete(stamp, cells, csv_), values_.load(), cells);
        LocalTime previous = LocalTime::min();
        for (const std::size_t column : time_.columns().wide) {
            RowTime time = time_.complete(stamp, cells, csv_, column);
            // A day that starts at 06:00 runs on into the next date, which shows as a jump back in the headers. The
            // least such jump is a judgement, and is more than a repeated hour. `Midnights` deals with a 00:00 that is
            // the last column.
            constexpr std::chrono::hours jump_to_next_date{3};
            const bool closes = column == time_.columns().wide.back() && time.local == stamp.local;
            if (!time_.period() && !closes && time.local + jump_to_next_date < previous)
                time.local += std::chrono::days{1};
            add(series, time, column, cells);
            previous = time.local;
        }
    }

    /// Adds a note the first time that the meter's identifier changes within a single series. The meter may have been
    /// replaced, or the file may hold two meters that have no timestamp in common.
    void watch_label(std::string_view label) {
        if (first_label_.empty()) first_label_ = label;
        if (label.empty() || label == first_label_) return;
        notes_.push_back(text(head_.describe(*label_), " changes from ", in_quotes(first_label_), " to ",
                              in_quotes(label), " on line ", csv_.line(),
                              ", but all rows were read as one series; if they are separate series, use --series ",
                              in_quotes(head_[*label_].written())));
        label_.reset();
    }

    /// Adds one reading and its covariates to a series.
    void add(RawSeries<T>& series, RowTime time, std::optional<std::size_t> load_column, RowCells cells) {
        const T load = load_column ? values_.read<T>(cells[*load_column], "load", *load_column, csv_) : missing<T>;
        time.marks.empty = load_column && time_.period() && !(std::abs(load) > 0);
        series.midnights.add(time, series.times);
        ++readings_;
        series.times.add(time, csv_.line());
        series.values.push_back(load);
        for (const ValueColumns::Input& input : values_.inputs())
            series.values.push_back(values_.read<T>(cells[input.column], input.name, input.column, csv_));
    }

    const ReadOptions options_;
    Reads reads_;
    SeriesPrescan prescan_;
    std::vector<std::string> notes_;
    TextSource source_;
    CsvRows csv_;
    TableHead head_;
    RowFilter filter_;
    TimeFormat time_;
    ValueColumns values_;
    std::vector<std::size_t> series_columns_;
    std::size_t min_cells_ = 0;  ///< A row must reach the last column that is read, unless that holds a day's load.

    SeriesQueue<T> series_;
    SeriesArranger<T> arranger_{time_, options_, notes_};
    UntimedRows untimed_{head_,
                         time_.columns(),
                         {values_.load(), series_columns_.empty() ? std::nullopt : std::optional{series_columns_[0]}},
                         notes_};
    bool streaming_undecided_ = true;  ///< Whether `decide_on_streaming` has yet to decide.
    bool streams_ = false;             ///< Whether each series is returned as soon as the next one starts.
    bool ended_ = false;
    std::optional<std::size_t> prescanned_count_;  ///< The number of series that the scan in advance found.

    std::optional<std::size_t> label_;  ///< In a file of one series, a column that identifies a meter or a site.
    std::string first_label_;
    std::string name_;  ///< The series of the current row. It is a member so that its memory is reused.

    std::size_t readings_ = 0;  ///< The readings so far. A row that holds a day has many.
    std::size_t rows_ = 0;      ///< The data rows so far that the filter kept.
};

template <class T>
std::unique_ptr<OpenTable<T>> open_table(std::istream& in, const ReadOptions& options, Reads reads) {
    return std::make_unique<TableReader<T>>(in, options, reads);
}

}  // namespace loadcast::detail
