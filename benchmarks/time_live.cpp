// Replays hourly load with weather through an AutoLoad for ten years: an update and a 24-hour forecast each hour.
// Prints the mean microseconds for the two, and the bytes on the heap, after ten days and for each year.
// After each line it waits for one on standard input, so that a peer can take its turn.

#include <chrono>
#include <cstdio>
#include <exception>
#include <vector>

#include <malloc.h>

#include <loadcast/io/read_series.hpp>
#include <loadcast/presets/auto_load.hpp>

namespace lc = loadcast;

int main(int argc, char** argv) try {
    constexpr std::size_t year = std::size_t{364} * 24;  // Whole weeks, so that a replay keeps its weekdays.
    if (argc != 2) return 2;
    const auto series = lc::read_series(argv[1]);
    auto model = lc::AutoLoad{}.fit(series.first(4 * year));
    const auto replay = series.window(3 * year, 4 * year + 48);
    const auto columns = replay.covariates();
    auto future = columns;
    std::vector<lc::Covariate<double>> now(columns.size());
    std::vector<double> forecast(24);
    std::vector<std::byte> memory(model.workspace_size(24));
    std::setbuf(stdin, nullptr);  // A buffer would count on the heap.
    std::puts("days microseconds heap");

    auto start = std::chrono::steady_clock::now();
    for (std::size_t hour = 0, first = 0; hour < 10 * year;) {
        const std::size_t slot = hour % year;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            now[i] = {columns[i].name, columns[i].values[slot]};
            future[i].values = columns[i].values.subspan(slot + 1);
        }
        if (!model.try_update({replay.values()[slot], now}).ok() ||
            !model.try_predict({forecast, future}, lc::Workspace{memory}).ok())
            return 1;
        if (++hour != 240 && hour % year != 0) continue;
        const std::chrono::duration<double, std::micro> time = std::chrono::steady_clock::now() - start;
        std::printf("%zu %.1f %zu\n", hour / 24, time.count() / static_cast<double>(hour - first),
                    mallinfo2().uordblks + mallinfo2().hblkhd);
        std::fflush(stdout);
        std::getchar();
        first = hour;
        start = std::chrono::steady_clock::now();
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
