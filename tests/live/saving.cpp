#include <loadcast/live/run_live.hpp>

#include "common/folder.hpp"
#include "live/feed.hpp"

namespace test {

TEST_CASE("a saved Live opens as an ordinary model, which goes on alike", "[live]") {
    Live live = fitted_live();
    run_until(live, sound(), 50);
    std::istringstream in{saved(live)};
    auto model = lc::load_model(in);
    CHECK(values_in(model.predict(24).values()) == values_in(live.forecast(24).forecast.values()));

    const auto feed = scaled(0.001, row_of(51, 11));
    model.update(feed.window(row_of(50), row_of(55)));
    run_until(live, feed, 55);
    check_close(model.predict(24, feed).values(), values_in(live.forecast(24).forecast.values()), 1e-9);
}

TEST_CASE("every model file of release 1.0 resumes in a Live", "[live]") {
    std::size_t files = 0;
    for (const auto& file : std::filesystem::directory_iterator{project_file("tests/data/models/v1")}) {
        const std::string name = file.path().filename().string();
        if (!name.ends_with(".model") || name.ends_with("float.model")) continue;
        INFO(name);
        ++files;
        auto bare = lc::load_model(file.path());
        Live live = lc::load_live(file.path());
        const auto feed = town(3, bare.axis());
        bare.update(feed.first(1));
        live.update(feed, feed.axis().time(1));
        check_close(restarted(live).forecast(24).forecast.values(), values_in(bare.predict(24, feed).values()), 1e-6);
    }
    CHECK(files > 40);
}

TEST_CASE("a Live of floats follows one of doubles", "[live]") {
    const auto feed = town<float>(60);
    lc::Live<float> live = lc::live_named("meter", feed.first(row_of(42)));
    Live wide = lc::live_named("meter", town(60).first(row_of(42)));
    live.update(feed, at(50));
    wide.update(town(60), at(50));
    std::stringstream file;
    lc::save_model(live, file);
    check_close(lc::load_live<float>(file).forecast(24).forecast.values(),
                values_in(wide.forecast(24).forecast.values()), 0.05);
}

TEST_CASE("run_live gives a backtest the model that will run", "[live]") {
    const auto feed = scaled(10, row_of(45, 11));
    auto model = lc::run_live(lc::forecaster_named("ridge")).fit(feed.first(row_of(fitted_days)));
    model.update(feed.window(row_of(fitted_days), row_of(50)));
    Live live = fitted_live();
    run_until(live, feed, 50);
    check_close(model.predict(24, feed).values(), values_in(live.forecast(24).forecast.values()), 1e-6);
}

}  // namespace test
