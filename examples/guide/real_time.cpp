// Updates a bare model and forecasts without allocating memory, with a fallback behind the model. docs/embedding.md
// describes each step. Run it from the project's root.

#include <chrono>
#include <cstddef>
#include <iostream>
#include <vector>

#include <loadcast/compose/fallback.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/presets/by_name.hpp>

namespace lc = loadcast;
using std::chrono::days;

int main() {
    const auto meter = lc::read_series("examples/data/england_wales_2000.csv");
    const std::size_t fitted = std::size_t{14} * 48;

    const auto chain =
        lc::fallback(std::vector{lc::forecaster_named("auto"), lc::forecaster_named("seasonal-naive[1d]")});
    auto model = chain.fit(meter.first(fitted));

    std::vector<double> next_day(static_cast<std::size_t>(model.axis().slots_in(days{1})));
    std::vector<std::byte> memory(model.workspace_size(next_day.size()));

    // From here on, only the printing allocates memory.
    for (std::size_t row = fitted; row < fitted + 4; ++row) {
        const lc::Instant time = meter.axis().time(static_cast<lc::Slot>(row));
        const lc::Reading<double> reading{meter.values()[row]};

        lc::Notes notes;
        lc::Status status = model.try_update(time, reading);
        if (status.ok()) status = model.try_predict({.values = next_day, .notes = &notes}, lc::Workspace{memory});
        if (!status.ok()) notes.add(status.cause);
        for (const lc::Note& note : notes.all()) std::cerr << describe(note, model.axis()) << '\n';

        if (!status.ok()) return 1;
        std::cout << model.axis().label(0) << ',' << next_day[0] << '\n';
    }
}
