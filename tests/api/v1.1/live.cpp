// The names of `Live`, which release 1.1 adds.

#include <cmath>
#include <sstream>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/io/load_live.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/live/by_name.hpp>
#include <loadcast/live/health.hpp>
#include <loadcast/live/live.hpp>
#include <loadcast/live/options.hpp>
#include <loadcast/live/override.hpp>
#include <loadcast/live/refit.hpp>
#include <loadcast/live/run_live.hpp>
#include <loadcast/support/note_code.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

using std::chrono::days;
using std::chrono::hours;

lc::Instant hour(int count) {
    return lc::Instant{} + hours{count};
}

/// Days whose load is 100 plus the hour, with a temperature.
lc::Series<double> site(std::size_t length_in_days) {
    std::vector<double> load(24 * length_in_days);
    for (std::size_t t = 0; t < load.size(); ++t) load[t] = static_cast<double>(100 + t % 24);
    return lc::Series<double>{load, {hour(0), hours{1}}}.with("temperature", load);
}

void values_come_in_any_order() {
    const lc::LiveOptions options{.revise_within = days{10},
                                  .refit_every = std::nullopt,
                                  .refit_history = days{100},
                                  .ahead = days{5},
                                  .screen = true,
                                  .samples = lc::SampleOptions{},
                                  .samples_kept = 100};
    lc::Live live{lc::Naive{}, site(30), options};
    static_assert(std::is_same_v<decltype(live)::Scalar, double>);
    live.set_load(hour(721), 101.5);
    expect(live.try_set_load(hour(720), 100).ok());
    live.set_sample(hour(730), 110);
    expect(live.try_set_sample(hour(731), 111).ok());
    live.set_observed("temperature", hour(720), 100);
    live.set_observed("temperature", site(31));
    expect(live.try_set_observed("temperature", hour(721), 101).ok());
    live.set_expected("temperature", hour(720), site(32));
    expect(live.try_set_expected("temperature", hour(720), hour(722), std::vector{102.0}).ok());
    live.catch_up(hour(721));
    expect(live.try_catch_up(hour(722)).ok() && live.now() == hour(722) && live.axis().time(0) == hour(722));

    const lc::LiveForecast<double> made = live.forecast(hours{2}, {0.5});
    expect(made.forecast.values()[0] == 101.5 && made.notes.empty());
    std::vector<double> values(1);
    std::vector<std::byte> memory(live.workspace_size(1));
    expect(live.try_forecast({.values = values}, lc::Workspace{memory}).ok() && values[0] == 101.5);
    expect(live.model().predict(1).values()[0] == 101.5 && live.recent().observed().values().back() == 101.5);
}

void notes_have_codes() {
    lc::Live live{lc::any_model(lc::Naive{}.fit(site(30)))};
    live.update(site(31), hour(24 * 33));
    const lc::Health health = live.health();
    expect(health.last_good == hour(24 * 31) && health.age == days{2} && health.fitted_until == hour(24 * 30));
    expect(health.error > 0 && health.bias > 0 && health.coverage >= 0 && health.scored == 24);
    expect(health.set_aside == 0 && health.level == 1);
    const lc::Notice& notice = health.warnings.at(0);
    expect(notice.code == lc::NoteCode::no_recent_load && notice.severity == lc::Severity::warning);
    expect(notice.time == health.last_good && !notice.message.empty());
    expect(lc::notice_of({.text = "text", .code = lc::NoteCode::input}, live.axis()).severity == lc::Severity::info);

    using enum lc::NoteCode;
    std::string names;
    for (const lc::NoteCode code : {model, input, missing_load, missing_weather, narrow_intervals, operator_action,
                                    refit, bad_load, no_recent_load, load_revised, level_shift, bad_weather,
                                    unseen_weather, accuracy_drop, zone_changed, refit_failed})
        names += std::string{lc::to_string(code)} + ':' + lc::to_string(lc::severity_of(code))[0] + ' ';
    expect(names ==
           "model:i input:i missing-load:i missing-weather:i narrow-intervals:i operator-action:i refit:i bad-load:w "
           "no-recent-load:w load-revised:w level-shift:w bad-weather:w unseen-weather:w accuracy-drop:w "
           "zone-changed:w refit-failed:w ");
}

void the_operator_has_the_last_word() {
    using enum lc::OverrideKind;
    lc::Live live{lc::Naive{}, site(30)};
    for (const lc::OverrideKind kind :
         {exclude, accept, retract, estimated, holiday, confirm_shift, reject_shift, cancel})
        live.apply({kind, hour(720)});
    live.apply(lc::Override{.kind = shutdown, .from = hour(720), .until = hour(721), .value = 0.5});
    live.catch_up(hour(720));
    expect(live.forecast(1).forecast.values()[0] == 61.5);
}

void refits_and_files() {
    lc::Live live = lc::live_named("naive", site(30));
    lc::LiveOptions options = live.options();
    options.refit_every = days{10};
    live.set_options(options);
    live.update(site(50));
    std::stringstream file;
    lc::save_model(live, file);
    live = lc::load_live(file);
    expect(live.refit_due());
    lc::Refit<double> job = live.start_refit();
    job.run();
    expect(!job.history().empty() && live.finish_refit(job));
    live.update(site(60));
    live.set_forecaster(lc::SeasonalNaive{});
    expect(live.refit());
    expect(lc::run_live(lc::Naive{}).fit(site(30)).predict(1).values()[0] == 123);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::values_come_in_any_order, frozen::notes_have_codes,
                       frozen::the_operator_has_the_last_word, frozen::refits_and_files);
}
