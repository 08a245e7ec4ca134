// A series that is written in each supported form must read back unchanged.

#include <ctime>
#include <functional>

#include <loadcast/io/csv.hpp>

#include "common/folder.hpp"
#include "common/harness.hpp"
#include "io/reading.hpp"

namespace test {

/// A local time through `strftime`, with the fields that Windows lacks made from those that it has.
static std::string written(lc::LocalTime time, std::string_view format) {
    const auto seconds = static_cast<std::time_t>(time.time_since_epoch().count());
    const auto field = [&](const std::string& code) {
        std::array<char, 100> text{};
        // NOLINTNEXTLINE(concurrency-mt-unsafe): tests run one at a time, and Windows has no gmtime_r.
        return std::string{text.data(), std::strftime(text.data(), text.size(), code.c_str(), std::gmtime(&seconds))};
    };
    std::string out;
    for (; !format.empty(); format.remove_prefix(1)) {
        if (!lc::detail::take_prefix(format, "%")) {
            out += format[0];
            continue;
        }
        const bool unpadded = lc::detail::take_prefix(format, "-");
        const char code = format[0];
        std::string part = field(code == 'F'   ? "%Y-%m-%d"
                                 : code == 'R' ? "%H:%M"
                                               : std::string{'%', code == 'e' ? 'd' : code});
        if (part[0] == '0' && (unpadded || code == 'e')) part.replace(0, 1, unpadded ? "" : " ");
        out += part;
    }
    return out;
}

static std::string replaced(const std::string& text, const std::string& from, const std::string& to) {
    std::string out;
    for (std::size_t at = 0, found = 0; at <= text.size(); at = found + from.size()) {
        found = std::min(text.size(), text.find(from, at));
        out.append(text, at, found - at).append(found < text.size() ? to : "");
    }
    return out;
}

using TimeCells = std::function<std::string(const lc::Axis&, lc::Slot)>;

static TimeCells start_as(const std::string& format) {
    return [=](const lc::Axis& axis, lc::Slot slot) { return written(axis.local(slot), format); };
}

/// A file of `time;load`, whose rows come in the order given.
static std::string saved(const lc::Series<double>& series, const std::string& header, const TimeCells& time,
                         const Values& order = {}) {
    std::string text = header + ";load\n";
    for (const double at : order.empty() ? counting(series.size()) : order)
        text += time(series.axis(), static_cast<lc::Slot>(at)) + ';' +
                lc::csv_cell(series.values()[static_cast<std::size_t>(at)]) + '\n';
    return text;
}

static lc::Series<double> sample(const std::string& name) {
    return lc::read_series(project_file("examples/data/" + name + ".csv"));
}

/// Half hours over both of Berlin's clock changes, or the shipped sample of England and Wales.
static std::pair<lc::Series<double>, lc::Zone> half_hours(int which) {
    if (which == 0) return {sample("england_wales_2000"), lc::zone_named("Europe/London")};
    const lc::Axis axis{which == 1 ? 2025y / 3 / 28 : 2025y / 10 / 24, 30min, berlin()};
    return {lc::Series{counting(static_cast<std::size_t>(axis.shift(0, days{4})), 1), axis},
            lc::zone_named("Europe/Berlin")};
}

TEST_CASE("the daily sample reads the same with any form of date", "[io]") {
    const auto series = sample("roorkee_2003");
    for (const char* format :
         {"%d/%m/%Y", "%m/%d/%Y", "%-d.%-m.%y", "%-m/%-d/%y", "%y-%m-%d", "%Y/%m/%d", "%Y%m%d", "%-d-%b-%y", "%d%b%Y",
          "%B %-d, %Y", "%A, %-d %B %Y", "%Y-%m-%d 00:00:00", "%a %b %e 00:00:00 %Y", "%Y-%m-%dT00:00:00.000Z"}) {
        INFO(format);
        check_same(read_text(saved(series, "Day", start_as(format))), series);
    }
    check_same(read_text(saved(series, "Year;Month;Day", start_as("%Y;%-m;%-d"))), series);
    check_same(read_text(saved(series, "Date",
                               [](const auto& /*axis*/, lc::Slot slot) { return std::to_string(37622 + slot); })),
               series);
}

TEST_CASE("half hours read the same with any form of time, across clock changes", "[io]") {
    const auto [series, zone] = half_hours(GENERATE(0, 1, 2));
    const auto end_as = [](const std::string& format) -> TimeCells {
        return [=](const lc::Axis& axis, lc::Slot slot) { return written(axis.local(slot) + 30min, format); };
    };
    const auto both = [](const TimeCells& first, const TimeCells& second) -> TimeCells {
        return [=](const lc::Axis& axis, lc::Slot slot) { return first(axis, slot) + second(axis, slot); };
    };
    const auto utc = [](const lc::Axis& axis, lc::Slot slot) { return axis.time(slot).time_since_epoch().count(); };
    const auto summer = [](const lc::Axis& axis, lc::Slot slot) { return axis.zone().offset(axis.time(slot)) == 2h; };
    const auto again = [](const lc::Axis& axis, lc::Slot slot) { return axis.first_slot(axis.local(slot)) != slot; };
    const TimeCells to_24 = [&](const lc::Axis& axis, lc::Slot slot) {
        return replaced(end_as("%H:%M")(axis, slot), "00:00", "24:00");
    };
    const TimeCells period = [](const lc::Axis& axis, lc::Slot slot) {
        return std::to_string(slot - axis.first_slot(axis.date(slot)) + 1);
    };
    const std::vector<std::pair<std::string, TimeCells>> forms{
        {"time", start_as("%Y-%m-%d %H:%M")},
        {"Zeit", start_as("%d.%m.%Y %H:%M:%S")},
        {"when", start_as("%-m/%-d/%Y %-I:%M %p")},
        {"when", start_as("%H:%M %d/%m/%Y")},
        {"when", start_as("%d/%m/%y %H.%M")},
        {"when", start_as("%d%b%y:%H:%M:%S")},
        {"stamp", start_as("%Y%m%d%H%M")},
        {"Date;Time", start_as("%d/%m/%Y;%-I:%M:%S %p")},
        {"Date;Time", start_as("%Y-%m-%d 00:00:00;%H%M")},
        {"Year;Month;Day;Hour;Minute", start_as("%Y;%-m;%-d;%-H;%-M")},
        {"MTU", both(start_as("%d.%m.%Y %H:%M - "), end_as("%d.%m.%Y %H:%M"))},
        {"MTU", both(start_as("%Y-%m-%d %H:%M-"), end_as("%H:%M"))},
        {"Date;Interval", both(start_as("%F;%H:%M-"), end_as("%H:%M"))},
        {"End;Start", both(end_as("%F %R;"), start_as("%F %R"))},
        {"Interval Ending", end_as("%F %R")},
        {"PeriodEnd", [](const lc::Axis& axis, lc::Slot slot) { return written(axis.local(slot + 1), "%F %R"); }},
        {"time", both(start_as("%F "), to_24)},
        {"Date;Time", both(start_as("%F;"), to_24)},
        {"Date;Time", both(start_as("%F;"), end_as("%R"))},
        {"Settlement Date;Settlement Period", both(start_as("%d-%b-%Y;"), period)},
        {"Date;Period",
         [](const lc::Axis& axis, lc::Slot slot) {
             return written(axis.local(slot), "%F;") + std::to_string(axis.time_of_day(slot) / 30min + 1);
         }},
        {"time",
         both(start_as("%F %R"), [&](const lc::Axis& axis, lc::Slot slot) { return again(axis, slot) ? " DST" : ""; })},
        {"time;DSTFlag",
         both(start_as("%F %R;"), [&](const lc::Axis& axis, lc::Slot slot) { return again(axis, slot) ? "Y" : "N"; })},
        {"time;is_dst",
         both(start_as("%F %R;"), [&](const lc::Axis& axis, lc::Slot slot) { return summer(axis, slot) ? "1" : "0"; })},
        {"time;tz", both(start_as("%F %R;"),
                         [&](const lc::Axis& axis, lc::Slot slot) { return summer(axis, slot) ? "CEST" : "+01:00"; })},
        {"Time (UTC)",
         [&](const lc::Axis& axis, lc::Slot slot) {
             return written(lc::LocalTime{axis.time(slot).time_since_epoch()}, "%F %R");
         }},
        {"epoch", [&](const lc::Axis& axis, lc::Slot slot) { return std::to_string(utc(axis, slot)); }},
        {"timestamp", [&](const lc::Axis& axis, lc::Slot slot) { return std::to_string(1000 * utc(axis, slot)); }},
        {"Date", [](const lc::Axis& axis, lc::Slot slot) {
             return lc::csv_cell(
                 std::round(25569e5 + static_cast<double>(axis.local(slot).time_since_epoch().count()) / 0.864) / 1e5);
         }}};
    for (const auto& [header, time] : forms) {
        const std::string text = saved(series, header, time);
        INFO(text.substr(0, 120));
        CHECK_NOTHROW(check_same(read_text(text, {.zone = zone}), series));
    }
    check_same(read_text(saved(series, "time", end_as("%F %R")), {.zone = zone, .stamps = lc::Stamps::end}), series);
    check_same(
        read_text(
            saved(series, "time;Zone name", start_as("%F %R;" + std::string{zone.name()})).replace(5, 9, "time zone")),
        series);
}

TEST_CASE("rows may run backwards or, with offsets, in any order", "[io]") {
    const auto [series, zone] = half_hours(GENERATE(0, 1, 2));
    Values order = counting(series.size());
    std::ranges::reverse(order);
    check_same(read_text(saved(series, "time", start_as("%F %R"), order), {.zone = zone}), series);
    lc::detail::Random{1}.shuffle(std::span{order});
    check_same(read_text(saved(
                   series, "time", [](const lc::Axis& axis, lc::Slot slot) { return axis.label(slot); }, order)),
               series);
    if (series.size() == 194)
        check_refused(saved(series, "time", start_as("%F %R"), order), {"comes twice", "sort"}, {.zone = zone});
}

TEST_CASE("a row for each day reads the same", "[io]") {
    const auto [series, zone] = half_hours(GENERATE(0, 1, 2));
    const bool numbered = series.size() < 4032 || GENERATE(false, true);
    const lc::Axis& axis = series.axis();
    std::string text = "Meter,Date";
    for (int i = 1; i <= (numbered ? 50 : 48); ++i)
        text += ',' + (numbered ? "P" + std::to_string(i) : written(lc::LocalTime{i * 30min}, "%R"));
    for (lc::Slot slot = 0; slot < std::ssize(series); ++slot) {
        if (axis.time_of_day(slot) == 0h) text += written(axis.local(slot), "\nA1,%d/%m/%Y");
        text += ',' + lc::csv_cell(series.values()[static_cast<std::size_t>(slot)]);
    }
    check_same(read_text(text, {.zone = zone, .values = lc::SampleKind::energy}), series);  // They count upwards.
}

TEST_CASE("the sample with its weather reads the same in any encoding, with any separator and any title rows", "[io]") {
    const auto series = sample("roorkee_2003");
    const std::string plain = contents_of(project_file("examples/data/roorkee_2003.csv"));
    const std::string european = replaced(replaced(plain, ",", ";"), ".", ",");
    const std::string rows = plain.substr(plain.find('\n') + 1);
    const auto utf16 = [](const std::string& text, bool big) {
        std::string wide;
        for (const char c : text) wide.append(big ? std::string{'\0', c} : std::string{c, '\0'});
        return wide;
    };
    for (const std::string& text :
         Texts{"\xEF\xBB\xBF" + replaced(plain, "\n", "\r\n"), replaced(plain, "\n", "\r"),
               replaced(plain, "\n", "\r\r\n"), european, "sep=;\n" + european, replaced(plain, ",", "|"),
               replaced(plain, ",", " , "), "\xFF\xFE" + utf16(replaced(european, ";", "\t"), false),
               "\xFE\xFF" + utf16(plain, true), utf16(plain, false),
               '"' + replaced(replaced(european, ";", "\",\""), "\n", "\"\n\"") + '"',
               replaced(plain, "\n", ",,\n,,,,,,,,,\n"),
               "Relev\xE9 de charge, \"Nord\" 2003\n2003-01-01,2003-12-31\nMeter:,7\n\n" + plain +
                   "Total,163000\nExported on 2004-01-05 by the utility\n365 rows\n",
               "# A comment; with, marks\n" + replaced(plain, "holiday\n", "holiday\n,kW,°C,%,km/h,mm,mm,\n"),
               " DATE ,\"Peak\nLoad (kW)\",TEMPERATURE,Humidity,Wind,Evaporation,Rainfall,Public Holiday\n" + rows,
               replaced(plain, "2003-07-01", "Second half\n" + plain.substr(0, plain.find('\n') + 1) + "2003-07-01")}) {
        INFO(text.substr(0, 200));
        lc::Series<double> again;
        CHECK_NOTHROW(again = read_text(text));
        check_same(again, series);
        for (const auto& [name, values] : series.covariates()) check_close(again.covariate(name), values_in(values), 0);
    }
}

}  // namespace test
