// Sequence networks inside a forecaster, and in a model file.

#include <sstream>

#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("a sequence model follows the load at any step, through gaps and a clock change", "[presets]") {
    const std::chrono::minutes step = GENERATE(10min, 45min, 360min);
    const std::size_t length = step < 1h ? 44 : 150;
    CAPTURE(step.count());
    // The day to forecast is 30 March, on which the clocks go forward in Berlin.
    const lc::Axis axis{std::chrono::sys_days{2025y / 3 / 31} - days{length} - 1h, step,
                        step == 10min ? berlin() : lc::Zone{1h}};
    const auto whole = town(length + 1, axis);
    const auto series = altered(whole, [](std::size_t t, double y) { return t % 37 == 5 ? gap : y; });
    const auto per_day = static_cast<std::size_t>(axis.slots_per_day());
    const std::size_t origin = (length - 1) * per_day;
    const auto model = lc::AutoSequence{.kind = lc::SequenceKind::cnn}.fit(series.first(origin));
    // The load swings by 100 either way on that day, and the noise by 10.
    check_close(model.predict(per_day, series).values(), values_in(whole.window(origin, origin + per_day).values()),
                50);
}

TEST_CASE("a sequence model reads less of a short history, and says what it lacks", "[presets]") {
    const auto series = spring();
    const auto fitted = [&](const char* name, std::size_t hours) {
        return lc::forecaster_named(name).fit(series.first(hours));
    };
    check_mentions(fitted("cnn(5,2)", three_weeks).summary().model, {"cnn network of 5 units on 168 steps"});
    check_mentions(fitted("cnn(5,2)", 100).summary().model, {"48 steps"});
    check_mentions(fitted("gru(5,2)", three_weeks).summary().model, {"gru", "48 steps"});
    using enum lc::ErrorCode;
    check_error(short_history, {"longer history"}, [&] { return fitted("gru", 48); });
    check_error(invalid_argument, {"units"}, [&] { return fitted("gru(0)", 100); });
    check_error(missing_covariate, {"temperature"}, [&] { return fitted("gru(5,2)", 100).predict(24); });
}

TEST_CASE("a damaged sequence network in a file is refused", "[presets]") {
    using lc::detail::SequenceShape;
    const lc::SequenceNetwork learner{.units = 2, .hidden = {3}, .trainer = {.batches = 2}};
    const auto model = lc::tabular({lc::Sequence{.length = 4}, lc::Lags{}}, learner).fit(lc::Series{noise(20)});
    const std::string state = lc::detail::Archiver::write(model);
    const auto bytes_of = [](const SequenceShape& s, const std::vector<std::size_t>& order) {
        using lc::detail::Archiver;
        std::string bytes = Archiver::write(s.kind);
        for (const std::size_t size : {s.steps, s.channels, s.target_inputs, s.units}) bytes += Archiver::write(size);
        return bytes + Archiver::write(s.hidden) + Archiver::write(s.branch) + Archiver::write(order);
    };
    const auto gru = lc::SequenceKind::gru;
    const std::string own = bytes_of({gru, 4, 1, 1, 2, {3}, 24}, {0, 1, 2, 3, 4});
    REQUIRE(state.find(own) != std::string::npos);
    const auto load_with = [&](const SequenceShape& shape, const std::vector<std::size_t>& order = {0, 1, 2, 3, 4}) {
        std::string changed = state;
        changed.replace(state.find(own), own.size(), bytes_of(shape, order));
        std::istringstream in{lc::detail::framed(changed, 8)};
        return lc::load_model(in);
    };
    check_close(load_with({gru, 4, 1, 1, 2, {3}, 24}).predict(3).values(), values_in(model.predict(3).values()), 0);
    for (const SequenceShape& shape : std::vector<SequenceShape>{{lc::SequenceKind{9}, 4, 1, 1, 2, {3}, 24},
                                                                 {gru, 0, 1, 5, 2, {3}, 24},
                                                                 {gru, 4, 2, 1, 2, {3}, 24},
                                                                 {gru, 4, 1, 2, 2, {3}, 24},
                                                                 {gru, 4, 1, 1, 3, {3}, 24},
                                                                 {gru, 4, 1, 1, 1U << 30U, {3}, 24},
                                                                 {gru, 4, 1, 1, 2, {0}, 24},
                                                                 {gru, 4, 1, 1, 2, {3}, 0}})
        check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] { return load_with(shape); });
    check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] {
        return load_with({gru, 4, 1, 1, 2, {3}, 24}, {0, 1, 2, 3, 5});
    });
}

}  // namespace test
