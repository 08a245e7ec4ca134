#pragma once

/// @file
/// The recursion of TBATS (De Livera, Hyndman and Snyder, 2011). The comment on `Tbats` gives the equations and their
/// symbols.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include <loadcast/numeric/detail/packets.hpp>
#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// The parameters of a TBATS model, and the step that they make on a state.
///
/// A state holds `size()` numbers: the level, the trend, s of every harmonic, s* of every harmonic, the latest values
/// of d, and the latest values of ε. The last two lists start with the newest value.
struct TbatsRule {
    /// One pair of seasonal states.
    struct Harmonic {
        double angle = 0;  ///< ω, in radians per step.
        double gamma1 = 0;
        double gamma2 = 0;
    };

    double alpha = 0;
    double beta = 0;  ///< It is 0 without a trend.
    double phi = 0;   ///< It is 0 without a trend, and 1 if the trend is not damped.
    std::vector<double> ar{};
    std::vector<double> ma{};
    /// Five lists with a value for each harmonic, one after another, so that vector instructions can read them.
    std::vector<double> table{};

    /// The lists in `table`.
    enum class List : std::size_t { angle, cosine, sine, gamma1, gamma2 };
    static constexpr std::size_t lists = 5;

    void set_harmonics(std::span<const Harmonic> all) {
        table.resize(lists * all.size());
        for (std::size_t j = 0; j < all.size(); ++j) {
            const auto [angle, gamma1, gamma2] = all[j];
            const double values[lists] = {angle, std::cos(angle), std::sin(angle), gamma1, gamma2};
            for (std::size_t i = 0; i < lists; ++i) table[i * all.size() + j] = values[i];
        }
    }

    [[nodiscard]] std::size_t harmonics() const noexcept { return table.size() / lists; }
    [[nodiscard]] const double* list(List which) const noexcept {
        return table.data() + static_cast<std::size_t>(which) * harmonics();
    }
    /// The length of the part of a state that holds the level, the trend and the seasons.
    [[nodiscard]] std::size_t components() const noexcept { return 2 + 2 * harmonics(); }
    [[nodiscard]] std::size_t size() const noexcept { return components() + ar.size() + ma.size(); }

    /// The one-step forecast from a state.
    [[nodiscard]] double expected(const double* x) const noexcept {
        return x[0] + phi * x[1] + total(x + 2, harmonics()) + expected_disturbance(x);
    }

    /// Moves a state on by one step, in which the one-step error ε was `error`.
    LOADCAST_DETAIL_ALWAYS_INLINE void advance(double* x, double error) const noexcept {
        const double d = expected_disturbance(x) + error;
        const double slope = phi * x[1];
        x[0] += slope + alpha * d;
        x[1] = slope + beta * d;
        double* const s = x + 2;
        double* const star = s + harmonics();
        const auto turn = [=](std::size_t j, auto own, auto other, auto cosine, auto sine, auto gamma1, auto gamma2) {
            set_packet(s + j, own * cosine + other * sine + gamma1 * d);
            set_packet(star + j, other * cosine - own * sine + gamma2 * d);
        };
        for_each_packet(harmonics(), turn, s, star, list(List::cosine), list(List::sine), list(List::gamma1),
                        list(List::gamma2));
        push(x + components(), ar.size(), d);
        push(x + components() + ar.size(), ma.size(), error);
    }

    /// Takes in each of `values`, and writes its one-step error to `errors`. The error of a missing value is 0, so the
    /// state moves on as forecast.
    LOADCAST_DETAIL_NOINLINE void filter(double* x, std::span<const double> values, double* errors) const noexcept {
        for (std::size_t t = 0; t < values.size(); ++t) {
            errors[t] = std::isnan(values[t]) ? 0 : values[t] - expected(x);
            advance(x, errors[t]);
        }
    }

    /// Moves only the seasons of a state on by a number of steps, which is negative when the clocks go back.
    void shift_seasons(double* x, double steps) const noexcept {
        for (std::size_t j = 0; steps != 0 && j < harmonics(); ++j) {
            const double angle = steps * list(List::angle)[j];
            rotate(x + 2 + j, x + 2 + harmonics() + j, std::cos(angle), std::sin(angle), 1);
        }
    }

    /// Saves or loads the members; see `Archive`.
    void state(auto& io) {
        io(alpha, beta, phi, ar, ma, table);
        io.require(table.size() % lists == 0);
    }

private:
    /// The part of the next d that its ARMA model foresees.
    [[nodiscard]] double expected_disturbance(const double* x) const noexcept {
        const double* past = x + components();
        double sum = 0;
        for (const double weight : ar) sum += weight * *past++;
        for (const double weight : ma) sum += weight * *past++;
        return sum;
    }

    /// Puts a value at the front of a short list, and drops its last.
    static void push(double* values, std::size_t count, double value) noexcept {
        for (std::size_t i = 0; i < count; ++i) std::swap(values[i], value);
    }
};

}  // namespace loadcast::detail
