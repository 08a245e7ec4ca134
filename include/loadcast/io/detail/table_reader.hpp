#pragma once

/// @file
/// The table reader, which joins the three steps of reading. Start here to understand their folders.
///
///     source/    gives rows of cells: CsvRows from text, and BufferedRows from a RowSource
///     layout/    finds times, series and values in them: GeneralTable, after any named layout has rewritten the rows
///     arrange/   joins several tables (JoinedTables), and puts each series on an axis (SeriesArranger)
///
/// The constructor works out the layout. `next` then reads each row once, and a cell that contradicts the layout is an
/// error:
///
///     UntimedRows            judges the rows that have no timestamp
///     SeriesQueue            collects the rows of each series as a RawSeries
///     SeriesPrescan          finds out whether series can be returned before the file ends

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
#include <loadcast/io/detail/arrange/joined_tables.hpp>
#include <loadcast/io/detail/arrange/series_arranger.hpp>
#include <loadcast/io/detail/arrange/series_queue.hpp>
#include <loadcast/io/detail/layout/general_table.hpp>
#include <loadcast/io/detail/layout/series_prescan.hpp>
#include <loadcast/io/detail/layout/untimed_rows.hpp>
#include <loadcast/io/detail/open_table.hpp>

namespace loadcast::detail {

/// Works out the form of a table, and then reads its rows in one pass. The members refer to each other, so the order in
/// which they are declared matters, and a reader cannot be copied or moved.
template <class T>
class TableReader final : public OpenTable<T> {
public:
    /// `prescan` must read the same lines as `source`, if it is possible.
    TableReader(std::unique_ptr<RowCursor> source, const SeriesPrescan& prescan, const ReadOptions& options,
                Reads reads)
        : options_(options), reads_(reads), prescan_(prescan), source_(std::move(source)) {
        for (const auto& [name, step] :
             {std::pair{"step", options.step}, std::pair{"resample_to", options.resample_to}}) {
            const auto seconds = step.value_or(std::chrono::seconds{1}).count();
            require(seconds > 0, "ReadOptions::", name, " must be positive, but is ", seconds,
                    " seconds; leave it unset to find the step from the file");
        }
        for (const std::size_t column : head_.all()) {
            if (!table_.is_ignored(column) && !std::ranges::binary_search(time_.columns().wide, column))
                min_cells_ = column + 1;
        }
        const auto labels = head_.columns([&](std::size_t c) {
            return table_.is_ignored(c) &&
                   head_[c].is("meter meterid meterno meternumber mpan nmi ean feeder substation site customer");
        });
        if (series_columns_.empty() && !labels.empty()) label_ = labels[0];
        is_plain_ = time_.is_one_cell() && filter_.keeps_all() && series_columns_.size() <= 1 && !label_ &&
                    values_.loads().size() == 1;
        if (isolates_errors() && !prescan_.possible()) series_.watch_for_returns();
    }

    TableReader(const TableReader&) = delete;
    TableReader& operator=(const TableReader&) = delete;
    ~TableReader() override = default;

    /// Reads rows until the first series in the queue is known to be complete, and returns that series.
    std::optional<Outcome<Series<T>>> next() override {
        while (!ended_ && !(streams_ && series_.size() > 1)) {
            ended_ = !source_->next();
            if (ended_) {
                close();
            } else if (!take_plain_row()) {
                take_row();
            }
            if (streaming_undecided_ && !ended_) decide_on_streaming();
        }
        arranger_.settle(series_.held());
        auto entry = series_.take();
        if (!entry) return {};
        RawSeries<T>& raw = entry->raw;
        if (entry->error) return Outcome<Series<T>>{raw.name, *entry->error};
        has_offsets_ = has_offsets_.value_or(true) && raw.times.has_offsets();
        const auto arrange = [&] { return arranged(raw); };
        if (isolates_errors()) return outcome_of(raw.name, arrange);
        return Outcome{raw.name, raw.name.empty() ? arrange() : in_context("series " + in_quotes(raw.name), arrange)};
    }

    [[nodiscard]] std::optional<std::size_t> count() const noexcept override {
        return ended_ ? series_.count() : prescanned_count_;
    }

    [[nodiscard]] ReadSummary summary() const override {
        const SourceFacts& facts = source_->facts();
        ReadSummary read = table_.summary();
        read.encoding = facts.encoding;
        read.format = facts.format;
        read.rows = rows_;
        read.has_offsets = has_offsets_.value_or(false);
        read.stamps = arranger_.stamps();
        for (const auto* notes : {&facts.notes, &notes_, &arranger_.shared().notes})
            read.notes.insert(read.notes.end(), notes->begin(), notes->end());
        return read;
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
        return reads_ == Reads::each_series && !series_columns_.empty() && values_.loads().size() <= 1;
    }

    /// Decides, once enough has been read, whether to return each series as soon as the next one starts. A short file
    /// never gets that far, so all its rows help to decide what its timestamps mean.
    void decide_on_streaming() {
        const std::size_t enough =
            prescan_.possible() ? readings_before_streaming_file : readings_before_streaming_pipe;
        if (!isolates_errors() || series_.size() < 2 || readings_ < enough) return;
        streaming_undecided_ = false;
        // Joined tables are not streamed, since the next one may go on with any series.
        if (!series_.grouped() || source_->places().has_tables()) return;
        if (prescan_.possible())
            prescanned_count_ =
                prescan_.count_if_grouped(head_, filter_, time_.columns().stamp, series_columns_, options_.code_page);
        streams_ =
            prescan_.possible() ? prescanned_count_.has_value() : rows_ > rows_per_series_to_stream * series_.size();
    }

    /// Runs at the end of the file. It throws if there was no data, and adds the notes that concern the whole file.
    void close() {
        table_.check_joined(source_->facts(), notes_);
        const bool empty = series_.count() == 0 && !series_.has_errors();
        if (empty && !untimed_.pending().empty() && options_.where.empty())
            throw Error{untimed_.pending().front().error};
        if (empty) filter_.reject_no_rows();
        for (const auto& note : {time_.zone_note(), filter_.note()}) {
            if (note) notes_.push_back(*note);
        }
        if (const auto line = source_->first_skipped())
            notes_.push_back(note_on_other_tables(source_->places(), *line));
        if (!untimed_.pending().empty())
            notes_.push_back("the rows from " + untimed_.pending().front().place +
                             " to the end of the file have no timestamp, and were skipped as a footer");
    }

    /// Puts a series on its axis. If the timestamps do not fit and the table has unused columns, the reader may have
    /// chosen the wrong time columns, so the error then says which it chose.
    Series<T> arranged(RawSeries<T>& raw) {
        try {
            return arranger_.arrange(raw, load_columns_[raw.load], streams_);
        } catch (const Error& error) {
            if (error.code() != ErrorCode::bad_time || !table_.has_unused_column()) throw;
            fail(error.code(), error.what(), "; the timestamps were read from ", head_.listed(time_.columns().used()),
                 ", and if that is wrong, use --time NAME or --time DATE+HOUR");
        }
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

    /// Reads the current row if it is of the kind that long files consist of: it continues the series of the row
    /// before, and has one load and a timestamp in ISO 8601. It does what `take_row` would, in a fraction of the time.
    /// For any other row it returns false.
    bool take_plain_row() {
        RawSeries<T>* const series = series_.current();
        const RowCells cells = source_->cells();
        if (!is_plain_ || series == nullptr || cells.size() != head_.width() || !untimed_.pending().empty())
            return false;
        if (!series_columns_.empty() && unprotected(cells[series_columns_[0]]) != series->name) return false;
        RowTime time{};
        if (!time_.read_iso(cells[time_.columns().stamp], time)) return false;
        ++rows_;
        on_row(cells, [&] { add(*series, time, values_.loads()[0], cells); });
        return true;
    }

    /// Reads the current row of `source_`.
    void take_row() {
        const RowCells written = source_->cells();
        const std::size_t count = written.size();
        const bool overflows =
            count > head_.width() &&
            std::ranges::any_of(written.subspan(head_.width()), [](std::string_view cell) { return !cell.empty(); });
        const RowCells cells = source_->cells(head_.width());
        std::optional<RowTime> stamp;
        on_row(cells, [&] {
            stamp = time_.read_stamp(cells, *source_);
            if (!stamp) untimed_.add(cells, source_->line(), isolates_errors() ? series_of(cells) : "");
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
        source_->reject("the row has ", count, count == 1 ? " cell" : " cells", ", but the ",
                        head_.header().line > 0 ? "header" : "first row", " has ", head_.width(), "; ", advice);
    }

    /// Adds the reading of a row to its series, or all its readings if the row holds a day.
    void take_readings(const RowTime& stamp, RowCells cells) {
        const auto clock = time_.columns().clock;
        if (!filter_.keeps(cells) || (clock && is_total(cells[*clock]))) return;
        ++rows_;
        name_series(cells, series_columns_, name_);
        if (!series_columns_.empty() && name_.empty())
            source_->reject("the series has no name, because ", head_.describe(series_columns_[0]),
                            " is empty; fill in the cell, or choose another series column (--series)");
        if (label_) watch_label(cells[*label_]);
        if (time_.columns().wide.empty()) return add_to_each_load(time_.complete(stamp, cells, *source_), cells);
        RawSeries<T>& series = series_.open(name_, source_->line());
        LocalTime previous = LocalTime::min();
        for (const std::size_t column : time_.columns().wide) {
            RowTime time = time_.complete(stamp, cells, *source_, column);
            // A day that starts at 06:00 runs on into the next date, which shows as a jump back in the headers. The
            // least such jump is a judgement, and is more than a repeated hour. `Midnights` deals with a 00:00 that is
            // the last column.
            constexpr std::chrono::hours jump_to_next_date{3};
            const bool closes = column == time_.columns().wide.back() && time.local == stamp.local;
            if (!time_.period() && !closes && time.local + jump_to_next_date < previous)
                time.local += std::chrono::days{1};
            add(series, time, std::array{Term{column}}, cells);
            previous = time.local;
        }
    }

    /// Adds a note the first time that the meter's identifier changes within a single series. The meter may have been
    /// replaced, or the file may hold two meters that have no timestamp in common.
    void watch_label(std::string_view label) {
        if (first_label_.empty()) first_label_ = label;
        if (label.empty() || label == first_label_) return;
        notes_.push_back(text(head_.describe(*label_), " changes from ", in_quotes(first_label_), " to ",
                              in_quotes(label), " on ", source_->places().line(source_->line()),
                              ", but all rows were read as one series; if they are separate series, use --series ",
                              in_quotes(head_[*label_].written())));
        label_.reset();
    }

    /// Adds a reading to the series of each load. With several loads, each series is named after its column.
    void add_to_each_load(RowTime time, RowCells cells) {
        const std::vector<Terms>& loads = values_.loads();
        if (loads.size() <= 1)
            return add(series_.open(name_, source_->line()), time, loads.empty() ? std::span<const Term>{} : loads[0],
                       cells);
        const std::size_t shared_length = name_.append(name_.empty() ? "" : " / ").size();
        for (std::size_t i = 0; i < loads.size(); ++i) {
            RawSeries<T>& series =
                series_.open(name_.erase(shared_length).append(head_[loads[i][0].column].written()), source_->line());
            series.load = i;
            add(series, time, loads[i], cells);
        }
    }

    /// Adds one reading and its covariates to a series, and sets the mark `empty` of its time.
    void add(RawSeries<T>& series, RowTime& time, std::span<const Term> terms, RowCells cells) {
        bool has_load = false;
        for (const Term& term : terms) {
            series.values.push_back(values_.read<T>(cells[term.column], "load", term.column, *source_));
            has_load = has_load || std::abs(series.values.back()) > 0;
        }
        if (terms.empty()) series.values.push_back(missing<T>);
        time.marks.empty = !terms.empty() && time_.period() && !has_load;
        series.midnights.add(time, series.times);
        ++readings_;
        series.times.add(time, source_->line());
        for (const ValueColumns::Input& input : values_.inputs())
            series.values.push_back(values_.read<T>(cells[input.column], input.name, input.column, *source_));
    }

    const ReadOptions options_;
    Reads reads_;
    SeriesPrescan prescan_;
    std::vector<std::string> notes_;
    std::unique_ptr<RowCursor> source_;
    GeneralTable table_{*source_, options_, notes_};
    const TableHead& head_ = table_.head;
    const RowFilter& filter_ = table_.filter;
    TimeFormat& time_ = table_.time;
    ValueColumns& values_ = table_.values;
    const std::vector<std::size_t>& series_columns_ = table_.series_columns;
    std::vector<std::vector<LoadColumn>> load_columns_ = table_.load_columns();
    std::size_t min_cells_ = 0;  ///< A row must reach the last column that is read, unless that holds a day's load.

    SeriesQueue<T> series_{source_->places()};
    SeriesArranger<T> arranger_{time_, options_, table_.input_names(), notes_};
    UntimedRows untimed_{
        head_,
        time_.columns(),
        {values_.first_load(), series_columns_.empty() ? std::nullopt : std::optional{series_columns_[0]}},
        notes_};
    bool is_plain_ = false;            ///< Whether the layout allows `take_plain_row`.
    bool streaming_undecided_ = true;  ///< Whether `decide_on_streaming` has yet to decide.
    bool streams_ = false;             ///< Whether each series is returned as soon as the next one starts.
    bool ended_ = false;
    std::optional<bool>
        has_offsets_;  ///< Whether all series so far gave their UTC offsets. It is empty before the first.
    std::optional<std::size_t> prescanned_count_;  ///< The number of series that the scan in advance found.

    std::optional<std::size_t> label_;  ///< In a file of one series, a column that identifies a meter or a site.
    std::string first_label_;
    std::string name_;  ///< The series of the current row. It is a member so that its memory is reused.

    std::size_t readings_ = 0;  ///< The readings so far. A row that holds a day has many.
    std::size_t rows_ = 0;      ///< The data rows so far that the filter kept.
};

template <class T>
std::unique_ptr<OpenTable<T>> open_table(std::istream& in, std::string_view name, const ReadOptions& options,
                                         Reads reads) {
    const SeriesPrescan prescan{in};
    auto text_rows = rows_of_text(in, options);
    const auto facts = text_rows->shared_facts();
    auto rows = as_general_table(std::move(text_rows), name, options);
    const bool is_rewritten = !facts->format.empty();
    return std::make_unique<TableReader<T>>(std::move(rows), is_rewritten ? SeriesPrescan{} : prescan, options, reads);
}

template <class T>
std::unique_ptr<OpenTable<T>> open_tables(Sources sources, const ReadOptions& options, Reads reads) {
    const auto facts = std::make_shared<SourceFacts>();
    auto rows =
        std::make_unique<BufferedRows>(std::make_unique<JoinedTables>(std::move(sources), options, facts), facts);
    return std::make_unique<TableReader<T>>(std::move(rows), SeriesPrescan{}, options, reads);
}

}  // namespace loadcast::detail
