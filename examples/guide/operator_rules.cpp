// Corrects a forecast by what its own errors show, and then by what an operator knows.

#include <iostream>

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/hybrid.hpp>
#include <loadcast/compose/with_rules.hpp>
#include <loadcast/io/read_series.hpp>

namespace lc = loadcast;

int main() {
    using namespace std::chrono;
    const auto history = lc::read_series("examples/data/england_wales_2000.csv");

    const auto corrected = lc::hybrid(lc::SeasonalNaive{days{7}}, lc::MovingAverage{.window = 4});
    const std::vector<lc::Rule> rules{
        {"bank holiday", {.from = 2000y / 8 / 28, .until = 2000y / 8 / 29, .daily_from = 6h}, {.scale = 0.85}},
        {"import limit", {}, {.at_most = 35'000}}};
    const auto forecast = lc::with_rules(corrected, rules).fit(history).predict(days{2});
    for (const lc::Firing& firing : lc::rules_fired(rules, forecast))
        std::cout << firing.rule << " applies to " << firing.leads.size() << " half hours\n";
}
