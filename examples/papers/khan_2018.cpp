// Repeats the experiment of Khan (2018), which forecasts the next day's mean load. It ranks the candidate inputs, and
// trains networks on the best of them by Levenberg-Marquardt. The latest 15 % of the days are the test set.
//
// The thesis prints too little of its data for its figures to be compared with these; see docs/papers.md.

#include <loadcast/baseline/naive.hpp>
#include <loadcast/evaluate/grid_search.hpp>
#include <loadcast/prepare/resample.hpp>
#include <loadcast/presets/paper_networks.hpp>

#include "paper.hpp"

namespace khan {

using namespace paper;

/// Prints the 14 best inputs by Pearson correlation, and by RReliefF with 10 and with 50 neighbours.
void show_rankings(const lc::Table<double>& rows) {
    Table table(15);
    table[0] = {"Pearson", "r", "RReliefF, k = 10", "score", "RReliefF, k = 50", "score"};
    for (const lc::RankOptions& how : {lc::RankOptions{}, {lc::Ranking::relieff, 10}, {lc::Ranking::relieff, 50}}) {
        const std::vector<lc::RankedInput> ranked = lc::rank_inputs(rows, how);
        for (std::size_t i = 1; i < table.size(); ++i)
            table[i].insert(table[i].end(), {ranked[i - 1].name, fixed(ranked[i - 1].score, 4)});
    }
    print("The 14 best inputs on the training days", table);
}

/// Trains the thesis's 12-18-1 network, and prints for each epoch what the thesis plots: the losses, the gradient and
/// μ.
void show_training(const lc::Table<double>& rows) {
    const auto fitted =
        lc::top_inputs(lc::RankedPerceptrons{}.network(), {.min_inputs = 12, .max_inputs = 12}).fit(rows);
    const lc::TrainingHistory& history = fitted.regressor().members()[0].history;
    Table table{{"epoch", "training loss", "validation loss", "gradient", "mu"}};
    for (std::size_t i = 0; i < history.training_loss.size(); ++i) {
        table.push_back({std::to_string(i + 1) + (i == history.kept_epoch ? ", kept" : ""),
                         rounded(history.training_loss[i]), rounded(history.validation_loss[i]),
                         rounded(history.gradient[i]), rounded(history.rate[i])});
    }
    print("A 12-18-1 network; it stopped because " + std::string{to_string(history.stop)}, table);
}

/// Chooses the number of hidden units and their activation function, by a backtest on the last `days` training days.
lc::RankedPerceptrons choose_network(const Series& training, std::size_t days) {
    using enum lc::Activation;
    const auto make = [](std::size_t hidden, lc::Activation unit) {
        return lc::RankedPerceptrons{.hidden = hidden, .activation = unit, .per_weekday = false};
    };
    const auto search =
        lc::grid_search(make, std::tuple{std::vector<std::size_t>{15, 18, 21, 25}, std::vector{tanh, logistic, relu}},
                        training, {one_step(training, days), &lc::Scores::mape});
    Table table{{"hidden layer", "MAPE"}};
    for (const auto& point : search.points) {
        const auto [hidden, unit] = point.settings;
        table.push_back({std::to_string(hidden) + ' ' + std::string{to_string(unit)}, rounded(point.scores.mape, 2)});
    }
    print("Validation, best first", table);
    return search.forecaster;
}

/// Runs the experiment on the last three years of daily means, or on as many days as there are.
void protocol(const Series& load, bool /*is_sample*/) {
    const Series daily = lc::daily_mean(load).observed().last(3 * std::size_t{365});
    const std::size_t test_days = daily.size() * 15 / 100;
    const Series training = daily.first(daily.size() - test_days);
    const lc::Table<double> rows = lc::feature_table(training, lc::candidate_inputs(training));
    show_rankings(rows);
    show_training(rows);

    lc::RankedPerceptrons networks = choose_network(training, test_days);
    const lc::BacktestOptions plan = one_step(daily, test_days);
    Table table{score_titles, score_row("persistence", lc::backtest(lc::Naive{}, daily, plan))};
    for (const auto& [name, method] :
         {std::pair{"Pearson", lc::Ranking::pearson}, {"RReliefF", lc::Ranking::relieff}}) {
        for (const bool per_weekday : {false, true}) {
            networks.inputs.ranking.method = method;
            networks.per_weekday = per_weekday;
            table.push_back(
                score_row(name + std::string{per_weekday ? ", a network for each weekday" : ", one network"},
                          lc::backtest(networks, daily, plan)));
        }
    }
    print("The last " + std::to_string(test_days) + " days, a day ahead on the observed weather", table);
}

}  // namespace khan

int main(int argc, char** argv) {
    return paper::run(argc, argv, "roorkee_2003.csv", khan::protocol);
}
