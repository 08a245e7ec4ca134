#include <locale>

#include <loadcast/io/load_model.hpp>
#include <loadcast/time/zone_names.hpp>

#include "common/echo.hpp"
#include "common/folder.hpp"
#include "common/reference.hpp"
#include "presets/catalogue.hpp"

namespace test {

template <class T = double>
static lc::AnyModel<T> from_bytes(const std::string& bytes, const lc::LoadOptions& options = {}) {
    std::istringstream in{bytes};
    return lc::load_model<T>(in, options);
}

template <class Model>
static std::string to_bytes(const Model& model) {
    std::ostringstream out;
    lc::save_model(model, out);
    return out.str();
}

/// The forecast after a day of updates, and then its upper decile if it has one.
template <class T>
static Values continued(lc::AnyModel<T> model) {
    const auto series = spring<T>();
    model.update(series.window(three_weeks, three_weeks + 29));
    const auto forecast = model.predict_quantiles(40, Values(model.has_quantiles() ? 1 : 0, 0.9), series);
    Values all = values_in(forecast.values());
    if (model.has_quantiles()) std::ranges::copy(forecast.quantile(0.9), std::back_inserter(all));
    return all;
}

TEMPLATE_TEST_CASE("saving, loading and continuing gives the bits of never stopping", "[presets]", float, double) {
    using T = TestType;
    const auto series = spring<T>();
    for (const auto& [name, fitted] : every_model<T>()) {
        INFO(name);
        auto unbroken = fitted;
        auto restarted = from_bytes<T>(to_bytes(fitted));
        CHECK(to_bytes(restarted) == to_bytes(fitted));
        CHECK(continued(restarted) == continued(fitted));
        for (std::size_t slot = three_weeks; slot < three_weeks + 66; slot += 11) {  // Over a gap and a clock change.
            unbroken.update(series.window(slot, slot + 11));
            restarted.update(series.window(slot, slot + 11));
            restarted = from_bytes<T>(to_bytes(restarted));
        }
        CHECK(to_bytes(restarted) == to_bytes(unbroken));
        CHECK(values_in(restarted.predict(20, series).values()) == values_in(unbroken.predict(20, series).values()));
        CHECK(restarted.predict(20, series).notes() == unbroken.predict(20, series).notes());
    }
}

TEST_CASE("the files of each format version still open, and forecast as they did", "[presets]") {
    const auto folder = project_file("tests/data/models/v1");
    const Json expected = Json::parse(std::ifstream{folder / "forecasts.json"});
    std::string all_bytes;
    for (const auto& entry : expected.items()) {
        INFO(entry.key());
        const auto file = folder / (entry.key() + ".model");
        const bool single = entry.key().ends_with("float");
        // Another processor rounds the networks' floats differently.
        check_close(single ? continued(lc::load_model<float>(file)) : continued(lc::load_model(file)),
                    numbers(entry.value()), 0.01);
        all_bytes += contents_of(file);
    }
    for (const std::string& kind : lc::detail::with_library_types<double>({}).names()) {
        INFO("no file holds '" << kind << "'");
        CHECK(all_bytes.find(lc::detail::Archiver::write(kind)) != std::string::npos);
    }
}

TEST_CASE("write a file for each model that has none", "[.write_model_files]") {
    const auto folder = project_file("tests/data/models/v" + std::to_string(lc::model_format_version));
    create_directories(folder);
    Json expected =
        exists(folder / "forecasts.json") ? Json::parse(std::ifstream{folder / "forecasts.json"}) : Json::object();
    const auto add = [&](std::string name, const auto& model) {
        std::ranges::replace(name, ' ', '-');
        if (exists(folder / (name + ".model"))) return;
        lc::save_model(model, folder / (name + ".model"));
        Values values = continued(model);
        for (double& value : values) value = std::round(1e4 * value) / 1e4;
        expected[name] = values;
    };
    for (const auto& [name, model] : every_model<double>()) add(name, model);
    add("hybrid in float", std::ranges::find(every_model<float>(), "hybrid", &FittedEntry<float>::name)->model);
    CHECK((std::ofstream{folder / "forecasts.json"} << expected << '\n').good());
}

TEST_CASE("a file has the documented frame, and keeps its time axis in any locale", "[presets][field]") {
    struct Comma : std::numpunct<char> {
        [[nodiscard]] char do_decimal_point() const override { return ','; }
    };
    const std::locale before = std::locale::global({std::locale{}, new Comma});
    const lc::Axis axis{std::chrono::sys_days{2025y / 1 / 6} + 23h + 30min, 15min, lc::Zone{0h}};
    const std::string bytes = to_bytes(lc::Naive{}.fit(lc::Series{Values{1, 0.75}, axis}));
    const auto model = from_bytes(bytes);
    std::locale::global(before);
    CHECK(model.axis().label(0) == "2025-01-07T00:00:00+00:00");
    CHECK(model.predict(1).values()[0] == 0.75);
    CHECK(bytes.starts_with(std::string{"LOADCAST\1\0\0\0\10\0\0\0", 16}));
    CHECK(bytes.find(std::string{"\0\0\0\0\0\0\xE8\x3F", 8}) != std::string::npos);  // 0.75, little-endian.
    CHECK(lc::detail::crc32("123456789") == 0xCBF43926);                             // The published check value.
}

TEST_CASE_METHOD(Folder, "a file that is cut short, altered, newer or of another type is refused", "[presets]") {
    using enum lc::ErrorCode;
    const std::string bytes = to_bytes(lc::Naive{}.fit(lc::Series{counting(3)}));
    for (std::size_t at = 1; at < bytes.size(); ++at) {
        check_error(bad_data, {"cut short"}, [&] { return from_bytes(bytes.substr(0, at)); });
        std::string flipped = bytes;
        flipped[at] ^= 0x10;
        check_error(bad_data, {at < 8 ? "not a loadcast model" : "altered"}, [&] { return from_bytes(flipped); });
    }
    std::string newer = bytes.substr(0, bytes.size() - 4);
    newer[8] = 99;
    lc::detail::put_bytes(newer, lc::detail::crc32(newer), 4);
    check_error(unsupported, {"version 99", "newer"}, [&] { return from_bytes(newer); });
    check_error(unsupported, {"load_model<double>"}, [&] { return from_bytes<float>(bytes); });
    check_error(bad_data, {"no valid model"}, [&] { return from_bytes(lc::detail::framed(bytes.substr(24, 100), 8)); });
    write("long", bytes + '\n');
    check_error(bad_data, {"long", "goes on after"}, [&] { return lc::load_model(path("long")); });
}

/// A user's own predictor, which repeats the highest reading.
struct Highest {
    using Scalar = double;
    double peak = 0;

    void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& reading) noexcept {
        peak = std::fmax(peak, reading.value);
    }
    lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& request,
                        lc::Workspace /*workspace*/) const noexcept {
        std::ranges::fill(request.values, peak);
        return {};
    }

    static constexpr std::string_view saved_as = "highest";
    void state(auto& io) { io(peak); }
};

struct HighestSoFar {
    [[nodiscard]] static lc::Fitted<Highest> fit(const lc::Series<double>& history) {
        return {history, Highest{std::ranges::max(history.values())}};
    }
};

TEST_CASE("a user's own parts are saved too, and found again by name", "[presets]") {
    using enum lc::ErrorCode;
    const auto twice =
        lc::feature("twice", [](const lc::Frame& frame, lc::Slot /*lead*/) { return 2 * frame.load()[-1]; }, {1});
    const auto model =
        lc::ensemble(std::tuple{HighestSoFar{}, lc::tabular({twice}, lc::Ridge{})}).fit(lc::Series{counting(9)});
    lc::LoadOptions own;
    check_error(unsupported, {"'highest'", "LoadOptions::types"}, [&] { return from_bytes(to_bytes(model), own); });
    own.types.add<Highest>();
    check_error(unsupported, {"'feature twice'"}, [&] { return from_bytes(to_bytes(model), own); });
    check_error(invalid_argument, {"as a type"}, [&] { own.types.add(lc::Weekday{}); });
    own.types.add(twice);
    check_close(from_bytes(to_bytes(model), own).predict(2).values(), {(8 + 9) / 2.0, (8 + 10) / 2.0}, 1e-6);
    check_error(unsupported, {"cannot be saved"}, [] { return to_bytes(lc::any_model(Echo{}.fit(town(1)))); });
}

TEST_CASE("a saved model learns a clock change from newer readings, in all its parts", "[presets]") {
    const auto series = spring();
    const auto knowing = lc::transform(lc::SeasonalNaive{days{1}}, {.lambda = 0}).fit(series.first(three_weeks));
    const auto in_winter = series.first(three_weeks).on({2025y / 3 / 7, 1h, lc::Zone{1h}});
    const std::string bytes = to_bytes(lc::transform(lc::SeasonalNaive{days{1}}, {.lambda = 0}).fit(in_winter));
    const auto forecast = [](const auto& model) { return values_in(model.predict(72).values()); };
    CHECK(forecast(from_bytes(bytes, {.clock = series.axis()})) == forecast(knowing));
    CHECK(forecast(from_bytes(bytes)) != forecast(knowing));
    CHECK(forecast(from_bytes(bytes, {.clock = lc::Axis{2025y / 3 / 7, 1h, lc::Zone{0h}}})) ==
          forecast(from_bytes(bytes)));

    const lc::Axis named{2025y / 3 / 7, 1h, lc::zone_named("Europe/Berlin")};
    const lc::Zone zone = from_bytes(to_bytes(lc::Naive{}.fit(in_winter.on(named)))).axis().zone();
    CHECK(zone.offset(std::chrono::sys_days{2600y / 7 / 1}) == 2h);
}

}  // namespace test
