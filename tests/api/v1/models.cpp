// Forecasters, combinators, model files, backtests, fleets and reports, as release 1.0 has them.

#include <array>
#include <sstream>

#include <loadcast/baseline/moving_average.hpp>
#include <loadcast/baseline/naive.hpp>
#include <loadcast/baseline/similar_day.hpp>
#include <loadcast/compose/any.hpp>
#include <loadcast/compose/conformal.hpp>
#include <loadcast/compose/corrected.hpp>
#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/fallback.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/normal_weather.hpp>
#include <loadcast/compose/rule.hpp>
#include <loadcast/compose/screened.hpp>
#include <loadcast/compose/split.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/core/archive.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/core/fitted.hpp>
#include <loadcast/core/forecast.hpp>
#include <loadcast/core/future.hpp>
#include <loadcast/core/predictor.hpp>
#include <loadcast/core/summary.hpp>
#include <loadcast/evaluate/backtest.hpp>
#include <loadcast/evaluate/backtest_result.hpp>
#include <loadcast/evaluate/compare.hpp>
#include <loadcast/evaluate/explain.hpp>
#include <loadcast/evaluate/grid_search.hpp>
#include <loadcast/evaluate/predict_peaks.hpp>
#include <loadcast/evaluate/scores.hpp>
#include <loadcast/evaluate/scores_by.hpp>
#include <loadcast/fleet/each.hpp>
#include <loadcast/fleet/hierarchy.hpp>
#include <loadcast/fleet/mint.hpp>
#include <loadcast/fleet/reconcile.hpp>
#include <loadcast/fleet/stream.hpp>
#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_hierarchy.hpp>
#include <loadcast/io/save_model.hpp>
#include <loadcast/io/saved_types.hpp>
#include <loadcast/loadcast.hpp>
#include <loadcast/presets/auto_load.hpp>
#include <loadcast/presets/auto_members.hpp>
#include <loadcast/presets/by_name.hpp>
#include <loadcast/presets/meter_load.hpp>
#include <loadcast/presets/paper_networks.hpp>
#include <loadcast/presets/regressions.hpp>
#include <loadcast/report/backtests.hpp>
#include <loadcast/report/errors.hpp>
#include <loadcast/report/forecast.hpp>
#include <loadcast/report/readings.hpp>
#include <loadcast/report/report.hpp>
#include <loadcast/report/summary.hpp>
#include <loadcast/sarima/auto_sarima.hpp>
#include <loadcast/sarima/orders.hpp>
#include <loadcast/sarima/sarima.hpp>
#include <loadcast/smoothing/decomposition.hpp>
#include <loadcast/smoothing/double_seasonal.hpp>
#include <loadcast/smoothing/ets.hpp>
#include <loadcast/smoothing/holt_winters.hpp>
#include <loadcast/smoothing/model.hpp>
#include <loadcast/smoothing/state.hpp>
#include <loadcast/smoothing/weekly_decomposition.hpp>
#include <loadcast/support/status.hpp>
#include <loadcast/support/workspace.hpp>
#include <loadcast/time/partition.hpp>

#include "expect.hpp"

namespace frozen {

using Any = lc::AnyForecaster<double>;

/// The highest reading so far, with every member that a predictor may have.
struct Highest {
    using Scalar = double;
    double peak = 0;

    static lc::Status check(const lc::Reading<double>& reading) noexcept {
        if (!(reading.value < 0)) return {};
        return {.code = lc::ErrorCode::out_of_domain,
                .cause = lc::Note{.text = "it is negative", .subject = "load", .slot = 0}};
    }
    void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& reading) noexcept {
        peak = std::fmax(peak, reading.value);
    }
    static bool has_quantiles() noexcept { return true; }
    static bool has_scenarios() noexcept { return false; }
    static std::size_t workspace_size(const lc::Axis& /*axis*/, std::size_t horizon, std::size_t /*levels*/) noexcept {
        return lc::Workspace::size_for<double>(horizon);
    }

    lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                        lc::Workspace workspace) const noexcept {
        if (workspace.size() > 0) std::ranges::fill(workspace.take<double>(request.horizon()), peak);
        std::ranges::fill(request.values, peak);
        std::ranges::fill(request.quantiles, peak);
        request.note({"a guess"});
        return {};
    }

    static constexpr std::string_view saved_as = "highest";
    void state(lc::Archive& io) {
        io(peak);
        io.require(peak >= 0 && io.version() <= lc::model_format_version && (!io.loading() || io.origin().has_clock()));
    }
};

struct HighestSoFar {
    [[nodiscard]] static lc::Fitted<Highest> fit(const lc::Series<double>& history) {
        Highest predictor;
        lc::observe_all(predictor, history);
        return {history, predictor, {}, {.model = "highest"}};
    }
};

/// A part that holds others says at which origin, or in which shape.
struct Holder {
    Highest first;
    lc::LinearRegressor second;

    void state(lc::Archive& io) {
        io.predictor(first, io.origin());
        io.regressor(second, io.inputs(), io.outputs());
    }
};

static_assert(lc::Predictor<Highest> && lc::Forecaster<HighestSoFar, double> &&
              lc::Model<lc::ModelOf<HighestSoFar, double>>);

void the_calls_of_a_model() {
    auto model = lc::fit(HighestSoFar{}, weeks(1), {});
    model.update(170, {{"temperature", 5}});
    model.update(model.axis().time(1), 180);
    model.update(weeks(2).last(2));
    model.observe({190});
    expect(model.try_update({200}).ok() && model.try_update(model.axis().time(0), {210}).ok() &&
           model.predictor().peak == 210);
    expect(lc::describe(model.check({-1}).cause, model.axis()) == "load at 2025-01-23: it is negative");
    expect(model.needs().empty() && model.notes().empty() && model.has_quantiles() && !model.has_scenarios());

    const lc::Series<double> ahead = weeks(4);
    const lc::Future<double> future{ahead};
    const lc::Forecast<double> forecast = model.predict_quantiles(days{2}, {0.9}, future);
    expect(forecast.size() == 2 && forecast.time(0) == forecast.axis().time(0) && forecast.values()[1] == 210);
    expect(forecast.levels()[0] == 0.9 && forecast.quantile(0.9)[0] == 210 && forecast.notes().at(0) == "a guess");

    Values values(2);
    Values weights(2);
    std::array members{lc::MemberWeights{.name = {}, .weights = weights}};
    const std::vector<lc::Column<double>> none;
    std::vector<std::byte> memory(model.workspace_size(2, 0));
    lc::Notes notes;
    notes.add({"mine"});
    const lc::Request<double> request{.values = values,
                                      .future = none,
                                      .levels = {},
                                      .quantiles = {},
                                      .notes = &notes,
                                      .scenarios = false,
                                      .members = members};
    expect(model.try_predict(request, lc::Workspace{memory}).ok() && notes.all().size() == 2 &&
           lc::Notes::capacity >= 16);
    expect(future.from(model.axis())[0].values.size() == 11);

    std::stringstream file;
    lc::save_model(model, file);
    const lc::LoadOptions options{.types = lc::SavedTypes{}.add<Highest>(), .clock = model.axis()};
    const lc::AnyModel<double> loaded = lc::load_model<double>(file, options);
    expect(loaded.predict(1).values()[0] == 210 && options.types.names().at(0) == "highest");
    expect(lc::any_model(model).summary().model == "highest" &&
           lc::any_model(model, {"other"}).summary().model == "other");
    const lc::Label meter{.name = "meter", .text = "7"};
    expect(lc::any_model(model, {.labels = {meter}}).summary().label("meter") == "7");
}

/// Each of these can follow a week that repeats exactly.
void seasonal_models() {
    using enum lc::Seasonality;
    const Any naive = lc::SeasonalNaive{.period = days{7}};
    const lc::ArimaOrder differenced{.p = 0, .d = 1, .q = 0};
    const lc::Sarima sarima{.order = {},
                            .seasonal = differenced,
                            .period = 7,
                            .constant = false,
                            .inputs = {lc::LaggedInput{.name = "temperature", .lag = 0}},
                            .coefficients = {0}};
    const std::vector<Any> all{
        naive,
        sarima,
        lc::forecaster_named<double>("seasonal-naive[7]", {}),
        lc::MovingAverage{.window = 1, .period = 7, .kind = lc::Average::simple, .max_window = 2},
        lc::HoltWinters{.season = additive,
                        .trend = lc::Trend::damped,
                        .period = 7,
                        .alpha = 0.5,
                        .beta = 0.1,
                        .gamma = 0.1,
                        .phi = 0.9,
                        .start = {}},
        lc::Ets{.noise = lc::Noise::additive,
                .trend = lc::Trend::none,
                .season = additive,
                .period = 7,
                .alpha = 0.5,
                .beta = {},
                .gamma = 0.1,
                .phi = {},
                .start = {}},
        lc::DoubleSeasonal{.short_period = 7,
                           .long_period = 14,
                           .season = multiplicative,
                           .alpha = 0.1,
                           .beta = 0,
                           .gamma = 0.1,
                           .omega = 0.1,
                           .phi = 0},
        lc::ClassicalDecomposition{.period = 7, .season = additive, .window = 4},
        lc::StlDecomposition{.periods = {7}, .options = {}, .window = 4},
        lc::WeeklyDecomposition{.window = 4, .season = additive, .weekend = {}},
        lc::AutoSarima{.period = 7,
                       .criterion = lc::Criterion::bic,
                       .exhaustive = false,
                       .max_terms = 1,
                       .max_order = {1, 1, 1},
                       .max_seasonal = differenced,
                       .inputs = {}},
        lc::transform(naive, lc::TransformOptions{.lambda = 0, .standardise = true, .linear_below = 1}),
        lc::split(Any{lc::Naive{}}, lc::SplitOptions{.by = lc::By::weekday, .weekend = {}}),
        lc::split(naive, {lc::By::slot}),
        lc::ensemble(std::tuple{naive, sarima},
                     lc::EnsembleOptions{.weights = {1, 2},
                                         .later = {lc::LaterWeights{.lead = 3, .weights = {1, 0}}},
                                         .half_life = days{7},
                                         .concurrent = true}),
        lc::fallback(std::vector{naive}, lc::FallbackOptions{.margin = 0.5, .at_least = 0, .at_most = 1000}),
        lc::hybrid(naive, Any{lc::Naive{}}, lc::HybridOptions{.base_share = 0.5}),
        lc::corrected(naive, {}),
        lc::with_normal_weather(naive),
        lc::screened(naive, {lc::Fault::spike})};
    for (const Any& forecaster : all) expect(near(forecaster.fit(weeks(6), {}).predict(3, weeks(7)).values()[2], 160));
    static_assert(lc::By::day_type != lc::By::slot && lc::Criterion::aicc != lc::Criterion::bic &&
                  lc::Noise::multiplicative != lc::Noise::additive);

    const lc::SarimaModel<double> given = sarima.fit(weeks(3));
    expect(sarima.residuals(weeks(3))[20] == 0 && given.summary().coefficient("temperature") == 0 &&
           given.summary().figure("observations") == 14);
}

/// Each of these forecasts a constant load as it is.
void other_models() {
    const lc::InstructionSet best = lc::InstructionSet::best;
    const lc::RankedPerceptrons ranked{.hidden = 1,
                                       .inputs = {.min_inputs = 1, .max_inputs = 1},
                                       .activation = lc::Activation::tanh,
                                       .per_weekday = false,
                                       .weekend = {},
                                       .seed = 1};
    const std::vector<Any> all{lc::AutoLoad{.seed = 1, .instruction_set = best, .screen = true, .quantiles = false},
                               lc::MeterLoad{.window = days{56}},
                               lc::AutoRidge{},
                               lc::AutoPerceptron{.seed = 1, .instruction_set = best},
                               lc::AutoNextHour{.seed = 1, .instruction_set = best},
                               lc::AutoFarAhead{.seed = 1, .instruction_set = best},
                               lc::WeatherPerceptron{.hidden = 1, .gain = 1, .weekend = {}, .seed = 1},
                               lc::DailyPerceptron{.hidden = 1, .seed = 1},
                               lc::HourlyPerceptron{.hidden = 1, .seed = 1},
                               lc::WholeDayPerceptron{.hidden = 1, .seed = 1},
                               lc::TwoLagPerceptron{.growth = {.max_units = 1}, .seed = 1},
                               ranked,
                               lc::LinearTrend{},
                               lc::Regression{.inputs = {"temperature"}, .degree = 2, .trend = true},
                               lc::Vanilla{},
                               lc::SimilarDay{.count = 2, .window = days{28}, .weekend = {}},
                               lc::Holt{.damped = true, .alpha = 0.5, .beta = 0.1, .phi = 0.9}};
    for (const Any& forecaster : all)
        expect(near(forecaster.fit(weeks(4).with_values(Values(28, 50))).predict(1, weeks(5)).values()[0], 50));
    expect(ranked.network().hidden[0] == 1 && !lc::HourlyPerceptron::features().empty() &&
           lc::forecaster_names().size() >= 33);

    const lc::SmoothingModel<float> smoothed =
        lc::SimpleSmoothing{.alpha = 0.5, .level = 10}.fit(lc::Series<float>{{10, 20}});
    const lc::SmoothingState state = smoothed.predictor().current();
    expect(state.level == 15 && state.trend == 0 && state.season.size() <= 1);
}

void rules_peaks_and_explanations() {
    const Any naive = lc::SeasonalNaive{};
    const lc::Condition monday{.from = 2025y / 1 / 1,
                               .until = 2026y / 1 / 1,
                               .months = {},
                               .weekdays = {std::chrono::Monday},
                               .daily_from = 0h,
                               .daily_until = 24h,
                               .covariates = {lc::Threshold{.of = "temperature", .at_least = -5, .at_most = 50}}};
    const std::vector rules{lc::Rule{
        .name = "cut", .when = monday, .then = lc::Adjustment{.scale = 0.5, .shift = 1, .at_least = 0, .at_most = 99}}};
    const auto ruled = lc::with_rules(naive, rules).fit(weeks(2));
    const lc::Firing firing = lc::rules_fired(rules, ruled.predict(2, weeks(3)), weeks(3)).at(0);
    expect(ruled.predict(1, weeks(3)).values()[0] == 51 && firing.rule == "cut" && firing.leads.size() == 1);

    const lc::ConformalOptions options{
        .every = 1, .reach = 2, .origins = 100, .share = 0.5, .half_life = 14, .relative = true, .keep_own = false};
    const lc::PeakForecast<double> peak =
        lc::predict_peaks(lc::conformal(naive, options).fit(weeks(8)), 1, {0.9}).at(0);
    expect(peak.date == lc::Date{2025y / 3 / 3} && peak.value == 100 && peak.quantiles[0] == 100 && peak.lead == 0 &&
           peak.chance == 1 && peak.whole_day);

    const auto blend = lc::ensemble(std::vector{naive, naive}).fit(weeks(2));
    const lc::Explanation why = lc::explain(blend, 1, weeks(3));
    const lc::Explanation::Member& member = why.members.at(0);
    expect(near(why.recent_load[0], 130) && near(why.calendar[0], -30) && why.weather[0] == 0 &&
           why.other_inputs[0] == 0);
    expect(!member.name.empty() && member.weights[0] == 0.5 && blend.predictor().weights(0)[1] == 0.5 &&
           blend.predictor().members().size() == 2);
    const auto pair = lc::hybrid(naive, Any{lc::Naive{}}).fit(weeks(4));
    expect(pair.predictor().base().predict(1).values()[0] == 100 &&
           pair.predictor().corrector().predict(1).values()[0] == 0);
}

void backtests_and_reports() {
    const lc::Series<double> series = weeks(5);
    const lc::BacktestOptions plan{.from = 14,
                                   .to = 2025y / 2 / 2,
                                   .horizon = 1,
                                   .every = days{1},
                                   .gap = 0,
                                   .refit = days{7},
                                   .levels = {0.1, 0.9}};
    const lc::BacktestResult<double> exact = lc::backtest(Any{lc::SeasonalNaive{}}, series, plan, {});
    const lc::BacktestResult<double> naive = lc::backtest(Any{lc::Naive{}}, series, series, plan);
    const lc::Trial<double>& trial = naive.trials.at(0);
    expect(trial.origin == 14 && trial.first == 14 && trial.forecast.values()[0] == 140 && trial.actual[0] == 100 &&
           naive.errors().values()[0] == 40);
    expect(exact.fits == 2 && exact.actual() == exact.forecast() && exact.observed_future.empty() &&
           exact.expected_future.empty() && exact.notes.empty() && exact.skipped.empty());
    const lc::Scores s = exact.scores();
    expect(s.points == 14 && s.mape_left_out == 0 &&
           s.mae + s.rmse + s.mape + s.smape + s.bias + s.daily_peak_error == 0);
    expect(s.willmott_index == 1 && s.pinball_loss + s.crps + s.interval_score == 0 && s.coverage == 100);
    expect(lc::diebold_mariano_test(exact, naive).statistic < 0 && lc::default_horizon(series.axis()) == 7);
    using enum lc::Breakdown;
    for (const lc::Breakdown by : {lead, hour, weekday, day_type, month}) {
        const lc::GroupScores group = lc::scores_by(exact, series, by, {}).at(0);
        expect(!group.group.empty() && group.scores.mae == 0);
    }

    const auto make = [](int period) { return Any{lc::SeasonalNaive{period}}; };
    const lc::GridResult<Any, int> found = lc::grid_search(
        make, std::tuple{std::vector{3, 7}}, series, lc::GridOptions{.backtest = plan, .score = &lc::Scores::rmse});
    const lc::GridPoint<int>& winner = found.points[0];
    expect(std::get<0>(winner.settings) == 7 && winner.scores.rmse == 0 && winner.failure.empty());

    lc::Report report{lc::ReportOptions{.title = "Town", .unit = "MW"}};
    lc::Report part{report.options()};
    part.add_heading("heading");
    part.add_subheading("subheading");
    part.add_text("text");
    part.add_note("note");
    part.add_table({lc::Report::Row{"title"}, {"cell"}});
    part.add_facts({{"name", "fact"}});
    part.add_bars("name", "number", {{"bar", 1}});
    report.append(part);
    const lc::Coefficient coefficient{.name = "slope", .value = 4, .standard_error = 2, .p_value = 0.05};
    lc::add_summary(report, lc::Summary{.model = "mine",
                                        .notes = {},
                                        .coefficients = {coefficient},
                                        .figures = {lc::Figure{.name = "aic", .value = 1}},
                                        .candidates = {lc::Candidate{.model = "rival", .score = 2}},
                                        .curves = {}});
    lc::add_forecast(report, series, found.forecaster.fit(series).predict(7));
    lc::add_backtests<double>(report, series, {{"exact", exact}});
    lc::add_errors(report, naive.errors());
    lc::add_readings(report, series);
    lc::add_decomposition(report, series);
    expect(coefficient.t_ratio() == 2 && report.html().find("Load (MW)") != std::string::npos);
    expect(fails_with(lc::ErrorCode::io, [&] { report.save("no such folder/page.html"); }));
}

void fleets() {
    std::istringstream links{"parent,child\ntotal,a\ntotal,b\n"};
    const lc::Hierarchy grid{{lc::Link{.parent = "total", .child = "a"}, {"total", "b"}}};
    expect(lc::read_hierarchy(links).names() == grid.names() && grid.size() == 3 && grid.sums() == 1 &&
           grid.parent(2) == 0);

    const auto fleet = lc::with_sums<double>(grid, {{"a", weeks(3)}, {"b", weeks(3)}});
    const Any naive = lc::Naive{};
    auto models = lc::fit_each(naive, fleet, {.threads = 2});
    expect(lc::update_each(models, {}).empty());
    const auto forecasts =
        lc::predict_each(models, lc::PredictOptions<double>{.horizon = 1, .levels = {}, .futures = fleet});
    const auto past = lc::backtest_each(naive, fleet, {.from = 7});
    expect(lc::backtest_each(naive, fleet, fleet, {.from = 7}).size() == 3);
    for (const lc::Reconciler& method :
         {lc::bottom_up(grid), lc::top_down(grid, fleet), lc::mint(grid, past, lc::MintOptions{.shrinkage = 0.5}),
          lc::mint(grid, fleet)})
        expect(near(method.reconcile(forecasts)[0].value().values()[0], 280) && method.hierarchy().size() == 3 &&
               !method.summary().model.empty());

    std::istringstream text{"series,time,load\na,2025-01-01,1\na,2025-01-02,2\n"};
    lc::SeriesReader reader{text};
    static_assert(lc::SeriesSource<decltype(reader)>);
    std::size_t readings = 0;
    lc::stream_each(
        reader, [](const lc::NamedSeries<double>& named, const lc::Execution& /*own*/) { return named.series.size(); },
        [&](const lc::Outcome<std::size_t>& outcome) { readings += outcome.value(); }, {});
    expect(readings == 2);
}

}  // namespace frozen

int main() {
    using namespace frozen;
    return run(the_calls_of_a_model, seasonal_models, other_models, rules_peaks_and_explanations, backtests_and_reports,
               fleets);
}
