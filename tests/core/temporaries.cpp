// Each loop here reads from an object that has died before the loop begins. The address sanitizer of .ci/full stops at
// freed memory; without it, the allocator has usually written over the first values.

#include <loadcast/baseline/naive.hpp>
#include <loadcast/compose/tabular.hpp>
#include <loadcast/core/named.hpp>
#include <loadcast/features/lags.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/samples.hpp"

namespace test {

TEST_CASE("a part of a temporary's numbers keeps them alive", "[core]") {
    const auto model = lc::SeasonalNaive{4}.fit(lc::Series{counting(4, 1)});
    Values seen;
    for (const double value : model.predict(4).values().first(2)) seen.push_back(value);
    for (const double value : model.predict(4).values().last(3).subspan(1, 1)) seen.push_back(value);
    for (const double value : model.predict(4).values().subspan<2>().last<1>()) seen.push_back(value);
    for (const double value : lc::Series{counting(9)}.values().subspan(5).first<2>()) seen.push_back(value);
    for (const double value : lc::feature_table(lc::Series{counting(9, 7)}, {lc::Lags{}}).inputs(0))
        seen.push_back(value);
    for (const auto& column :
         lc::Series{counting(1)}.with("a name that is too long to be kept in place", Values{8}).covariates()) {
        CHECK(column.name == "a name that is too long to be kept in place");
        seen.push_back(column.values[0]);
    }
    CHECK(seen == counting(8, 1));
}

TEST_CASE("what a temporary outcome or model hands out outlives it", "[core]") {
    const auto outcome = [] { return lc::Outcome{"meter", lc::Series{counting(2, 1), {2025y / 1 / 6, 1h, berlin()}}}; };
    Values seen;
    for (const double value : outcome().value().values()) seen.push_back(value);
    const auto line = lc::tabular({lc::Lags{}}, lc::Ridge{.penalty = 0});
    for (const double slope : line.fit(lc::Series{Values{1, 3, 9, 27}}).predictor().regressor().coefficients())
        seen.push_back(slope);
    check_close(seen, {1, 2, 3});
    const lc::Zone& zone = outcome().value().axis().zone();
    CHECK(zone == berlin());
    const auto name = lc::Zone{1h, {}, "a name that is too long to be kept in place"}.name();
    CHECK(std::string{name} == "a name that is too long to be kept in place");
    CHECK(*lc::Outcome{"meter", std::make_unique<int>(4)}.value() == 4);
}

TEST_CASE("a part of a temporary's numbers still serves as a plain span", "[core]") {
    const auto model = lc::SeasonalNaive{4}.fit(lc::Series{counting(4, 1)});
    const auto last_of = []<class T>(std::span<const T> values) { return values.back(); };
    CHECK(last_of(model.predict(4).values().first(2)) == 2);
    CHECK(*std::ranges::max_element(model.predict(4).values().first(3)) == 3);

    auto rest = model.predict(4).values().last(3);
    rest = rest.subspan(1);
    const auto copy = rest;
    rest = model.predict(4).values().first(1);
    CHECK(values_in(copy) == Values{3, 4});
    CHECK(values_in(rest) == Values{1});

    auto whole = model.predict(4).values();
    const auto head = [](auto own) { return own.first(2); }(whole);  // Copies share their numbers.
    CHECK(head.data() == whole.data());
    whole = model.predict(4).values().subspan(2);
    CHECK(values_in(whole) == Values{3, 4});

    const lc::Series series{counting(9)};
    const std::span<const double> shared = series.window(2, 6).values().first(2);
    CHECK(shared.data() == &series.values()[2]);
}

}  // namespace test
