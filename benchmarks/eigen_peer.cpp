#include <Eigen/Core>

#include "eigen_peer.hpp"

namespace peers {
namespace {

/// The textbook matrix form, with a column per sample and every buffer allocated once.
template <class T>
class EigenNet {
public:
    explicit EigenNet(const Problem<T>& p)
        : rate_(p.rate),
          momentum_(p.momentum),
          x_(Eigen::Map<const Matrix>(p.x, Eigen::Index(p.inputs), Eigen::Index(p.rows))),
          y_(Eigen::Map<const Row>(p.y, x_.cols())),
          weights_(Eigen::Map<const Vector>(p.weights, Eigen::Index((p.inputs + 2) * p.hidden + 1))),
          gradient_(weights_.size()),
          velocity_(Vector::Zero(weights_.size())),
          hidden_(Eigen::Index(p.hidden), x_.cols()),
          delta_(hidden_.rows(), x_.cols()),
          error_(x_.cols()) {
        // The problem lists each hidden unit's weights and then its bias.
        const Eigen::Map<const Matrix> by_unit{p.weights, x_.rows() + 1, hidden_.rows()};
        Eigen::Map<Matrix>{weights_.data(), by_unit.cols(), by_unit.rows()} = by_unit.transpose();
    }

    double operator()() {
        const auto w = parts(weights_);
        auto g = parts(gradient_);
        hidden_.noalias() = w.first * x_;
        hidden_ = (hidden_.colwise() + w.first_bias).array().tanh();
        error_.noalias() = w.second.transpose() * hidden_;
        error_.array() += w.second_bias - y_.array();

        g.second.noalias() = hidden_ * error_.transpose();
        g.second_bias = error_.sum();
        delta_.noalias() = w.second * error_;
        delta_.array() *= 1 - hidden_.array().square();
        g.first.noalias() = delta_ * x_.transpose();
        g.first_bias = delta_.rowwise().sum();

        const auto rows = static_cast<T>(x_.cols());
        velocity_ = momentum_ * velocity_ - rate_ / rows * gradient_;
        weights_ += velocity_;
        return static_cast<double>(error_.squaredNorm() / rows / 2);
    }

private:
    using Matrix = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic>;
    using Vector = Eigen::Matrix<T, Eigen::Dynamic, 1>;
    using Row = Eigen::Matrix<T, 1, Eigen::Dynamic>;

    struct Parts {
        Eigen::Map<Matrix> first;
        Eigen::Map<Vector> first_bias;
        Eigen::Map<Vector> second;
        T& second_bias;
    };

    Parts parts(Vector& all) const {
        const Eigen::Index units = hidden_.rows();
        T* const rest = all.data() + units * x_.rows();
        return {{all.data(), units, x_.rows()}, {rest, units}, {rest + units, units}, rest[2 * units]};
    }

    T rate_;
    T momentum_;
    Matrix x_;
    Row y_;
    Vector weights_;
    Vector gradient_;
    Vector velocity_;
    Matrix hidden_;
    Matrix delta_;
    Row error_;
};

}  // namespace

std::function<double()> eigen_epochs(const Problem<float>& problem) {
    return EigenNet<float>{problem};
}

std::function<double()> eigen_epochs(const Problem<double>& problem) {
    return EigenNet<double>{problem};
}

}  // namespace peers
