// Fuzzes load_model. Any input must give either an Error or a model that can be updated, forecast from and saved again.

#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <loadcast/io/load_model.hpp>

namespace lc = loadcast;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
    const std::string bytes(data, data + size);
    // A mutated state gets a correct frame and checksum, since it would otherwise never reach the parser.
    const bool reframes = size > 28 && bytes[12] == 8;
    // It keeps its format version, so that the files of earlier releases remain good seeds.
    std::istringstream in{reframes ? lc::detail::framed(bytes.substr(24, size - 28), 8, data[8]) : bytes};
    try {
        auto model = lc::load_model(in);
        const std::vector<double> future(200, 1.0);
        std::vector<lc::Covariate<double>> covariates;
        std::vector<lc::Column<double>> columns;
        for (const lc::Need& need : model.needs()) {
            covariates.push_back({need.name, 1});
            columns.push_back({need.name, future});
        }
        // Enough readings for the parts that learn once a day or two have been observed.
        for (int hour = 0; hour < 50 && model.workspace_size(30, 1) <= 1'000'000; ++hour) {
            if (!model.try_update({900.0 + hour, covariates}).ok()) return 0;
        }
        for (const double load : {1000.0, lc::missing<>, 0.0}) {
            if (model.workspace_size(30, 1) > 1'000'000 || !model.try_update({load, covariates}).ok()) return 0;
            const auto forecast = model.predict_quantiles(30, std::vector(model.has_quantiles() ? 1U : 0U, 0.9),
                                                          lc::Columns<double>{columns});
            if (!std::isfinite(forecast.values().back())) std::abort();
        }
        if (lc::detail::model_bytes(model).empty()) std::abort();
    } catch (const lc::Error&) {
        return 0;
    }
    return 0;
}
