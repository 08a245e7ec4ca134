// What Live costs beside the bare model, on hourly load with weather. Usage: time_feed FILE
//
// The two take turns for a year each, ten times over. In each hour, they take a reading and forecast 24 hours. Live
// also takes the observed weather each hour, and a weather forecast for three days each midnight.

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <ctime>
#include <exception>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

#include <malloc.h>

#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/live/by_name.hpp>

namespace feed {

namespace lc = loadcast;

constexpr std::size_t day = 24;
constexpr std::size_t year = 364 * day;  // Whole weeks, so that a replay keeps its weekdays.

std::size_t allocations = 0;

/// The CPU time that some work takes.
template <class Work>
double seconds_of(Work work) {
    const std::clock_t start = std::clock();
    work();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void require(const lc::Status& status) {
    if (!status.ok()) throw std::runtime_error{std::string{status.cause.text}};
}

std::size_t heap_bytes() {
    return mallinfo2().uordblks + mallinfo2().hblkhd;
}

template <class Model>
std::size_t saved_bytes(const Model& model) {
    std::ostringstream file;
    lc::save_model(model, file);
    return file.str().size();
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// One year of readings, which is given again and again.
class Replay {
public:
    Replay(lc::Series<double> series, std::size_t workspace) : series_(std::move(series)), memory_(workspace) {}

    void through(lc::AnyModel<double>& model) {
        for (std::size_t slot = 0; slot < year; ++slot) {
            for (std::size_t i = 0; i < columns_.size(); ++i) {
                now_[i] = {columns_[i].name, columns_[i].values[slot]};
                future_[i].values = columns_[i].values.subspan(slot + 1);
            }
            require(model.try_update({series_.values()[slot], now_}));
            require(model.try_predict({forecast_, future_}, lc::Workspace{memory_}));
        }
    }

    void through(lc::Live<double>& live) {
        for (std::size_t slot = 0; slot < year; ++slot) {
            const lc::Instant start = live.now();
            require(live.try_set_load(start, series_.values()[slot]));
            for (const auto& [name, values] : columns_) {
                require(live.try_set_observed(name, start, values[slot]));
                if (slot % day == 0) require(live.try_set_expected(name, start, start, values.subspan(slot, 3 * day)));
            }
            require(live.try_catch_up(start + std::chrono::hours{1}));
            lc::Notes notes;
            require(live.try_forecast({.values = forecast_, .notes = &notes}, lc::Workspace{memory_}));
        }
    }

private:
    lc::Series<double> series_;
    std::vector<lc::Column<double>> columns_ = series_.covariates();
    std::vector<lc::Column<double>> future_ = columns_;
    std::vector<lc::Covariate<double>> now_{columns_.size()};
    std::vector<double> forecast_ = std::vector<double>(day);
    std::vector<std::byte> memory_;
};

void measure(const std::string& name, const lc::Series<double>& series) {
    const lc::Series<double> history = series.first(4 * year);
    std::optional<lc::AnyModel<double>> bare;
    const double fit = seconds_of([&] { bare = lc::forecaster_named(name).fit(history); });
    lc::Live live = lc::live_named(name, history);
    Replay replay{series.window(3 * year, 4 * year + 3 * day), live.workspace_size(day)};

    std::vector<double> own(10);
    std::vector<double> ratios(own.size());
    std::vector<std::size_t> heap(own.size());
    const std::size_t allocations_before = allocations;
    for (std::size_t turn = 0; turn < own.size(); ++turn) {
        own[turn] = seconds_of([&] { replay.through(live); });
        ratios[turn] = own[turn] / seconds_of([&] { replay.through(*bare); });
        heap[turn] = heap_bytes();
    }
    const std::size_t allocations_made = allocations - allocations_before;

    std::vector<double> corrections;
    for (const double factor : {1.01, 1.02, 1.03, 1.04, 1.05}) {
        live.set_load(live.now() - std::chrono::days{35}, factor * history.values()[history.size() - 35 * day]);
        corrections.push_back(seconds_of([&] { live.catch_up(live.now()); }));
    }
    std::printf("| `%s` | %.1f µs | %.2f | %zu | %.1f ms | %.4f | %zu, %zu | %zu | %.2f |\n", name.c_str(),
                1e6 * median(own) / year, median(ratios), allocations_made, 1e3 * median(corrections),
                median(corrections) / fit, heap.front(), heap.back(), saved_bytes(live),
                static_cast<double>(saved_bytes(live)) / static_cast<double>(saved_bytes(*bare)));
}

}  // namespace feed

// The linker sends every call of malloc here, those of `new` included.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" void* __real_malloc(std::size_t size);
extern "C" void* __wrap_malloc(std::size_t size) {
    ++feed::allocations;
    return __real_malloc(size);
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)

int main(int argc, char** argv) try {
    if (argc != 2) return 2;
    const auto series = loadcast::read_series(argv[1]);
    std::puts(
        "| Model | An hour | Ratio to the bare model | Allocations | A correction 35 days back | Share of a fit | Heap "
        "after one and ten years | Saved bytes | Ratio to the bare model |");
    for (const char* name : {"auto", "meter"}) feed::measure(name, series);
    if (feed::allocations == 0) throw std::runtime_error{"the allocations were not counted"};
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
