#include <iostream>
#include <loadcast/loadcast.hpp>
namespace lc = loadcast;

int main() {
    const auto history = lc::read_series("examples/data/england_wales_2000.csv");
    auto model = lc::AutoLoad{}.fit(history);
    model.update(21'900.0);  // a new reading, no refit
    std::cout << model.predict(48).values()[0] << " MW\n";
}
