#include <Eigen/LU>

#include <loadcast/core/concepts.hpp>
#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/regression/ridge.hpp>

#include "common/tables.hpp"

namespace test {

static_assert(lc::Learner<lc::Ridge>);

TEST_CASE("ridge solves the penalised normal equations", "[regression]") {
    // The closed form, with a column of ones that is not penalised.
    const Values cells = noise(2400);
    lc::Table<double> table{3};
    Eigen::Matrix4d left = Eigen::Vector4d{0, 7, 7, 7}.asDiagonal();
    Eigen::Vector4d right = Eigen::Vector4d::Zero();
    for (std::size_t row = 0; row < 600; ++row) {
        const Eigen::Vector4d x{1, 5 + cells[4 * row], 10 * cells[4 * row + 1], cells[4 * row + 2] + cells[4 * row]};
        const double y = 2 * x[1] - x[2] + cells[4 * row + 3];
        const double weight = row % 2 == 0 ? 0.5 : 1.5;
        table.add({&x[1], 3}, y, 10 * weight);
        left += weight * x * x.transpose();
        right += weight * x * y;
    }
    const Eigen::Vector4d expected = left.inverse() * right;
    const auto line = lc::Ridge{.penalty = 7, .standardise = false}.fit(table);
    CHECK(line.intercept() == Approx(expected[0]).epsilon(1e-9));
    check_close(line.coefficients(), values_in(expected.tail(3)), 1e-10);
}

TEMPLATE_TEST_CASE("a standardised penalty of n halves a lone coefficient", "[regression]", float, double) {
    const auto table = table_of<TestType>(40, 1, [](auto x) { return 3 * x[0]; });
    check_close(lc::Ridge{.penalty = 40}.fit(table).coefficients(), {1.5}, within<TestType>(1e-6, 1e-12));
}

TEST_CASE("constant and collinear inputs are dropped and named", "[regression][field]") {
    lc::Table<double> table{{"holiday", "celsius", "fahrenheit"}};
    for (const double celsius : noise(30, 1, 15)) table.add(Values{0, celsius, 32 + 1.8 * celsius}, 50 + 3 * celsius);
    const auto line = lc::Ridge{}.fit(table);
    check_mentions(line.summary().notes.at(0), {"dropped: holiday, fahrenheit"});
    check_close(outputs_of(line, Values{1, 20, 68}, 1), {110}, 1e-4);
}

TEST_CASE("cross-validation shrinks inputs that are noise, even with more of them than rows", "[regression]") {
    const std::size_t rows = GENERATE(20U, 60U);
    lc::detail::Random random{77};
    const auto table = table_of(rows, 30, [&](auto /*x*/) { return random.uniform(); });
    const auto size = [&](const lc::Ridge& ridge) {
        const auto line = ridge.fit(table);
        return lc::detail::as_vector(line.coefficients().data(), 30).norm();
    };
    CHECK(size({}) < 0.3 * size({.penalty = 0}));
}

TEST_CASE("ridge refuses what it cannot fit", "[regression]") {
    const auto first = [](auto x) { return x[0]; };
    check_error(lc::ErrorCode::invalid_argument, {"penalty"},
                [&] { return lc::Ridge{.penalty = -1}.fit(table_of(9, 1, first)); });
    check_error(lc::ErrorCode::short_history, {"2 rows", "got 1"},
                [&] { return lc::Ridge{}.fit(table_of(1, 1, first)); });
}

}  // namespace test
