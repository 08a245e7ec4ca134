#include <loadcast/core/series.hpp>
#include <loadcast/statistics/correlation.hpp>  // It needs Eigen.

double average_of_last_three(const loadcast::Series<double>& history);

int main() try {
    return average_of_last_three(loadcast::Series{std::vector{410.0, 432.0, 456.0, 441.0}}) == 443 ? 0 : 1;
} catch (const std::exception&) {
    return 1;
}
