#include <loadcast/support/detail/parse.hpp>
#include <loadcast/support/detail/sort_by.hpp>
#include <loadcast/support/detail/text.hpp>

#include "common/random_cases.hpp"

namespace test {

TEST_CASE("numbers are read without from_chars as the compiler reads them", "[support]") {
    constexpr auto parse = lc::detail::parse_real_with_strtod<double>;
    CHECK(parse("-12.5e-1") == -1.25);
    CHECK(parse(".5") == 0.5);
    CHECK(parse("005.") == 5);
    CHECK(parse("1E+3") == 1000);
    CHECK(parse("0e99999999999999999999") == 0);
    CHECK(parse("-Infinity") == -HUGE_VAL);
    CHECK(std::isnan(parse("NaN").value_or(0)));
    // 2^53 + 1 lies halfway between two doubles. It goes to the even one, unless any later digit tips it.
    CHECK(parse("9007199254740993." + std::string(900, '0')) == 0x1p53);
    CHECK(parse("9007199254740993." + std::string(900, '0') + "1") == 0x1p53 + 2);
    for (const char* wrong :
         {"", "-", ".", "+1", "1e", "1e+", "1e+-2", " 1", "1 ", "1,5", "0x10", "1e400", "1e-400", "in"}) {
        CAPTURE(wrong);
        CHECK(!parse(wrong));
    }
    for_random_cases([&](Choices& choose) {
        const double number = std::ldexp(choose.number(-1, 1), choose.between<int>(-1060, 1020));
        CHECK(parse(lc::detail::text(number)) == number);
    });
}

TEST_CASE("sorting by a key matches the standard library's stable sort", "[support]") {
    for_random_cases([](Choices& choose) {
        using Item = std::pair<std::size_t, std::size_t>;
        std::vector<Item> items;
        for (std::size_t left = choose.between(0, 50); left > 0; --left) items.emplace_back(choose.between(0, 9), left);
        std::vector<Item> expected = items;
        std::ranges::stable_sort(expected, {}, &Item::first);
        lc::detail::sort_by(items, &Item::first);
        CHECK(items == expected);
    });
}

}  // namespace test
