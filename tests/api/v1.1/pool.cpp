// The pool that release 1.1 adds.

#include <chrono>
#include <sstream>
#include <vector>

#include <loadcast/io/pool_file.hpp>
#include <loadcast/presets/pool.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

void a_pool_is_saved_apart_from_its_models() {
    using namespace std::chrono_literals;
    const lc::Series<double> steady{std::vector<double>(40, 4.0), {2025y / 1 / 6, 24h}};
    lc::PoolSample<double> sample;
    expect(sample.add({"meter", steady}) && sample.size() == 1 && lc::PoolSample<double>::max_series == 1000);
    const lc::Pool pool = sample.train(lc::PointForecast::mean, lc::Execution{});

    std::stringstream bytes;
    lc::save_pool(pool, bytes);
    lc::save_model(pool.fit(steady), bytes);
    const lc::Pool loaded = lc::load_pool(bytes);
    expect(loaded.id() == pool.id() && loaded.point() == lc::PointForecast::mean);
    expect(lc::load_model(bytes, lc::with_pool(loaded, lc::LoadOptions{})).predict(1).values()[0] == 4);
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::a_pool_is_saved_apart_from_its_models);
}
