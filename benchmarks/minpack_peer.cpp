#include <Eigen/Core>
#include <unsupported/Eigen/NonLinearOptimization>

#include "eigen_peer.hpp"

namespace peers {
namespace {

/// The errors of the net and their Jacobian, with every buffer allocated once.
class Errors {
public:
    explicit Errors(const Problem<double>& p)
        : x_(Eigen::MatrixXd::Ones(Eigen::Index(p.rows), Eigen::Index(p.inputs + 1))),
          y_(Eigen::Map<const Eigen::VectorXd>(p.y, x_.rows())),
          hidden_(x_.rows(), Eigen::Index(p.hidden)),
          delta_(x_.rows()) {
        x_.leftCols(x_.cols() - 1) = Eigen::Map<const Eigen::MatrixXd>(p.x, x_.cols() - 1, x_.rows()).transpose();
    }

    [[nodiscard]] Eigen::Index inputs() const { return (x_.cols() + 1) * hidden_.cols() + 1; }
    [[nodiscard]] Eigen::Index values() const { return x_.rows(); }

    int operator()(const Eigen::VectorXd& weights, Eigen::VectorXd& errors) {
        activate(weights);
        errors.noalias() = hidden_ * weights.tail(hidden_.cols() + 1).head(hidden_.cols());
        errors.array() += weights[inputs() - 1] - y_.array();
        return 0;
    }

    int df(const Eigen::VectorXd& weights, Eigen::MatrixXd& jacobian) {
        activate(weights);
        const Eigen::Index second = x_.cols() * hidden_.cols();
        for (Eigen::Index unit = 0; unit < hidden_.cols(); ++unit) {
            delta_ = weights[second + unit] * (1 - hidden_.col(unit).array().square());
            jacobian.middleCols(unit * x_.cols(), x_.cols()) = delta_.asDiagonal() * x_;
        }
        jacobian.middleCols(second, hidden_.cols()) = hidden_;
        jacobian.rightCols(1).setOnes();
        return 0;
    }

private:
    void activate(const Eigen::VectorXd& weights) {
        hidden_.noalias() = x_ * Eigen::Map<const Eigen::MatrixXd>(weights.data(), x_.cols(), hidden_.cols());
        hidden_ = hidden_.array().tanh();
    }

    Eigen::MatrixXd x_;  // With a last column of ones.
    Eigen::VectorXd y_;
    Eigen::MatrixXd hidden_;
    Eigen::VectorXd delta_;
};

}  // namespace

std::vector<double> minpack_iterations(const Problem<double>& problem, std::size_t count) {
    using Eigen::LevenbergMarquardtSpace::Running;
    Errors errors{problem};
    Eigen::VectorXd weights = Eigen::Map<const Eigen::VectorXd>(problem.weights, errors.inputs());
    Eigen::LevenbergMarquardt<Errors> solver{errors};
    solver.minimizeInit(weights);
    std::vector<double> losses;
    for (auto status = Running; status == Running && losses.size() < count;) {
        status = solver.minimizeOneStep(weights);
        losses.push_back(solver.fnorm * solver.fnorm / static_cast<double>(2 * problem.rows));
    }
    return losses;
}

}  // namespace peers
