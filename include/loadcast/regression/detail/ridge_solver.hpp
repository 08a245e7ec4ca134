#pragma once

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include <loadcast/core/table.hpp>
#include <loadcast/numeric/detail/cross_products.hpp>
#include <loadcast/numeric/detail/moments.hpp>
#include <loadcast/numeric/detail/small_algebra.hpp>
#include <loadcast/numeric/detail/symmetric_eigen.hpp>

namespace loadcast::detail {

/// The weighted cross products of a table's columns, the inputs and then the target, each less its `mean` and times its
/// `factor`. Only the lower triangle is filled in.
template <class T>
SmallMatrix cross_products(const Table<T>& table, std::span<const double> mean, std::span<const double> factor) {
    constexpr std::size_t block_rows = 64;
    const std::size_t width = table.width();
    const std::size_t stride = padded<double>(width + 1);
    double total_weight = 0;
    for (const T weight : table.weights()) total_weight += weight;
    const double unit_weight = total_weight / static_cast<double>(table.rows());

    SmallMatrix products{stride, stride};
    SmallMatrix block{block_rows, stride};
    for (std::size_t first = 0; first < table.rows(); first += block_rows) {
        const std::size_t count = std::min(block_rows, table.rows() - first);
        for (std::size_t i = 0; i < count; ++i) {
            double* const row = block[i].data();
            std::copy_n(table.inputs(first + i).data(), width, row);
            row[width] = table.targets()[first + i];
            const double root = std::sqrt(table.weights()[first + i] / unit_weight);
            const auto scaled = [root](auto x, auto centre, auto times) { return (x - centre) * times * root; };
            map_elements(width + 1, row, scaled, row, mean.data(), factor.data());
        }
        add_cross_products({block.all().data(), stride}, count, width + 1, {products.all().data(), stride});
    }
    return products;
}

/// The inputs that are neither constant nor, to rounding, a combination of earlier ones: those with a pivot left in a
/// Cholesky factorisation taken in order. With few rows such a combination is chance, so only constants go.
inline std::vector<std::size_t> independent_inputs(const SmallMatrix& products, std::size_t width, std::size_t rows) {
    SmallMatrix factor{width, width};  // A row for each input that is kept.
    std::vector<std::size_t> kept;
    for (std::size_t j = 0; j < width; ++j) {
        const std::size_t earlier = rows > width ? kept.size() : 0;
        const std::span<double> row = factor[earlier];
        for (std::size_t k = 0; k < earlier; ++k)
            row[k] = (products[j][kept[k]] - dot(row.first(k), factor[k])) / factor[k][k];
        const double pivot = products[j][j] - dot(row.first(earlier), row);
        if (pivot <= 1e-11 * products[j][j]) continue;
        row[earlier] = std::sqrt(pivot);
        kept.push_back(j);
    }
    return kept;
}

/// XᵀX + penalty · I over the inputs that are kept.
inline SmallMatrix penalised(const SmallMatrix& products, std::span<const std::size_t> kept, double penalty) {
    SmallMatrix xx{kept.size(), kept.size()};
    for (std::size_t i = 0; i < kept.size(); ++i) {
        for (std::size_t j = 0; j <= i; ++j) xx[j][i] = xx[i][j] = products[kept[i]][kept[j]];
        xx[i][i] += penalty;
    }
    return xx;
}

/// Ridge regression in the eigenvectors of XᵀX, where any penalty costs one division for each input.
class RidgePath {
public:
    RidgePath(SmallMatrix xx, std::span<const double> xy, double yy, std::size_t rows)
        : solver_(std::move(xx)),
          values_(solver_.values()),
          along_(solver_.vectors().times(xy)),
          yy_(yy),
          rows_(static_cast<double>(rows)) {
        for (double& value : values_) value = std::max(value, 0.0);
    }

    [[nodiscard]] std::vector<double> coefficients(double penalty) const {
        const double rounding = 1e-13 * *std::max_element(values_.begin(), values_.end());
        std::vector<double> sum(values_.size());
        for (std::size_t i = 0; i < values_.size(); ++i) {
            const double shrunk = values_[i] + penalty;
            if (shrunk > rounding) add_scaled(sum, along_[i] / shrunk, solver_.vectors()[i]);
        }
        return sum;
    }

    /// The penalty with the least generalised cross-validation error (Golub, Heath and Wahba, 1979).
    [[nodiscard]] double best_penalty() const {
        double best = 0;
        double least = std::numeric_limits<double>::infinity();
        const double usual = mean_of(values_);
        for (int quarter_decade = 16; quarter_decade >= -48; --quarter_decade) {
            const double penalty = usual * std::pow(10.0, quarter_decade / 4.0);
            double squares = yy_;
            double parameters = 0;
            for (std::size_t i = 0; i < values_.size(); ++i) {
                const double inverse = 1 / (values_[i] + penalty);
                squares -= along_[i] * along_[i] * inverse * (1 + penalty * inverse);
                parameters += values_[i] * inverse;
            }
            // Counting each degree of freedom 1.4 times cures the criterion's habit of overfitting (Kim and Gu, 2004).
            const double freedom = rows_ - 1 - 1.4 * parameters;
            if (freedom <= 0) break;
            const double error = std::max(squares, 0.0) / (freedom * freedom);
            if (error > least) continue;
            least = error;
            best = penalty;
        }
        return best;
    }

private:
    SymmetricEigen solver_;
    std::vector<double> values_;
    std::vector<double> along_;
    double yy_;
    double rows_;
};

}  // namespace loadcast::detail
