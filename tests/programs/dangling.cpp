// Views that cannot keep a temporary alive, of which the compiler must warn. The last case is sound, and gets no
// warning.

#include <loadcast/core/forecast.hpp>
#include <loadcast/core/named.hpp>

namespace dangling {

loadcast::Forecast<double> forecast();
loadcast::Outcome<int> outcome();
double use(std::span<const double> values);

double first() {
#if CASE == 1
    const std::span<const double> values = forecast().values();
    return values[0];
#elif CASE == 2
    const std::span<const double> values = forecast().values().first(2);
    double sum = 0;
    for (const double value : values) sum += value;
    return sum;
#elif CASE == 3
    const std::string& name = outcome().name();
    return name[0];
#else
    const auto values = forecast().values().first(2);
    return values[0] + use(forecast().values()) + outcome().name()[0];
#endif
}

}  // namespace dangling
