// The names for reading files that release 1.1 adds.

#include <sstream>

#include <loadcast/io/read_series.hpp>
#include <loadcast/io/series_reader.hpp>
#include <loadcast/io/source.hpp>

#include "../v1/expect.hpp"

namespace frozen {
namespace {

class Readings : public lc::RowSource {
public:
    std::optional<lc::RowSource::Row> next() override {
        if (count_ == 3) return {};
        const std::span<const std::string_view> row = std::span{cells_}.subspan(2 * count_, 2);
        return Row{.cells = row, .number = ++count_};
    }

private:
    std::array<std::string_view, 6> cells_{"time", "kWh", "2025-01-06 00:00", "10", "2025-01-06 01:00", "11"};
    std::size_t count_ = 0;
};

lc::Sources two_tables() {
    return [count = 0]() mutable -> std::optional<lc::Source> {
        if (++count == 1)
            return lc::Source{.name = "a", .rows = std::make_unique<Readings>(), .sheet = "b", .zone = {}};
        if (count == 2)
            return lc::Source{.text = std::make_unique<std::istringstream>("time,kWh\n2025-01-06 02:00,15\n")};
        return {};
    };
}

void tables_are_joined() {
    lc::ReadSummary summary;
    const lc::ReadOptions options{.resample_to = std::chrono::hours{2}, .values = lc::SampleKind::meter_register};
    expect(lc::read_series(two_tables(), options, &summary).values()[0] == 5);
    expect(summary.format.empty() && summary.load_unit == "kWh" && summary.input_units.empty());
    expect(!summary.has_offsets);
    expect(lc::read_all_series(two_tables()).size() == 1 && lc::SeriesReader<double>{two_tables()}.next().has_value());
    expect(!lc::text_files({})());
}

}  // namespace
}  // namespace frozen

int main() {
    return frozen::run(frozen::tables_are_joined);
}
