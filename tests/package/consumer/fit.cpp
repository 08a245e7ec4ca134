#include <loadcast/baseline/moving_average.hpp>

double average_of_last_three(const loadcast::Series<double>& history) {
    return loadcast::MovingAverage{.window = 3}.fit(history).predict(1).values()[0];
}
