#include "problems.hpp"

int main(int argc, char** argv) {
    add_training_benchmarks();
    add_levenberg_marquardt_benchmarks();
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
    benchmark::RunSpecifiedBenchmarks();
    benchmark::Shutdown();
}
