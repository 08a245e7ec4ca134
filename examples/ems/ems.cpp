// The forecasting loop of an energy management system (EMS).
//
// Usage: ems CHECKPOINT LOAD_FILE [MILLISECONDS_PER_READING]
//
// The program replays LOAD_FILE, which stands in for a live meter and for the archive of its past readings. After each
// reading it updates the model and forecasts the next day. It saves the model to CHECKPOINT once a day, and fits a new
// model on another thread every two weeks. Kill it at any moment and start it again: it resumes from the checkpoint.
//
// The forecast of the next interval goes to standard output, and all other messages go to standard error.

#include <algorithm>
#include <chrono>
#include <exception>
#include <filesystem>
#include <future>
#include <iostream>
#include <thread>
#include <vector>

#include <loadcast/compose/fallback.hpp>
#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/presets/by_name.hpp>

namespace lc = loadcast;

namespace ems {

using std::chrono::days;

// Two weeks keep the replay short and show the model each weekday twice. A real system would start with more history.
constexpr days first_history{14};
constexpr lc::Slot days_between_fits = 14;

/// A model, with the buffers that its real-time calls need. They are allocated once, in the constructor.
class LiveModel {
public:
    explicit LiveModel(lc::AnyModel<double> model)
        : model_(std::move(model)),
          next_day_(static_cast<std::size_t>(model_.axis().slots_in(days{1}))),
          memory_(model_.workspace_size(next_day_.size())) {}

    [[nodiscard]] const lc::AnyModel<double>& model() const { return model_; }

    /// Updates the model with a reading, and prints a new forecast. Only the printing allocates memory. A failure, such
    /// as a repeated reading, is logged and does not stop the loop.
    void update_and_forecast(lc::Instant time, const lc::Reading<double>& reading) {
        lc::Notes notes;
        lc::Status status = model_.try_update(time, reading);
        if (status.ok()) status = model_.try_predict({.values = next_day_, .notes = &notes}, lc::Workspace{memory_});
        if (!status.ok()) notes.add(status.cause);
        for (const lc::Note& note : notes.all()) std::cerr << describe(note, model_.axis()) << '\n';
        if (status.ok()) std::cout << model_.axis().label(0) << ',' << next_day_[0] << '\n';
    }

private:
    lc::AnyModel<double> model_;
    std::vector<double> next_day_;
    std::vector<std::byte> memory_;
};

/// Fits the default model, with yesterday's load as the fallback if that model cannot give a plausible forecast.
lc::AnyModel<double> fit(const lc::Series<double>& history) {
    const auto chain =
        lc::fallback(std::vector{lc::forecaster_named("auto"), lc::forecaster_named("seasonal-naive[1d]")});
    return lc::any_model(chain.fit(history));
}

/// Loads the checkpoint. If it is absent or damaged, this fits a model to the start of the history instead.
lc::AnyModel<double> start(const std::filesystem::path& checkpoint, const lc::Series<double>& meter) {
    try {
        lc::AnyModel<double> model = lc::load_model(checkpoint, {.clock = meter.axis()});
        std::cerr << "resumed at " << model.axis().label(0) << '\n';
        return model;
    } catch (const lc::Error& error) {
        std::cerr << "fitting a new model, because the checkpoint cannot be loaded: " << error.what() << '\n';
        return fit(meter.first(static_cast<std::size_t>(meter.axis().slots_in(first_history))));
    }
}

/// Replays the readings that the model has not seen, with a pause before each.
void run(const std::filesystem::path& checkpoint, const lc::Series<double>& meter, std::chrono::milliseconds pause) {
    const lc::Slot steps_per_day = meter.axis().slots_in(days{1});
    const auto readings_seen_by = [&](const lc::AnyModel<double>& model) {
        return static_cast<std::size_t>(std::max<lc::Slot>(0, meter.axis().first_slot(model.axis().time(0))));
    };
    const auto columns = meter.covariates();
    std::vector<lc::Covariate<double>> covariates(columns.size());
    LiveModel live{start(checkpoint, meter)};
    std::future<lc::AnyModel<double>> refit;

    for (std::size_t now = readings_seen_by(live.model()); now < meter.size(); ++now) {
        std::this_thread::sleep_for(pause);
        for (std::size_t i = 0; i < columns.size(); ++i) covariates[i] = {columns[i].name, columns[i].values[now]};
        live.update_and_forecast(meter.axis().time(static_cast<lc::Slot>(now)), {meter.values()[now], covariates});

        const lc::Slot done = static_cast<lc::Slot>(now) + 1;
        const bool is_end_of_day = done % steps_per_day == 0;

        // Swap in the new model when its fit is ready. A replay runs faster than any fit, so it waits for the fit at
        // the end of a day. A real system would never wait.
        if (refit.valid() && (is_end_of_day || refit.wait_for(days{0}) == std::future_status::ready)) {
            try {
                lc::AnyModel<double> refitted = refit.get();
                // Catch up with the readings that came during the fit.
                refitted.update(meter.window(readings_seen_by(refitted), now + 1));
                live = LiveModel{std::move(refitted)};
                std::cerr << "swapped in a new fit at " << live.model().axis().label(0) << '\n';
            } catch (const lc::Error& error) {
                std::cerr << "keeping the old model, because the new fit failed: " << error.what() << '\n';
            }
        }
        if (done % (days_between_fits * steps_per_day) == 0)
            refit = std::async(std::launch::async, fit, meter.first(now + 1));
        if (is_end_of_day) {
            std::cout.flush();  // Flush first, so that no forecast from before the checkpoint is lost in a kill.
            try {
                lc::save_model(live.model(), checkpoint);
            } catch (const lc::Error& error) {
                std::cerr << "the checkpoint was not saved, and the next try is in a day: " << error.what() << '\n';
            }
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
