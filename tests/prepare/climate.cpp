#include <loadcast/core/archive.hpp>
#include <loadcast/prepare/detail/climate.hpp>

#include "common/samples.hpp"

namespace test {

/// The formula in climate.hpp by brute force, over every value of the history.
static double normal_by_formula(const lc::Axis& axis, const Values& values, lc::Slot target) {
    const auto season = [&](lc::Slot slot) { return std::floor(73 * lc::detail::year_share(axis.date(slot))); };
    double sum = 0;
    double weights = 0;
    for (lc::Slot slot = 0; slot < std::ssize(values); ++slot) {
        const double value = values[lc::detail::to_size(slot)];
        if (std::isnan(value) || axis.time_of_day(slot) != axis.time_of_day(target)) continue;
        const double apart = std::abs(season(slot) - season(target));
        const double weight = std::exp(-std::min(apart, 73 - apart));
        sum += weight * value;
        weights += weight;
    }
    return sum / weights;
}

TEST_CASE("a climate follows its formula, and a short one takes little room", "[prepare]") {
    const std::size_t length_in_days = GENERATE(1U, 56U, 200U, 400U);
    CAPTURE(length_in_days);
    const lc::Axis axis{2024y / 12 / 1, 1h, berlin()};
    Values values = noise(24 * length_in_days, 5, 10);
    for (std::size_t t = 30; t < values.size(); t += 7) values[t] = gap;
    const lc::detail::Climate fitted{axis, std::span<const double>{values}};
    const std::string bytes = lc::detail::Archiver::write(fitted);
    CHECK(bytes.size() <= 16 + (length_in_days < 182 ? length_in_days / 5 + 2 : 73) * 24 * sizeof(double));

    const auto climate = lc::detail::Archiver::read<lc::detail::Climate>({bytes});
    // A short history departs from the formula only far from its own seasons.
    const lc::Slot reach = length_in_days < 182 ? 24 * 60 : 24 * 183;
    for (lc::Slot slot = -reach; slot < std::ssize(values) + reach; slot += 251)
        CHECK(climate.normal(axis, slot) == Approx(normal_by_formula(axis, values, slot)).margin(1e-12).epsilon(0));
}

TEST_CASE("a climate of format version 1 has all seasons and no first season", "[prepare]") {
    const std::string bytes = lc::detail::Archiver::write(counting(std::size_t{73} * 24));
    const auto climate = lc::detail::Archiver::read<lc::detail::Climate>({bytes, 1});
    CHECK(climate.normal({1970y / 1 / 13, 1h}, 5) == 2 * 24 + 5);  // 13 January lies in the third season.
}

}  // namespace test
