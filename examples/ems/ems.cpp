// The forecasting loop of an energy management system: ems CHECKPOINT LOAD_FILE [MILLISECONDS_PER_READING]
//
// The file stands in for the meter and the historian. Kill the program at any moment and start it again: it goes on
// from its last checkpoint. It prints each forecast of the next interval, and tells the rest on standard error.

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

/// A model with the buffers that its real-time calls need.
class Forecasting {
public:
    explicit Forecasting(lc::AnyModel<double> model)
        : model_(std::move(model)),
          next_day_(static_cast<std::size_t>(model_.axis().slots_in(days{1}))),
          memory_(model_.workspace_size(next_day_.size())) {}

    [[nodiscard]] const lc::AnyModel<double>& model() const { return model_; }

    /// Allocates nothing, apart from its printing. A repeated reading or a failed forecast is logged, and the loop goes
    /// on.
    void take(lc::Instant time, const lc::Reading<double>& reading) {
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

lc::AnyModel<double> fit(const lc::Series<double>& history) {
    const auto chain =
        lc::fallback(std::vector{lc::forecaster_named("auto"), lc::forecaster_named("seasonal-naive[1d]")});
    return lc::any_model(chain.fit(history));
}

/// The checkpoint if there is a good one, and otherwise a fit to the first two weeks.
lc::AnyModel<double> start(const std::filesystem::path& checkpoint, const lc::Series<double>& meter) {
    try {
        lc::AnyModel<double> model = lc::load_model(checkpoint, {.clock = meter.axis()});
        std::cerr << "resumed at " << model.axis().label(0) << '\n';
        return model;
    } catch (const lc::Error& error) {
        std::cerr << "starting afresh: " << error.what() << '\n';
        return fit(meter.first(static_cast<std::size_t>(meter.axis().slots_in(days{14}))));
    }
}

void run(const std::filesystem::path& checkpoint, const lc::Series<double>& meter, std::chrono::milliseconds pace) {
    const lc::Slot day = meter.axis().slots_in(days{1});
    const auto seen_by = [&](const lc::AnyModel<double>& model) {
        return static_cast<std::size_t>(std::max<lc::Slot>(0, meter.axis().first_slot(model.axis().time(0))));
    };
    const auto columns = meter.covariates();
    std::vector<lc::Covariate<double>> covariates(columns.size());
    Forecasting live{start(checkpoint, meter)};
    std::future<lc::AnyModel<double>> refit;

    for (std::size_t now = seen_by(live.model()); now < meter.size(); ++now) {
        std::this_thread::sleep_for(pace);
        for (std::size_t i = 0; i < columns.size(); ++i) covariates[i] = {columns[i].name, columns[i].values[now]};
        live.take(meter.axis().time(static_cast<lc::Slot>(now)), {meter.values()[now], covariates});

        // A replay runs faster than any fit, so at the end of a day it waits for one. A real system never would.
        const lc::Slot done = static_cast<lc::Slot>(now) + 1;
        if (refit.valid() && (done % day == 0 || refit.wait_for(days{0}) == std::future_status::ready)) {
            try {
                lc::AnyModel<double> fresh = refit.get();
                fresh.update(meter.window(seen_by(fresh), now + 1));  // What came in while it was fitted.
                live = Forecasting{std::move(fresh)};
                std::cerr << "swapped in a new fit at " << live.model().axis().label(0) << '\n';
            } catch (const lc::Error& error) {
                std::cerr << "keeping the old fit: " << error.what() << '\n';
            }
        }
        if (done % (14 * day) == 0) refit = std::async(std::launch::async, fit, meter.first(now + 1));
        if (done % day == 0) {
            std::cout.flush();
            try {
                lc::save_model(live.model(), checkpoint);
            } catch (const lc::Error& error) {
                std::cerr << error.what() << '\n';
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
