// Checks that the real-time calls of the C interface allocate nothing. The shared library uses this program's
// `operator new`, which counts. Usage: c_api_allocations SAMPLE_FILE

#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <new>

#include "../../examples/c_api/loadcast.h"

namespace {

std::size_t c_api_allocations = 0;

}  // namespace

void* operator new(std::size_t size) {
    ++c_api_allocations;
    if (void* const memory = std::malloc(size + 1)) return memory;
    throw std::bad_alloc{};
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
    std::free(memory);
}

int main(int argc, char** argv) {
    if (argc != 2) return 2;
    constexpr std::size_t day = 48;
    loadcast_error error;
    loadcast_series* history = nullptr;
    loadcast_live* live = nullptr;
    loadcast_workspace* workspace = nullptr;
    loadcast_live_options options{};
    options.struct_size = sizeof options;
    options.samples = LOADCAST_SAMPLES_POWER;
    int code = loadcast_series_read(argv[1], nullptr, &history, &error);
    if (!code) code = loadcast_live_fit("meter(conformal)", history, &options, nullptr, 0, 1, &live, &error);
    if (!code) code = loadcast_live_workspace_create(live, day, 1, &workspace, &error);
    const std::size_t of_set_up = c_api_allocations;

    // The feed repeats the last week, with a spike, samples, corrections and holiday flags.
    std::size_t count = 0;
    const double* const load = loadcast_series_values(history, nullptr, &count);
    const double level = 0.9;
    const std::array<double, day> ordinary_day{};
    std::array<double, day> values{};
    std::array<double, day> quantiles{};
    const loadcast_request request{day, values.data(), nullptr, 0, &level, 1, quantiles.data()};
    for (std::size_t row = count; !code && row < count + 7 * day; ++row) {
        const std::int64_t time = loadcast_series_time(history, row);
        const double value = row == count + 7 * day - 1 ? 1e7 : load[row - 7 * day];
        code = (row < count + day ? loadcast_live_set_sample : loadcast_live_set_load)(live, time, value, &error);
        const std::size_t old = row - 9 * day;
        if (!code) code = loadcast_live_set_load(live, loadcast_series_time(history, old), load[old] + 1, &error);
        if (!code) code = loadcast_live_set_observed(live, "holiday", time, 0, &error);
        if (!code) code = loadcast_live_set_expected(live, "holiday", time, time, ordinary_day.data(), day, &error);
        if (!code) code = loadcast_live_catch_up(live, loadcast_series_time(history, row + 1), &error);
        if (!code) code = loadcast_live_forecast(live, &request, workspace, &error);
    }
    const std::size_t of_feed = c_api_allocations - of_set_up;
    const bool has_notes = loadcast_workspace_notice(workspace, 0) != nullptr;
    std::printf("%zu allocations in the set-up, and %zu in the feed. %s\n", of_set_up, of_feed, error.message);
    loadcast_workspace_free(workspace);
    loadcast_live_free(live);
    loadcast_series_free(history);
    return code == LOADCAST_OK && of_set_up > 0 && of_feed == 0 && has_notes ? 0 : 1;
}
