#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <numbers>
#include <string>
#include <string_view>
#include <vector>

#include <loadcast/support/detail/text.hpp>
#include <loadcast/support/range.hpp>

namespace loadcast {

/// An estimate. What its theory does not give is NaN.
struct Coefficient {
    std::string name;
    double value = 0;
    double standard_error = missing<>;
    double p_value = missing<>;  ///< Two-sided, against a value of 0.

    [[nodiscard]] double t_ratio() const noexcept { return value / standard_error; }

    void state(auto& io) { io(name, value, standard_error, p_value); }
};

/// A figure about a fit, such as "loglik", "aicc", "sigma2" or "r_squared".
struct Figure {
    std::string name;
    double value = 0;

    void state(auto& io) { io(name, value); }
};

/// A model that an automatic search tried.
struct Candidate {
    std::string model;
    double score = missing<>;  ///< The search's criterion, of which less is better; NaN if the model was rejected.

    void state(auto& io) { io(model, score); }
};

/// A network's loss after each epoch.
struct TrainingCurve {
    std::string name;
    std::vector<double> training;
    std::vector<double> validation;  ///< Empty if no rows were held out.
};

/// A text of your own to keep with a model, such as the meter that it is for.
struct Label {
    std::string name;
    std::string text;

    void state(auto& io) { io(name, text); }
};

/// What a fit found.
struct Summary {
    std::string model{};
    std::vector<std::string> notes{};  ///< Anything unusual.
    std::vector<Coefficient> coefficients{};
    std::vector<Figure> figures{};
    std::vector<Candidate> candidates{};
    std::vector<TrainingCurve> curves{};  ///< For the first network of each learner. A model file leaves them out.
    std::vector<Label> labels{};          ///< A fit sets none; `any_model(model, summary)` attaches yours.

    /// The figure of that name, or NaN.
    [[nodiscard]] double figure(std::string_view name) const noexcept { return find(figures, name); }

    /// The value of the coefficient of that name, or NaN.
    [[nodiscard]] double coefficient(std::string_view name) const noexcept { return find(coefficients, name); }

    /// The text of the label of that name, or an empty one.
    [[nodiscard]] std::string label(std::string_view name) const {
        const auto found = std::ranges::find(labels, name, &Label::name);
        return found == labels.end() ? "" : found->text;
    }

    void state(auto& io) { io(model, notes, coefficients, figures, candidates, labels); }

private:
    template <class Entry>
    static double find(const std::vector<Entry>& entries, std::string_view name) noexcept {
        const auto found = std::ranges::find(entries, name, &Entry::name);
        return found == entries.end() ? missing<> : found->value;
    }
};

namespace detail {

inline constexpr std::string_view not_converged = "the optimiser did not converge, so the estimates may be off";

/// Notes the inputs whose indices are not among the ascending `kept`.
inline void note_dropped(Summary& summary, const std::vector<std::string>& names,
                         const std::vector<std::size_t>& kept) {
    constexpr std::size_t most_shown = 12;
    std::vector<std::string> dropped;
    for (std::size_t j = 0; j < names.size() && dropped.size() < most_shown; ++j) {
        if (!std::ranges::binary_search(kept, j)) dropped.push_back(names[j]);
    }
    const std::size_t more = names.size() - kept.size() - dropped.size();
    if (!dropped.empty())
        summary.notes.push_back("constant or collinear inputs were dropped: " + join(dropped) +
                                (more > 0 ? text(" and ", more, " more") : ""));
}

/// A Gaussian likelihood at its best variance, and the criteria that follow from it.
struct Likelihood {
    double squares;  ///< Σ error² / relative variance, times the geometric mean of the relative variances.
    std::size_t observations;
    std::size_t parameters;  ///< The variance included.

    [[nodiscard]] double loglik() const noexcept {
        const auto n = static_cast<double>(observations);
        return -n / 2 * (std::log(2 * std::numbers::pi * squares / n) + 1);
    }

    /// A perfect fit would score minus infinity whatever its size, so squares below `floor` count as that.
    [[nodiscard]] Likelihood floored(double floor) const noexcept {
        return {std::max(squares, floor), observations, parameters};
    }

    [[nodiscard]] double aic() const noexcept { return 2 * (static_cast<double>(parameters) - loglik()); }

    [[nodiscard]] double aicc() const noexcept {
        if (observations <= parameters + 1) return missing<>;
        return aic() + static_cast<double>(2 * parameters * (parameters + 1)) /
                           static_cast<double>(observations - parameters - 1);
    }

    [[nodiscard]] double bic() const noexcept {
        return static_cast<double>(parameters) * std::log(static_cast<double>(observations)) - 2 * loglik();
    }

    [[nodiscard]] std::vector<Figure> figures() const {
        return {{"observations", static_cast<double>(observations)},
                {"loglik", loglik()},
                {"aic", aic()},
                {"aicc", aicc()},
                {"bic", bic()}};
    }
};

/// The sum of squares below which the errors on these values are rounding.
template <class Range>
double rounding_squares(const Range& values) noexcept {
    double sum = 0;
    for (const double value : values) sum += std::isnan(value) ? 0 : value * value;
    return std::max(1e-18 * sum, 1e-290);
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
