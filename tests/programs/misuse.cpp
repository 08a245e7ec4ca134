// Types that miss a concept. Each case must fail to compile, briefly and with the words after its number.

#include <loadcast/compose/ensemble.hpp>
#include <loadcast/compose/transform.hpp>
#include <loadcast/evaluate/backtest.hpp>

#if CASE >= 20
#include <loadcast/compose/tabular.hpp>
#endif

namespace misuse {

namespace lc = loadcast;
using History = lc::Series<double>;

struct Nothing {};

struct Changing {
    lc::AnyModel<double> fit(const History& history);
};

struct Bare {
    [[nodiscard]] Nothing fit(const History& history) const;
    [[nodiscard]] Nothing fit(const lc::Table<double>& table) const;
};

struct Deaf {
    using Scalar = double;
    lc::Status forecast(const lc::Axis& axis, const lc::Request<double>& request, lc::Workspace workspace) const;
};

struct Blank {
    static int layout(const lc::Axis& axis);
};

void attempt([[maybe_unused]] const History& history) {
#if CASE == 1  // needs a member fit
    (void)lc::transform(Nothing{}, {}).fit(history);
#elif CASE == 2   // fit must be const
    (void)lc::ensemble(std::tuple{Changing{}}).fit(history);
#elif CASE == 3   // must return a Model
    const lc::AnyForecaster<double> any = Bare{};
#elif CASE == 4   // needs a member fit
    lc::backtest(Nothing{}, history, {.from = 1});
#elif CASE == 5   // observe
    const lc::Fitted<Deaf>* model = nullptr;
#elif CASE == 6   // Numbers
    lc::mae(1.0, history.values());
#elif CASE == 20  // a feature must be copyable, and needs
    (void)lc::feature_table(history, {Blank{}});
#elif CASE == 21  // learner.fit(table)
    (void)lc::tabular({}, Nothing{});
#elif CASE == 22  // Regressor
    (void)lc::tabular({}, Bare{});
#endif
}

}  // namespace misuse
