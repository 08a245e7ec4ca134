#pragma once

// What the benchmarks of networks share.

#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

#include <loadcast/core/table.hpp>
#include <loadcast/neural/topology.hpp>
#include <loadcast/numeric/detail/random.hpp>

namespace lc = loadcast;

struct Shape {
    const char* name;
    lc::Topology topology;
    std::size_t rows;
};

template <class T>
lc::Table<T> make_rows(const Shape& shape) {
    lc::detail::Random random{7};
    lc::Table<T> table{shape.topology.inputs};
    std::vector<T> inputs(table.width());
    while (table.rows() < shape.rows) {
        for (T& x : inputs) x = static_cast<T>(random.uniform(-1, 1));
        table.add(inputs, std::sin(2 * inputs[0]) / 2 + inputs[1] * inputs[2] / 4 + T(random.uniform(-0.1, 0.1)));
    }
    return table;
}

template <class Body>
void add(const std::string& name, Body body) {
    benchmark::RegisterBenchmark(name.c_str(), body)->Unit(benchmark::kMicrosecond);
}

void add_training_benchmarks();
void add_levenberg_marquardt_benchmarks();
