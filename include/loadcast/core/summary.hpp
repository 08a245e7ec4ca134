#pragma once

/// @file
/// `Summary`, which reports what a fit found, and the types of its entries.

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

/// An estimated parameter of a model, with its uncertainty where the method gives one.
struct Coefficient {
    std::string name;                   ///< The name of the parameter, or of the input that it multiplies.
    double value = 0;                   ///< The estimate.
    double standard_error = missing<>;  ///< The standard error of the estimate, or NaN if the method gives none.
    double p_value = missing<>;         ///< The two-sided p-value against a true value of 0, or NaN.

    /// The t statistic: the estimate divided by its standard error. It is NaN if there is no standard error.
    [[nodiscard]] double t_ratio() const noexcept { return value / standard_error; }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, value, standard_error, p_value); }
};

/// A named number that describes a fit as a whole, such as its log-likelihood.
struct Figure {
    std::string name;  ///< The name, such as "loglik", "aicc", "sigma2" or "r_squared".
    double value = 0;  ///< The number.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, value); }
};

/// A model that an automatic search tried, and how it scored.
struct Candidate {
    std::string model;         ///< A description of the model, such as "ARIMA(1,1,1)".
    double score = missing<>;  ///< The search's criterion, where lower is better; NaN if the model was rejected.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(model, score); }
};

/// The loss of a neural network after each epoch of its training.
struct TrainingCurve {
    std::string name;                ///< Which network of the model this is.
    std::vector<double> training;    ///< The loss on the training set, for each epoch.
    std::vector<double> validation;  ///< The loss on the validation set. It is empty if there was no such set.
};

/// A text of your own that is saved with a model, such as the number of the meter that the model is for.
struct Label {
    std::string name;  ///< The name by which `Summary::label` finds the text.
    std::string text;  ///< The text.

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(name, text); }
};

/// What a fit found: a description of the model, its estimated parameters, and figures of how well it fits.
///
///     const double aicc = model.summary().figure("aicc");
///
/// Each method fills the lists that apply to it and leaves the others empty.
struct Summary {
    /// A description of the model for people, such as "ARIMA(1,1,1)". Its wording may change in a later release.
    std::string model{};

    /// Messages about anything unusual in the fit.
    std::vector<std::string> notes{};

    /// The estimated parameters.
    std::vector<Coefficient> coefficients{};

    /// Numbers that describe the fit as a whole.
    std::vector<Figure> figures{};

    /// The models that an automatic search tried.
    std::vector<Candidate> candidates{};

    /// The training curve of the first neural network of each learner. A model file does not keep the curves.
    std::vector<TrainingCurve> curves{};

    /// Texts of your own. A fit sets none; put yours in a copy of the summary, and attach it with
    /// `any_model(model, summary)`.
    std::vector<Label> labels{};

    /// The value of the figure of this name, or NaN if there is none.
    [[nodiscard]] double figure(std::string_view name) const noexcept { return find(figures, name); }

    /// The value of the coefficient of this name, or NaN if there is none.
    [[nodiscard]] double coefficient(std::string_view name) const noexcept { return find(coefficients, name); }

    /// The text of the label of this name, or an empty string if there is none.
    [[nodiscard]] std::string label(std::string_view name) const {
        const auto found = std::ranges::find(labels, name, &Label::name);
        return found == labels.end() ? "" : found->text;
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) { io(model, notes, coefficients, figures, candidates, labels); }

private:
    template <class Entry>
    static double find(const std::vector<Entry>& entries, std::string_view name) noexcept {
        const auto found = std::ranges::find(entries, name, &Entry::name);
        return found == entries.end() ? missing<> : found->value;
    }
};

namespace detail {

/// The note for a fit whose optimiser stopped before it had converged.
inline constexpr std::string_view not_converged =
    "the optimiser did not converge, so the estimated parameters may not be the best ones; check the model with a "
    "backtest, or try a simpler one";

/// Adds a note that names the inputs which a regression has dropped. `kept` holds the indices of the others, in
/// ascending order.
inline void note_dropped(Summary& summary, const std::vector<std::string>& names,
                         const std::vector<std::size_t>& kept) {
    constexpr std::size_t most_shown = 12;  // A judgement: it keeps the note to a line or two.
    std::vector<std::string> dropped;
    for (std::size_t j = 0; j < names.size() && dropped.size() < most_shown; ++j) {
        if (!std::ranges::binary_search(kept, j)) dropped.push_back(names[j]);
    }
    const std::size_t more = names.size() - kept.size() - dropped.size();
    if (dropped.empty()) return;
    summary.notes.push_back("inputs that are constant, or collinear with other inputs, were dropped: " + join(dropped) +
                            (more > 0 ? text(" and ", more, " more") : ""));
}

/// The Gaussian log-likelihood of a fit, with the variance at its best value, and the information criteria of Akaike
/// (1974), Hurvich and Tsai (1989) and Schwarz (1978):
///
///     loglik = −n/2 × (ln(2π S / n) + 1)
///     AIC    = 2 k − 2 loglik
///     AICc   = AIC + 2 k (k + 1) / (n − k − 1)
///     BIC    = k ln(n) − 2 loglik
///
/// Here S is `squares`, n is `observations` and k is `parameters`.
struct Likelihood {
    /// The sum of the squared errors. If their variances differ, each square is divided by its relative variance, and
    /// the sum is multiplied by the geometric mean of the relative variances.
    double squares;
    std::size_t observations;
    std::size_t parameters;  ///< The number of estimated parameters, including the variance.

    [[nodiscard]] double loglik() const noexcept {
        const auto n = static_cast<double>(observations);
        return -n / 2 * (std::log(2 * std::numbers::pi * squares / n) + 1);
    }

    /// Raises the sum of squares to at least `floor`. Otherwise every perfect fit would score minus infinity, and a
    /// search could not prefer the one with the fewest parameters.
    [[nodiscard]] Likelihood floored(double floor) const noexcept {
        return {std::max(squares, floor), observations, parameters};
    }

    [[nodiscard]] double aic() const noexcept { return 2 * (static_cast<double>(parameters) - loglik()); }

    /// It is NaN if there are too few observations for the correction.
    [[nodiscard]] double aicc() const noexcept {
        if (observations <= parameters + 1) return missing<>;
        const auto numerator = static_cast<double>(2 * parameters * (parameters + 1));
        const auto denominator = static_cast<double>(observations - parameters - 1);
        return aic() + numerator / denominator;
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

/// The sum of squared errors below which a fit to these values counts as exact, because the errors are only rounding.
template <class Range>
double rounding_squares(const Range& values) noexcept {
    // Errors below 1e-9 of the values count as rounding. This is a judgement: it lies well above the rounding errors of
    // a fit in `double`, and well below the precision of any meter.
    constexpr double squared_tolerance = 1e-18;
    constexpr double least = 1e-290;  // It keeps the logarithm of the result finite if all values are 0.
    double sum = 0;
    for (const double value : values) sum += std::isnan(value) ? 0 : value * value;
    return std::max(squared_tolerance * sum, least);
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
