#include <Eigen/Eigenvalues>

#include <loadcast/numeric/detail/cross_products.hpp>
#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/numeric/detail/symmetric_eigen.hpp>

#include "common/random_cases.hpp"
#include "common/samples.hpp"

namespace test {

TEST_CASE("eigenvalues match Eigen's at any size, rank and scale, and the vectors rebuild the matrix", "[numeric]") {
    for_random_cases([](Choices& choose) {
        const std::size_t size = choose.between(1, 40);
        const double unit = choose.one_of({1e-200, 1.0, 1e200});
        // A sum of few outer products has repeated zeros among its eigenvalues, and sparse ones split it into blocks.
        lc::detail::SmallMatrix matrix{size, size};
        const double sparse = choose.one_of({0.0, 0.9});
        for (std::size_t terms = choose.between(0, 2 * size); terms > 0; --terms) {
            const Values x = generate(
                size, [&](std::size_t /*i*/) { return choose.number(0, 1) < sparse ? 0 : choose.number(-1, 1); });
            const double sign = choose.one_of({-1.0, 1.0, 1.0});
            for (std::size_t i = 0; i < size; ++i) lc::detail::add_scaled(matrix[i], sign * x[i], x);
        }
        const Eigen::MatrixXd given = lc::detail::as_rows(matrix.all().data(), size, size, size);
        lc::detail::scale(matrix.all(), unit);
        const lc::detail::SymmetricEigen found{matrix};

        Values values = found.values();
        lc::detail::scale(values, 1 / unit);
        for (std::size_t i = 0; i < size; ++i) {
            const auto rebuilt = [&](std::size_t j) {
                double sum = 0;
                for (std::size_t k = 0; k < size; ++k) sum += values[k] * found.vectors()[k][i] * found.vectors()[k][j];
                return sum;
            };
            check_close(generate(size, rebuilt), values_in(given.col(lc::detail::to_index(i))), 1e-11);
            check_close(found.vectors().times(found.vectors()[i]),
                        generate(size, [&](std::size_t j) { return j == i; }), 1e-13);
        }
        std::ranges::sort(values);
        check_close(
            values,
            values_in(Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd>{given, Eigen::EigenvaluesOnly}.eigenvalues()),
            1e-11);
    });
}

TEST_CASE("cross products match the sums written out", "[numeric]") {
    for_random_cases([](Choices& choose) {
        const std::size_t rows = choose.between(1, 70);
        const std::size_t width = choose.between(1, 30);
        const std::size_t stride = lc::detail::padded<double>(width);
        // Sums of small whole numbers are exact in any order.
        const Values x = generate(rows * stride, [&](std::size_t /*i*/) { return choose.between<int>(-9, 10); });
        Values sums(stride * stride, 1);
        lc::detail::add_cross_products({x.data(), stride}, rows, width, {sums.data(), stride});
        for (std::size_t i = 0; i < width; ++i) {
            Values expected(i + 1, 1);
            for (std::size_t row = 0; row < rows; ++row) {
                for (std::size_t j = 0; j <= i; ++j) expected[j] += x[row * stride + i] * x[row * stride + j];
            }
            check_close(std::span{sums}.subspan(i * stride, i + 1), expected, 0);
        }
    });
}

}  // namespace test
