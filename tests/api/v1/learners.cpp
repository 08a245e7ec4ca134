// Features, tables, learners and networks, as release 1.0 has them.

#include <loadcast/compose/adaptation.hpp>
#include <loadcast/compose/bounded.hpp>
#include <loadcast/compose/robust.hpp>
#include <loadcast/compose/split_learner.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/table.hpp>
#include <loadcast/evaluate/grow_hidden_units.hpp>
#include <loadcast/evaluate/predict_rows.hpp>
#include <loadcast/evaluate/top_inputs.hpp>
#include <loadcast/features/calendar.hpp>
#include <loadcast/features/categories.hpp>
#include <loadcast/features/codes.hpp>
#include <loadcast/features/day_types.hpp>
#include <loadcast/features/events.hpp>
#include <loadcast/features/expansions.hpp>
#include <loadcast/features/feature.hpp>
#include <loadcast/features/feature_table.hpp>
#include <loadcast/features/frame.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/features/ranking.hpp>
#include <loadcast/features/running.hpp>
#include <loadcast/features/weather.hpp>
#include <loadcast/features/windows.hpp>
#include <loadcast/neural/adamw.hpp>
#include <loadcast/neural/levenberg_marquardt.hpp>
#include <loadcast/neural/momentum.hpp>
#include <loadcast/neural/network.hpp>
#include <loadcast/neural/network_regressor.hpp>
#include <loadcast/neural/objective.hpp>
#include <loadcast/neural/online_descent.hpp>
#include <loadcast/neural/perceptron.hpp>
#include <loadcast/neural/topology.hpp>
#include <loadcast/neural/train.hpp>
#include <loadcast/neural/trainer.hpp>
#include <loadcast/numeric/activation.hpp>
#include <loadcast/numeric/instruction_set.hpp>
#include <loadcast/prepare/scaler.hpp>
#include <loadcast/prepare/split_rows.hpp>
#include <loadcast/presets/candidate_inputs.hpp>
#include <loadcast/regression/least_squares.hpp>
#include <loadcast/regression/linear_regressor.hpp>
#include <loadcast/regression/ridge.hpp>
#include <loadcast/report/ranking.hpp>

#include "expect.hpp"

namespace frozen {

/// Yesterday's load, the mean of the last two days, and the level that was taken off both.
struct OwnFeature {
    [[nodiscard]] static lc::Layout layout(const lc::Axis& axis) {
        lc::Layout all{.columns = {"yesterday", "two days"}, .lookback = 2, .needs = {}};
        all.append(lc::Level::layout(axis));
        return all;
    }

    static void fill(const lc::Frame& frame, lc::Cells cells) noexcept {
        const lc::Signal load = frame.load();
        const auto earlier = frame.shifter(days{1});
        for (lc::Slot lead = 0; lead < frame.leads(); ++lead) cells(lead, 0) = load[earlier(lead)];
        cells.set_column(1, frame.leads(), load.mean(-2, 0));
        cells.part(cells.width() - 1, 1).set_column(0, frame.leads(), load.level());
    }
};

/// The mean of the targets, whatever the inputs.
struct OwnLearner {
    struct Constant {
        double value = 0;
        [[nodiscard]] static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }
        void predict(std::span<const double> /*inputs*/, std::span<double> outputs,
                     lc::Workspace /*workspace*/) const noexcept {
            std::ranges::fill(outputs, value);
        }
    };

    [[nodiscard]] static Constant fit(const lc::Table<double>& table) {
        return {std::accumulate(table.targets().begin(), table.targets().end(), 0.0) /
                static_cast<double>(table.rows())};
    }
};

static_assert(lc::Feature<OwnFeature> && lc::Learner<OwnLearner> && lc::Regressor<lc::RegressorOf<OwnLearner>>);

/// 50 + 3 a, beside an input b that does not matter.
lc::Table<double> line() {
    lc::Table<double> table{{"a", "b"}, 1};
    table.reserve(60);
    for (int i = 0; i < 60; ++i) table.add(Values{i * 7 % 11 * 1.0, i % 2 * 1.0}, 50 + 3 * (i * 7 % 11), 1);
    return table;
}

void features() {
    const auto own = lc::feature_table(weeks(1), {OwnFeature{}});
    expect(own.names().size() == 3 && own.inputs(1)[0] == 130 && own.inputs(1)[1] == 115 && own.targets(1)[0] == 160);

    const auto warmth = [](const lc::Frame& frame, lc::Slot lead) {
        return frame.date(lead) + frame.time_of_day(lead) == frame.axis().local(lead)
                   ? frame.signal("temperature")[lead]
                   : 0;
    };
    const lc::AnyFeature heat =
        lc::feature("heat", warmth, lc::FeatureReads{.lookback = 0, .covariates = {"temperature"}});
    const lc::RestDays rest{.weekend = {}, .holidays = true};
    const lc::Lags lag{.of = "load", .back = {1}};
    const std::vector<std::pair<lc::AnyFeature, std::size_t>> widths{
        {heat, 1},
        {lag, 1},
        {lc::Recent{.of = "load", .back = {1, 2}}, 2},
        {lc::Window{.of = "load", .length = days{1}, .statistics = {lc::Statistic::max}}, 1},
        {lc::SeasonalMean{.of = "load", .period = days{1}, .count = 2}, 1},
        {lc::RunningMeans{.of = "load", .period = 1, .count = 3}, 2},
        {lc::Differences{.of = "load", .period = 1, .count = 3}, 2},
        {lc::Smoothed{.of = "temperature", .half_life = 12h, .back = {0}}, 1},
        {lc::Daily{.of = "temperature", .statistics = {lc::Statistic::min}}, 1},
        {lc::DayParts{.of = "temperature", .parts = 2}, 2},
        {lc::Weekday{.holiday_as_sunday = false}, 7},
        {lc::TimeOfDay{.harmonics = 1}, 2},
        {lc::TimeOfYear{.harmonics = 2}, 4},
        {lc::SlotOfDay{.length = 1}, 1},
        {lc::Elapsed{.since = {}}, 1},
        {lc::Freshness{.half_life = 6h}, 1},
        {lc::Holidays{.days = {0, 1}, .weekend = {}}, 3},
        {lc::YearEnd{.days = {0}}, 1},
        {lc::RestDay{.day = 0, .rest = rest}, 1},
        {lc::BridgeDay{.rest = rest}, 1},
        {lc::LikeDay{.of = "load", .rest = rest}, 1},
        {lc::Ordinal{.field = lc::CalendarField::month}, 1},
        {lc::Ordinal{lc::CalendarField::hour}, 1},
        {lc::BinaryCode{.field = lc::CalendarField::weekday}, 3},
        {lc::DayType{.weekend = {}}, 2},
        {lc::Events{.name = "outage", .events = {lc::Event{.from = 2025y / 1 / 8, .until = 2025y / 1 / 9, .size = 2}}},
         1},
        {lc::Indicators{.category = lc::Category::month}, 11},
        {lc::Indicators{lc::Category::time_of_week}, 27},
        {lc::PerCategory{heat, lc::Category::time_of_day}, 3},
        {lc::Hinges{heat, {2, 5}}, 3},
        {lc::Powers{heat, 3}, 3},
        {lc::Interactions{lag, heat}, 3},
        {lc::Contrasts{lag, heat}, 3}};
    const lc::TableOptions options{.horizon = days{1},
                                   .every = days{1},
                                   .relative_to = days{1},
                                   .scaled_by = days{1},
                                   .half_life = days{30},
                                   .max_rows = 1000,
                                   .fill_gaps = true,
                                   .multi_output = false};
    for (const auto& [feature, width] : widths)
        expect(lc::feature_table(weeks(3, 6h), lc::Features{feature}, options).width() == width);
    expect(lc::feature_table(weeks(3), lc::candidate_inputs(weeks(3), lc::Weekend{})).rows() == 14);
}

void tables() {
    const lc::Table<double> table = line();
    const std::vector<std::size_t> second{1};
    expect(table.outputs() == 1 && table.inputs().size() == 120 && table.weights()[0] == 1);
    expect(table.select_rows(second).targets()[0] == 71 && table.select_inputs(second).names()[0] == "b");
    const lc::RowSplit<double> parts =
        lc::split_rows(table, lc::RowSplitOptions{.validation = 0.25, .hold_out = 0.1, .shuffle = false, .seed = 1});
    expect(parts.training.rows() == 39 && parts.validation.rows() == 15 && parts.hold_out.rows() == 6);

    const lc::Scaler scaler = lc::Scaler::of_inputs(table, lc::Scaling::between(0, 1));
    Values row(scaler.width());
    scaler.scale(table.inputs(1), std::span{row});
    expect(near(row[0], 0.7) && !lc::Scaling::standard().range && lc::Scaler::of_targets(table).width() == 1);
    scaler.restore(row);
    expect(near(row[0], 7));

    for (const lc::Ranking method : {lc::Ranking::pearson, lc::Ranking::relieff}) {
        const std::vector<lc::RankedInput> ranked =
            lc::rank_inputs(table, lc::RankOptions{.method = method, .neighbours = 10, .max_probes = 100});
        expect(ranked[0].name == "a" && ranked[0].column == 0 && ranked[0].score > 0);
        lc::Report report;
        lc::add_ranking(report, table, ranked);
        expect(report.size() > 0);
    }
}

void lines() {
    const lc::Table<double> table = line();
    const lc::LeastSquaresRegressor exact = lc::LeastSquares{}.fit(table);
    const lc::LinearRegressor ridge = lc::Ridge{.penalty = 0, .standardise = true}.fit(table);
    expect(near(exact.intercept(), 50) && near(ridge.coefficients()[0], 3) &&
           near(exact.standard_error(table.inputs(0)), 0));
    std::vector<std::byte> memory(exact.workspace_size(1));
    Values margin{1};
    exact.predict_margin(table.inputs(0), 0.9, margin, lc::Workspace{memory});
    expect(near(margin[0], 0) && near(lc::predict_rows(ridge, table)[1], 71));

    const auto sturdy = lc::fit(lc::split(lc::bounded(lc::robust(lc::LeastSquares{}, 1), 0.5), "b"), table, {});
    expect(sturdy.keys().size() == 2 && near(sturdy.members()[0].regressor().intercept(), 50));
    const auto best =
        lc::top_inputs(lc::LeastSquares{},
                       lc::TopInputsOptions{.ranking = {}, .min_inputs = 1, .max_inputs = 1, .validation = 0.2})
            .fit(table);
    expect(best.columns()[0] == 0 && near(best.regressor().coefficients()[0], 3));

    const lc::AdaptOptions adapt{.drift = 0.1, .half_life = days{30}, .inputs = {}};
    const auto model = lc::tabular({OwnFeature{}}, OwnLearner{}, {}, adapt).fit(weeks(2));
    // Every reading but the first is a target.
    expect(model.predictor().columns()[0] == "yesterday" && near(model.predictor().regressor().value, 1720.0 / 13));
}

void networks() {
    using enum lc::InstructionSet;
    for (const lc::InstructionSet set : {avx512, avx2, baseline, plain})
        expect(lc::is_available(set) || set != lc::best_instruction_set());
    using enum lc::Activation;
    for (const lc::Activation activation : {tanh, logistic, relu, silu})
        expect(to_string(activation) != to_string(identity));

    const lc::Topology shape{
        .inputs = 2, .hidden = {}, .outputs = 1, .activation = tanh, .output_activation = identity, .gain = 1};
    expect(shape.layers() == 1 && shape.fan_in(0) == 2 && shape.units(0) == 1 &&
           shape.offset(1) == shape.weight_count());
    lc::Network<double> network{shape, 1, best};
    network.randomise(2, 0.5);
    const lc::Table<double> table = line();
    const lc::LevenbergMarquardt newton{.epochs = 50, .mu = 0.1, .max_mu = 1e10, .min_gradient = 1e-10};
    const lc::TrainingHistory history = lc::train(
        network, table, newton,
        lc::TrainingOptions<double>{.loss = lc::Loss::squared(), .validation = &table, .patience = 60, .seed = 1});
    using Stop = lc::TrainingHistory::Stop;
    expect(history.stop == Stop::converged && to_string(Stop::completed) != to_string(Stop::no_improvement) &&
           to_string(best) == "best");
    expect(history.training_loss[history.kept_epoch] < 1e-9 &&
           history.validation_loss.size() == history.gradient.size() && !history.rate.empty());
    expect(near(network.predict(table.inputs(1))[0], 71) && network.workspace_size() > 0 &&
           network.topology().inputs == 2);

    lc::Objective<double> objective{network, table, lc::Loss::huber(1)};
    expect(objective.rows() == objective.table().rows() && objective.total_weight() == 60 &&
           objective.weight_count() == 3);
    expect(objective.instruction_set() == network.instruction_set() && near(objective.evaluate(network.weights()), 0));
    const lc::Momentum descent{.rate = 0.001, .momentum = 0.5, .epochs = 5};
    auto run = descent.start(objective);
    const lc::Epoch epoch = run.epoch(network.weights());
    expect(run.epochs() == 5 && near(epoch.loss, 0) && near(epoch.gradient, 0) && epoch.rate == 0.001 &&
           !epoch.converged);

    const lc::AdamW adam{.rate = 0.05, .decay = 0, .batch_size = 16, .batches = 20, .warm_up = 0.1};
    const lc::OnlineDescent online{
        .rate = 0.1, .final_rate = 0.01, .falling_epochs = 2, .momentum = 0, .epochs = 2, .shuffle = true};
    static_assert(lc::Trainer<lc::AdamW, float> && lc::Trainer<lc::OnlineDescent, double>);
    expect(adam.rate_at(19) < adam.rate_at(2) && near(online.rate_after(2), 0.01) &&
           lc::Loss::pinball(0.9, 0.01).level == 0.9);
    const lc::Perceptron perceptron{.hidden = {lc::hidden_units_for(60, 2, 1)},
                                    .activation = silu,
                                    .output_activation = identity,
                                    .gain = 1,
                                    .input_scaling = {},
                                    .target_scaling = {},
                                    .initial_range = 0.5,
                                    .loss = lc::Loss{.threshold = 1, .level = 0.5},
                                    .trainer = adam,
                                    .validation = 0.2,
                                    .shuffle_validation = false,
                                    .patience = 5,
                                    .members = 2,
                                    .seed = 1,
                                    .instruction_set = best};
    static_assert(std::same_as<lc::Perceptron, lc::BasicPerceptron<float>>);
    const lc::NetworkRegressor<float> mean = perceptron.fit(table, {.threads = 2});
    const lc::NetworkRegressor<float>::Member& member = mean.members().at(1);
    expect(member.network.topology().hidden[0] == 4 && !member.history.training_loss.empty() &&
           perceptron.fit(lc::split_rows(table)).members().size() == 2);
    const lc::TrainingCurve curve = mean.summary().curves.at(0);
    expect(!curve.name.empty() && curve.training.size() == curve.validation.size());
    const lc::GrowthOptions growth{.training = {0.7}, .hold_out = 0.1, .max_units = 2};
    expect(lc::grow_hidden_units(perceptron, growth).fit(table).summary().candidates.size() == 2);
}

}  // namespace frozen

int main() {
    using namespace frozen;
    return run(features, tables, lines, networks);
}
