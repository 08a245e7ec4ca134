#include <iostream>
#include <utility>

#include <loadcast/io/load_model.hpp>
#include <loadcast/io/read_series.hpp>
#include <loadcast/io/series_reader.hpp>

#include "compiled.hpp"

compiled::Model compiled::load_model(const std::filesystem::path& path, const std::optional<loadcast::Axis>& clock) {
    return loadcast::load_model(path, {.clock = clock});
}

compiled::Model compiled::load_model(std::istream& in) {
    return loadcast::load_model(in);
}

std::vector<compiled::Named> compiled::read_all_series(const std::string& file, const loadcast::ReadOptions& options,
                                                       loadcast::ReadSummary* summary) {
    return file == "-" ? loadcast::read_all_series(std::cin, options, summary)
                       : loadcast::read_all_series(file, options, summary);
}

std::unique_ptr<compiled::Reader> compiled::open_table(const std::string& file, const loadcast::ReadOptions& options) {
    using Table = loadcast::SeriesReader<double>;
    struct Held final : Reader {
        explicit Held(Table opened) : table(std::move(opened)) {}
        std::optional<loadcast::Outcome<loadcast::Series<double>>> next() override { return table.next(); }
        [[nodiscard]] std::optional<std::size_t> count() const override { return table.count(); }
        [[nodiscard]] loadcast::ReadSummary summary() const override { return table.summary(); }
        Table table;
    };
    return std::make_unique<Held>(file == "-" ? Table{std::cin, options} : Table{file, options});
}
