#include <unsupported/Eigen/NonLinearOptimization>
#include <unsupported/Eigen/SpecialFunctions>

#include <loadcast/numeric/detail/distributions.hpp>
#include <loadcast/numeric/detail/eigen.hpp>
#include <loadcast/numeric/detail/optimiser.hpp>

#include "common/samples.hpp"

namespace test {

/// The problem of fitting a·exp(b t) + c to a noisy decay curve, in the form that Eigen's MINPACK solver takes.
struct DecayFit {
    Values errors = noise(40, 4, 0.3);

    static int values() { return 40; }

    int operator()(const Eigen::VectorXd& x, Eigen::VectorXd& residuals) const {
        for (Eigen::Index i = 0; i < 40; ++i) {
            const double t = static_cast<double>(i) / 10;
            residuals[i] =
                x[0] * std::exp(x[1] * t) + x[2] - (2 * std::exp(-1.5 * t) + errors[static_cast<std::size_t>(i)]);
        }
        return 0;
    }

    static int df(const Eigen::VectorXd& x, Eigen::MatrixXd& jacobian) {
        for (Eigen::Index i = 0; i < 40; ++i) {
            const double t = static_cast<double>(i) / 10;
            jacobian.row(i) << std::exp(x[1] * t), x[0] * t * std::exp(x[1] * t), 1;
        }
        return 0;
    }
};

TEST_CASE("the optimiser finds the minimum that MINPACK does", "[numeric]") {
    DecayFit decay;
    Eigen::VectorXd expected = Eigen::Vector3d{1, -0.5, 0};
    Eigen::LevenbergMarquardt<DecayFit> minpack{decay};
    minpack.parameters.ftol = minpack.parameters.xtol = 1e-14;
    minpack.minimize(expected);

    lc::detail::SquaresProblem problem{[&](std::span<const double> x, std::span<double> out) {
                                           Eigen::VectorXd residuals(40);
                                           decay(lc::detail::as_vector(x), residuals);
                                           lc::detail::as_vector(out) = residuals;
                                           return true;
                                       },
                                       40};
    for (const double start : {1.0, -0.5, 0.0}) problem.add(start);
    const auto found = lc::detail::minimise(problem);
    CHECK(found.converged);
    check_close(found.point, values_in(expected), 1e-5);
}

TEST_CASE("the optimiser keeps to bounds and admissible points, and says when it has not converged", "[numeric]") {
    // Rosenbrock's valley y = x², whose minimum is at x = 1, or at a bound on x short of that.
    const auto valley = [](double most, double admissible, std::size_t iterations) {
        lc::detail::SquaresProblem problem{[=](std::span<const double> x, std::span<double> out) {
                                               out[0] = 10 * (x[1] - x[0] * x[0]);
                                               out[1] = 1 - x[0];
                                               return x[0] <= admissible;
                                           },
                                           2};
        problem.add(-1.2, -2, most);
        problem.add(1);
        problem.max_iterations = iterations;
        return lc::detail::minimise(problem);
    };
    check_close(valley(2, 2, 200).point, {1, 1}, 1e-6);
    check_close(valley(0.5, 2, 200).point, {0.5, 0.25}, 1e-6);
    CHECK(valley(2, 0.5, 200).point[0] == Approx(0.49).margin(0.01));
    CHECK_FALSE(valley(2, 2, 2).converged);
    CHECK(std::isinf(valley(2, -2, 200).sum));
}

// The residuals are x[j] − j − 1, whose minimum lies at x[j] = j + 1. The search starts at the edge of the admissible
// points, where the last parameter's derivative needs a step backwards.
TEST_CASE("the optimiser takes residuals in lanes, for any number of parameters", "[numeric]") {
    const std::size_t size = GENERATE(1U, 3U, 4U, 7U, 8U, 13U);
    lc::detail::SquaresProblem problem{.residuals = {}, .count = size};
    problem.residuals_in_lanes = [&](lc::detail::LanePoints points, std::span<lc::detail::Quad> out) {
        lc::detail::Quad factors{};
        for (std::size_t lane = 0; lane < points.size(); ++lane) {
            for (std::size_t j = 0; j < size; ++j) out[j][lane] = (points[lane][j] - static_cast<double>(j + 1)) / 8;
            factors[lane] = points[lane].back() <= 20 ? 8 : gap;
        }
        return factors;
    };
    for (std::size_t j = 0; j < size; ++j) problem.add(20);
    check_close(lc::detail::minimise(problem).point, counting(size, 1), 1e-6);
}

// Processors without AVX2 hold the lanes in narrower packets, or in single numbers.
TEST_CASE("lanes of every width give the results of single numbers", "[numeric]") {
    using namespace lc::detail;
    const Quad x{3, -2, 0.7, 0};
    const auto formula = [&]<class V>(Quad& result) {
        V root = V{x} * V{x};
        root.to_root();
        (if_positive(V{x}, V{1} / V{x}) + root - V{5}).store(result);
    };
    Quad best{}, packets{}, singles{};
    in_lanes([&]<class V>() { formula.template operator()<V>(best); });
    formula.operator()<Lanes<PacketOf<double>::Type>>(packets);
    formula.operator()<Lanes<double>>(singles);
    for (const Quad& got : {best, packets, singles})
        check_close(Values{got[0], got[1], got[2], got[3]}, {1.0 / 3 + 3 - 5, 2 - 5, 1 / 0.7 + 0.7 - 5, -5}, 1e-15);
}

TEST_CASE("distributions match their closed forms", "[numeric]") {
    using namespace lc::detail;
    CHECK(student_quantile(0.9, 1) == Approx(std::tan(0.4 * std::numbers::pi)).epsilon(1e-12));
    CHECK(student_quantile(0.1, 2) == Approx(-0.8 / std::sqrt(0.18)).epsilon(1e-12));
    CHECK(student_quantile(0.5, 9) == 0);
    CHECK(student_quantile(0.975, 1e6) == Approx(normal_quantile(0.975)).epsilon(1e-5));
    CHECK(chi_squared_p_value(3, 2) == Approx(std::exp(-1.5)).epsilon(1e-12));
    // Ramakrishna et al. (2011) print 0.531 for a Ljung-Box statistic of 12.943 on 14 degrees of freedom.
    CHECK(chi_squared_p_value(12.943, 14) == Approx(0.531).margin(5e-4));
}

TEST_CASE("normal quantiles match Eigen's, far into the tails", "[numeric]") {
    for (const double p : {1e-300, 1e-12, 0.001, 0.025, 0.3, 0.4999, 0.5, 0.6, 0.975, 1 - 1e-9})
        CHECK(lc::detail::normal_quantile(p) == Approx(Eigen::numext::ndtri(p)).epsilon(1e-13).margin(1e-15));
}

}  // namespace test
