// Corrects a forecast by a model of its residuals, and then by an operator's IF-THEN rules.
// docs/composing.md explains it. Run it from the project's root.

#include <iostream>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/io/read_series.hpp>

namespace lc = loadcast;

int main() {
    using namespace std::chrono;
    const auto history = lc::read_series("examples/data/england_wales_2000.csv");

    // Last week's load, plus the mean of its last four errors.
    const auto corrected = lc::hybrid(lc::SeasonalNaive{days{7}}, lc::MovingAverage{.window = 4});

    // Take 15 % off from 06:00 on 28 August, and never forecast more than 35,000 MW.
    const std::vector<lc::Rule> rules{
        {"bank holiday", {.from = 2000y / 8 / 28, .until = 2000y / 8 / 29, .daily_from = 6h}, {.scale = 0.85}},
        {"import limit", {}, {.at_most = 35'000}}};
    const auto forecast = lc::with_rules(corrected, rules).fit(history).predict(days{2});
    for (const lc::Firing& firing : lc::rules_fired(rules, forecast))
        std::cout << firing.rule << " applies to " << firing.leads.size() << " half hours\n";
}
