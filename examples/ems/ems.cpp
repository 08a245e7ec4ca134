// The forecasting loop of an energy management system (EMS).
//
// Usage: ems CHECKPOINT LOAD_FILE [MILLISECONDS_PER_READING]
//
// The program replays LOAD_FILE, which stands in for a live meter and for the archive of its past readings. After each
// reading it forecasts the next day. It saves its state to CHECKPOINT once a day, and fits a new model every two weeks.
// Kill it at any moment and start it again: it resumes from the checkpoint.
//
// The forecast of the next interval goes to standard output, and all other messages go to standard error.

#include <algorithm>
#include <chrono>
#include <exception>
#include <filesystem>
#include <iostream>
#include <thread>

#include <loadcast/io/load_live.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>

namespace lc = loadcast;

namespace ems {

using std::chrono::days;

/// The time between fits. It is also the length of the first history, to keep the replay short.
constexpr days fortnight{14};

lc::Live<> fit(const lc::Series<double>& history) {
    return lc::live_named("auto", history, {.refit_every = fortnight});
}

/// Loads the checkpoint. If it is absent or damaged, this fits a model to `history` instead.
lc::Live<> start(const std::filesystem::path& checkpoint, const lc::Series<double>& history) {
    try {
        lc::Live<> live = lc::load_live(checkpoint, {.clock = history.axis()});
        std::cerr << "resumed at " << live.axis().label(0) << '\n';
        return live;
    } catch (const lc::Error& error) {
        std::cerr << "fitting a new model, because the checkpoint cannot be loaded: " << error.what() << '\n';
        return fit(history);
    }
}

/// Replays the readings that the model has not seen, with a pause before each.
void run(const std::filesystem::path& checkpoint, const lc::Series<double>& meter, std::chrono::milliseconds pause) {
    const auto rows_per_fit = static_cast<std::size_t>(meter.axis().slots_in(fortnight));
    lc::Live<> live = start(checkpoint, meter.first(rows_per_fit));
    const lc::Slot seen = std::max<lc::Slot>(0, meter.axis().first_slot(live.now()));

    for (auto row = static_cast<std::size_t>(seen); row < meter.size(); ++row) {
        std::this_thread::sleep_for(pause);
        const lc::Series<double> reading = meter.window(row, row + 1);

        live.update(reading, reading.axis().time(1));
        const auto [forecast, notes] = live.forecast(days{1});
        for (const lc::Notice& note : notes) std::cerr << to_string(note.code) << ": " << note.message << '\n';
        std::cout << forecast.axis().label(0) << ',' << forecast.values()[0] << std::endl;

        try {
            // The checkpoint of a bare model holds no history, so its first refit needs the archive.
            const bool needs_archive = !live.options().refit_every && (row + 1) % rows_per_fit == 0;
            if (needs_archive) live = fit(meter.first(row + 1));
            // A replay can wait for a fit. examples/mqtt runs it on another thread.
            if (needs_archive || (live.refit_due() && live.refit()))
                std::cerr << "swapped in a new fit at " << live.axis().label(0) << '\n';
            if (live.axis().date(0) != reading.axis().date(0)) lc::save_model(live, checkpoint);
        } catch (const lc::Error& error) {
            std::cerr << "going on without a new fit or checkpoint: " << error.what() << '\n';
        }
    }
}

}  // namespace ems

int main(int argc, char** argv) try {
    if (argc < 3 || argc > 4) {
        std::cerr << "usage: ems CHECKPOINT LOAD_FILE [MILLISECONDS_PER_READING]\n";
        return 2;
    }
    ems::run(argv[1], lc::read_all_series(argv[2]).front().series.observed(),
             std::chrono::milliseconds{argc == 4 ? std::stoi(argv[3]) : 0});
    return 0;
} catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return 1;
}
