// The share of the mornings on which Live has a warning, on data as it was published. Each series is fitted on its
// first days, and then given one day after another. Usage: count_alarms FILE MODEL DAYS_TO_FIT [list]
//
// A morning after a day without any reading is counted apart, since a warning is then no false alarm.

#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <map>
#include <set>
#include <string>

#include <loadcast/io/read_series.hpp>
#include <loadcast/live/by_name.hpp>

namespace alarms {

namespace lc = loadcast;

struct Counts {
    double mornings = 0;
    double warned = 0;
    double warned_after_silence = 0;
    std::map<lc::NoteCode, double> by_code;
};

void replay(const lc::NamedSeries<double>& named, const std::string& model, int days_to_fit, bool lists,
            Counts& counts) {
    const lc::Series<double>& series = named.series;
    const auto midnight = [&](int day) {
        return static_cast<std::size_t>(
            series.axis().first_slot(series.axis().zone().to_instant(series.axis().date(0) + std::chrono::days{day})));
    };
    lc::Live live = lc::live_named(model, series.first(midnight(days_to_fit)));
    for (int day = days_to_fit; midnight(day + 2) <= series.size(); ++day) {
        live.update(series.window(midnight(day), midnight(day + 2)),
                    series.axis().time(static_cast<lc::Slot>(midnight(day + 1))));
        const lc::Health health = live.health();
        std::set<lc::NoteCode> codes;
        for (const lc::Notice& warning : health.warnings) {
            codes.insert(warning.code);
            if (lists)
                std::printf("%s %s %s\n", named.name.c_str(), to_string(warning.code).data(), warning.message.c_str());
        }
        const bool was_silent = series.window(midnight(day), midnight(day + 1)).observed().empty();
        counts.mornings += 1;
        (was_silent ? counts.warned_after_silence : counts.warned) += codes.empty() ? 0 : 1;
        for (const lc::NoteCode code : codes) counts.by_code[code] += 1;
    }
}

}  // namespace alarms

int main(int argc, char** argv) try {
    if (argc < 4) return 2;
    alarms::Counts counts;
    for (const auto& named : loadcast::read_all_series(argv[1]))
        alarms::replay(named, argv[2], std::stoi(argv[3]), argc > 4, counts);
    const auto percent = [&](double count) { return 100 * count / counts.mornings; };
    std::printf("%.0f mornings: %.2f %% with a warning, of which %.2f after a day without readings;", counts.mornings,
                percent(counts.warned + counts.warned_after_silence), percent(counts.warned_after_silence));
    for (const auto& [code, count] : counts.by_code) std::printf(" %s %.2f", to_string(code).data(), percent(count));
    std::puts("");
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
