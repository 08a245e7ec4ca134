#include <sstream>

#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/presets/meter_load.hpp>

/// Whether a model that is saved and loaded forecasts as it did.
template <class T>
bool survives_saving(const char* path) {
    const auto model = loadcast::MeterLoad{}.fit(loadcast::read_series<T>(path));
    std::stringstream file;
    loadcast::save_model(model, file);
    return loadcast::load_model<T>(file).predict(1).values()[0] == model.predict(1).values()[0];
}

int main(int argc, char** argv) try {
    return argc == 2 && survives_saving<double>(argv[1]) && survives_saving<float>(argv[1]) ? 0 : 1;
} catch (const std::exception&) {
    return 1;
}
