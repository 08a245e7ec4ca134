// Runs a model unattended on a feed that goes wrong. The guide is docs/running_live.md.

#include <exception>
#include <iostream>
#include <sstream>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>

namespace lc = loadcast;
using namespace std::chrono_literals;
using std::chrono::days;

int main() try {
    const auto demand = lc::read_series("examples/data/england_wales_2000.csv");
    const auto history = demand.first(demand.size() - 48);
    const auto today = demand.last(48);

    lc::Live live = lc::live_named("auto", history, {.refit_every = days{30}});

    // The meter works until 14:00, and then sends zeros.
    for (lc::Slot slot = 0; slot < 48; ++slot)
        live.set_load(today.axis().time(slot), slot < 28 ? today.values().begin()[slot] : 0);
    live.catch_up(today.axis().time(48));

    const auto [forecast, notes] = live.forecast(36h, {0.05, 0.95});
    std::cout << forecast.values()[0] << " MW\n";
    for (const lc::Notice& note : notes) std::cout << to_string(note.code) << ": " << note.message << '\n';

    // The site will be closed for the first week of September, and draw a tenth of its usual load.
    live.apply({.kind = lc::OverrideKind::shutdown, .from = 2000y / 9 / 1, .until = 2000y / 9 / 8, .value = 0.1});

    if (live.refit_due()) live.refit();

    std::stringstream file;
    lc::save_model(live, file);
    const lc::Live resumed = lc::load_live(file);
    std::cout << "the last good reading is " << resumed.health().age / 1h << " hours old\n";
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
