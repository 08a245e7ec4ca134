#include <sstream>

#include <loadcast/io/csv.hpp>

#include "common/random_cases.hpp"
#include "io/reading.hpp"

namespace test {

/// A file with a load of 1 at each of these minutes after a midnight.
static std::string at_minutes(const std::vector<int>& minutes) {
    std::string text = "time,load\n";
    for (const int minute : minutes) text += lc::Axis{2025y / 1 / 6, 1min}.label(minute) + ",1\n";
    return text;
}

TEST_CASE("rows are sorted, and absent rows and empty cells are gaps", "[io][field]") {
    const auto series = read_text(
        "time,load\n2025-01-06T02:00,3\n2025-01-06T00:00,1\n2025-01-06T05:00,6\n2025-01-06T01:00,\n2025-01-06T03:00,"
        "NA\n");
    check_close(series.values(), {1, gap, 3, gap, gap, 6});
    CHECK(series.axis().label(1) == "2025-01-06T01:00:00");
    check_close(read_text("time,load\n2025-01-06T02:00,2\n2025-01-06T00:00,0\n2025-01-06T03:00,3\n2025-01-06T01:00,1\n")
                    .values(),
                {0, 1, 2, 3});
}

TEST_CASE("a byte-order mark, CRLF, quotes, spaces, case and blank rows change nothing", "[io]") {
    const auto series = read_text(
        "\xEF\xBB\xBF\"Time\", LOAD ,\"a \"\"b\"\", c\"\r\n\r\n2025-01-06,\"1.5\",x\r\n,,\r\n 2025-01-07 , "
        "+2e1,\"y,z\"");
    check_close(series.values(), {1.5, 20});
    CHECK(series.axis().step() == days{1});
}

TEST_CASE("offsets give a series its 23- and 25-hour days", "[io]") {
    const auto step = GENERATE(30min, 1440min);
    const auto start = GENERATE(2025y / 3 / 28, 2025y / 10 / 24);
    const lc::Axis axis{start, step, berlin()};
    const lc::Slot count = axis.shift(0, days{5});
    std::string text = "time,load\n";
    for (lc::Slot slot = count - 1; slot >= 0; --slot) {
        text += lc::detail::text(to_string(lc::Timestamp{axis.local(slot), berlin().offset(axis.time(slot))}), ",",
                                 slot, "\n");
    }
    const auto series = read_text(text);
    check_close(series.values(), counting(static_cast<std::size_t>(count)));
    for (lc::Slot slot = 0; slot < count + 3; ++slot) {
        REQUIRE(series.axis().time(slot) == axis.time(slot));
        REQUIRE(series.axis().local(slot) == axis.local(slot));
    }
}

TEST_CASE("only weather and holidays become inputs without being named", "[io]") {
    const std::string text =
        "when,mw,forecast,Temperature,price,holiday\n2025-01-06,1,2,3,4,true\n2025-01-07,1,2,3,4,0\n";
    const auto names = [&](const lc::ReadOptions& options) {
        const auto series = read_text(text, options);
        Texts all;
        for (const auto& column : series.covariates()) all.emplace_back(column.name);
        return all;
    };
    CHECK(names({"mw", "when"}) == Texts{"temperature", "holiday"});
    CHECK(names({"mw", "when", {"PRICE", "temperature"}}) == Texts{"temperature", "price", "holiday"});
    check_error(lc::ErrorCode::invalid_argument, {"look-ahead"}, [&] { return names({"mw", "when", {"MW"}}); });
    check_error(lc::ErrorCode::bad_data, {"--column", "'mw', 'forecast'"}, [&] { return names({"kw"}); });
}

TEST_CASE("a file may hold several series, each on its own axis", "[io]") {
    std::istringstream in{
        "series,time,load\nb,2025-01-06,1\na,2025-01-06T00:00,2\nb,2025-01-07,3\na,2025-01-06T01:00,4\n"};
    const auto all = lc::read_all_series<float>(in);
    REQUIRE(all.size() == 2);
    CHECK(all[0].name == "b");
    check_close(all[0].series.values(), {1, 3});
    CHECK(all[1].series.axis().step() == 1h);
}

TEST_CASE("a bad row gets its line number and cause", "[io]") {
    const auto [row, cause] = GENERATE(
        table<std::string, std::string>({{"2025-01-07,12x", "'12x' in column 2 ('load'), which is not a number"},
                                         {"2025-01-07,inf", "infinite"},
                                         {"2025-01-07,1e999", "not a number"},
                                         {"2025-02-30,1", "'2025-02-30' in column 1 ('time')"},
                                         {"2025-01-07,1,5", "3 cells"},
                                         {"2025-01-07", "1 cell,"},
                                         {"2025-01-07T00:00Z,1", "UTC offset"},
                                         {"2025-01-07,\"1", "quote"}}));
    const std::string text = "time,load\n2025-01-06,1\n\n" + row + '\n';
    check_error(lc::ErrorCode::bad_data, {"line 4: ", cause}, [&] { return read_text(text); });
}

TEST_CASE("two rows with one timestamp must agree", "[io][field]") {
    check_close(read_text(at_minutes({0, 60, 60, 120})).values(), {1, 1, 1});
    check_error(lc::ErrorCode::bad_time, {"lines 3 and 5", "01:00:00"}, [] {
        return read_text(at_minutes({0, 60, 120}) + "2025-01-06T01:00,2\n");
    });
}

TEST_CASE("a change of step, a stray time and a mistyped year are named", "[io][field]") {
    using enum lc::ErrorCode;
    check_error(bad_time, {"(line 3)", "one time zone"},
                [] { return read_text("time,load\n2025-01-06T00:00-05:00,1\n2025-01-06T06:00Z,1\n"); });
    check_error(bad_time, {"from 1h to 15min", "02:00:00"}, [] {
        return read_text(at_minutes({0, 60, 120, 135, 150, 165}));
    });
    check_error(bad_time, {"from 15min to 1h", "00:45:00"}, [] {
        return read_text(at_minutes({0, 15, 30, 45, 105, 165}));
    });
    check_error(bad_time, {"02:07:00 (line 5)", "step of 1h"}, [] {
        return read_text(at_minutes({0, 60, 120, 127, 180, 240}));
    });
    check_error(bad_time, {"2205-01-06T00:03:00 (line 5)"}, [] {
        return read_text(at_minutes({0, 1, 2}) + "2205-01-06T00:03,1\n");
    });
}

TEST_CASE("a file that is not a table is refused with the reason", "[io]") {
    using enum lc::ErrorCode;
    check_error(bad_data, {"empty"}, [] { return read_text(""); });
    check_error(bad_data, {"no rows"}, [] { return read_text("time,load\n"); });
    check_error(bad_data, {"no comma"}, [] { return read_text("time load\n2025-01-06 1\n"); });
    check_error(bad_data, {"two columns"}, [] { return read_text("time,load,Load\n2025-01-06,1,2\n"); });
    check_error(short_history, {"two different timestamps"}, [] { return read_text(at_minutes({0})); });
    check_error(io, {"absent.csv", "no such file"}, [] { return lc::read_series("absent.csv"); });
}

TEST_CASE("cells are written so that they read back", "[io]") {
    CHECK(lc::csv_cell("ma(3,7d)") == "\"ma(3,7d)\"");
    CHECK(lc::csv_cell("=1+1") == "'=1+1");
    CHECK(lc::csv_cell(1000000.0) == "1000000");
    CHECK(lc::csv_cell(gap).empty());
    for_random_cases([](Choices& choose) {
        const double number = std::ldexp(choose.number(-1, 1), choose.between<int>(-200, 200));
        CHECK(lc::detail::parse_number<double>(lc::csv_cell(number)) == number);
    });
}

}  // namespace test
