#include <iostream>

#include <loadcast/loadcast.hpp>

int main() {
    const auto history = loadcast::read_series("examples/data/england_wales_2000.csv");
    auto model = loadcast::AutoLoad{}.fit(history);
    model.update(21'900.0);  // a new reading, no refit
    std::cout << model.predict(48).values()[0] << " MW\n";
}
