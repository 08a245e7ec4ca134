// Reads a file, and prints the seconds, the slots, the sum of the load and the peak resident bytes.

#include <chrono>
#include <cstdio>
#include <exception>
#include <numeric>

#include <sys/resource.h>

#include <loadcast/io/read_series.hpp>

int main(int argc, char** argv) try {
    if (argc != 2) return 2;
    const auto start = std::chrono::steady_clock::now();
    const auto series = loadcast::read_series(argv[1]);
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("%.3f %zu %.17g %ld\n", time.count(), series.size(),
                std::reduce(series.values().begin(), series.values().end()), 1024 * usage.ru_maxrss);
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
