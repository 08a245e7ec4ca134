#include <loadcast/io/series_reader.hpp>

#include "io/reading.hpp"

namespace test {

/// Text that can be read once, as from a pipe, and tells how much has been.
class Pipe : public std::stringbuf {
public:
    using std::stringbuf::stringbuf;
    [[nodiscard]] std::size_t consumed() const { return static_cast<std::size_t>(gptr() - eback()); }

protected:
    pos_type seekoff(off_type /*offset*/, std::ios::seekdir /*from*/, std::ios::openmode /*mode*/) override {
        throw std::ios::failure("no random access");
    }
};

/// Meters with 100 daily rows each, whose load is their number.
static std::string meter_rows(std::size_t count) {
    const lc::Axis axis{2025y / 1 / 1, days{1}};
    Texts dates;
    for (lc::Slot day = 0; day < 100; ++day) dates.push_back(',' + axis.label(day) + ',');
    std::string text = "series,time,load\n";
    for (std::size_t meter = 0; meter < count; ++meter) {
        const std::string number = std::to_string(meter);
        for (const std::string& date : dates) text.append("m").append(number).append(date).append(number) += '\n';
    }
    return text;
}

/// For each series, its name and then its length or its error.
static Texts outcomes_in(lc::SeriesReader<double>& reader) {
    Texts all;
    while (const auto next = reader.next())
        all.push_back(next->name() + ": " + (next->ok() ? std::to_string(next->value().size()) : next->error().what()));
    return all;
}

static Texts outcomes_in(const std::string& text) {
    std::istringstream in{text};
    lc::SeriesReader reader{in};
    return outcomes_in(reader);
}

TEST_CASE("a bad row fails its own series alone", "[io]") {
    const std::string bad =
        GENERATE("b,2025-01-03,x1", "b,2025-01-32,1", "b,soon,1", "b,2025-01-03,1,5", "b,2025-01-02,9", "b,2025-01-03");
    CAPTURE(bad);
    const std::string text = "series,time,load\na,2025-01-01,1\na,2025-01-02,1\nb,2025-01-01,1\nb,2025-01-02,1\n" +
                             bad + "\nc,2025-01-01,1\nc,2025-01-03,1\nc,2025-01-02,1\n";
    const Texts outcomes = outcomes_in(text);
    REQUIRE(outcomes.size() == 3);
    CHECK(outcomes[0] == "a: 2");
    check_mentions(outcomes[1], {"b: line", "6"});
    CHECK(outcomes[2] == "c: 3");
    CHECK_THROWS_AS(lc::read_all_series(std::istringstream{text}.seekg(0)), lc::Error);
}

TEST_CASE("a row of no series is reported, and a total is skipped", "[io]") {
    const std::string start = "series,time,load\na,2025-01-01,1\na,2025-01-02,1\n";
    CHECK(outcomes_in(start + ",2025-01-03,1\n") ==
          Texts{"a: 2",
                "(no name): line 4: the series has no name, because column 1 ('series') is empty; fill in the cell, or "
                "choose another series column (--series)"});
    CHECK(outcomes_in(start + "a,Total,2\na,2025-01-03,1\n") == Texts{"a: 3"});
    check_mentions(outcomes_in(start + "b,unknown,2\n").at(1), {"b: line 4"});
    check_error(lc::ErrorCode::bad_data, {"line 3"},
                [] { return outcomes_in("time,load\n2025-01-01,1\n2025-01-02,x1\n"); });
}

TEST_CASE("most series decide whether times mark ends, and dates have no say", "[io]") {
    std::string text =
        "series,time,load\nodd,2025-01-01 00:00,1\nodd,2025-01-01 01:00,1\ndaily,2025-01-01 00:00,1\ndaily,2025-01-02 "
        "00:00,1\n";
    for (const std::string name : {"a", "b"})
        text += lc::detail::text(name, ",2025-01-01 23:00,1\n", name, ",2025-01-01 24:00,1\n");
    lc::ReadSummary summary;
    const auto all = lc::read_all_series(std::istringstream{text}.seekg(0), {}, &summary);
    CHECK(all[1].series.axis().label(0) == "2025-01-01");
    CHECK(all[2].series.axis().label(0) == "2025-01-01T22:00:00");
    check_mentions(summary.notes.at(0), {"how they write midnight", "mark the ends", "--stamps start"});
}

TEST_CASE("a meter that changes within one series is noted", "[io]") {
    lc::ReadSummary summary;
    read_text("meter,time,load\nA,2025-01-01,1\nB,2025-01-02,50\n", {}, &summary);
    check_mentions(summary.notes.at(0), {"column 1 ('meter') changes from 'A' to 'B' on line 3", "--series 'meter'"});
}

TEST_CASE("a long file gives its first series before it has been read to the end, if it is grouped", "[io][long]") {
    std::string text = meter_rows(2000);
    text.insert(text.find("m1500,2025-02-01"), "a stray note,,\n");
    std::istringstream in{text};
    lc::SeriesReader reader{in};
    CHECK(reader.next().value().value().values()[0] == 0);
    CHECK(reader.count() == 2000U);
    CHECK(reader.summary().rows < 60'000);
    const Texts rest = outcomes_in(reader);
    CHECK(std::ranges::count_if(rest, [](const std::string& one) { return one.ends_with(": 100"); }) == 1999);
    check_mentions(rest.back(), {"a stray note: line 150033"});

    const Texts with_late_row = outcomes_in(text + "m0,2025-04-11,0\n");
    CHECK(with_late_row.size() == 2001);
    CHECK(with_late_row[0] == "m0: 101");
    // The scan in advance must not skip a row that follows a bare CR.
    std::string hidden = text;
    hidden.insert(hidden.find("\nm1700,2025-02-01"), "\rm0,2025-04-11,0");
    CHECK(outcomes_in(hidden)[0] == "m0: 101");
    const Texts with_late_fault = outcomes_in(text + "m0,n/a,0\n");
    CHECK(with_late_fault.size() == 2001);
    check_mentions(with_late_fault[0], {"m0: line"});
}

TEST_CASE("a series that comes back in a long pipe is reported", "[io][long]") {
    const std::string text = meter_rows(11'000) + "m0,2025-04-11,0\n";
    Pipe pipe{text};
    std::istream in{&pipe};
    lc::SeriesReader reader{in};
    CHECK(reader.next().value().name() == "m0");
    CHECK(pipe.consumed() < text.size());
    CHECK_FALSE(reader.count());
    const Texts rest = outcomes_in(reader);
    CHECK(rest.size() == 11'000);
    check_mentions(rest.back(), {"m0: line 1100002", "start again"});
}

}  // namespace test
