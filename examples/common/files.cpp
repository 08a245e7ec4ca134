#include <iostream>
#include <utility>

#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_table.hpp>

#include "compiled.hpp"

compiled::Model compiled::load_model(const std::filesystem::path& path, const std::optional<loadcast::Axis>& clock) {
    return loadcast::load_model(path, {.clock = clock});
}

compiled::Model compiled::load_model(std::istream& in) {
    return loadcast::load_model(in);
}

std::vector<compiled::Named> compiled::read_table(const std::string& file, const loadcast::ReadOptions& options,
                                                  loadcast::ReadReport* report) {
    std::vector<Named> all;
    for (auto& [name, series] :
         file == "-" ? loadcast::read_table(std::cin, options, report) : loadcast::read_table(file, options, report))
        all.push_back({std::move(name), std::move(series)});
    return all;
}
