#include <locale>

#include <loadcast/io/load_model.hpp>
#include <loadcast/live/run_live.hpp>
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

/// The sample with a second weather station, which only a model that was fitted to it reads.
template <class T = double>
static lc::Series<T> spring_at_two_stations() {
    const auto series = spring<T>();
    const Values own = noise(series.size(), 5);
    return series.with("temperature 2", generate(series.size(), [&](std::size_t t) {
                           return series.covariate("temperature")[t] + own[t];
                       }));
}

/// The forecast after a day of updates, and then its upper decile if it has one.
template <class T>
static Values continued(lc::AnyModel<T> model) {
    const auto series = spring_at_two_stations<T>();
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

/// Checks each file that a folder's forecasts.json lists, and returns all their bytes.
static std::string check_model_files(const std::filesystem::path& folder) {
    const Json expected = Json::parse(std::ifstream{folder / "forecasts.json"});
    REQUIRE(!expected.empty());
    std::string all_bytes;
    for (const auto& entry : expected.items()) {
        const auto file = folder / (entry.key() + ".model");
        INFO(file.string());
        const bool single = entry.key().ends_with("float");
        // Another processor rounds the networks' floats differently.
        check_close(single ? continued(lc::load_model<float>(file)) : continued(lc::load_model(file)),
                    numbers(entry.value()), 0.01);
        all_bytes += contents_of(file);
    }
    return all_bytes;
}

/// Writes each model that is `wanted(name of its file)` into a folder, and adds its forecast to forecasts.json.
template <class Wanted>
static void write_model_files(const std::filesystem::path& folder, Wanted wanted) {
    const auto list = folder / "forecasts.json";
    Json expected = exists(list) ? Json::parse(std::ifstream{list}) : Json::object();
    const auto add = [&](std::string name, const auto& model) {
        std::ranges::replace(name, ' ', '-');
        if (!wanted(name + ".model")) return;
        create_directories(folder);
        lc::save_model(model, folder / (name + ".model"));
        Values values = continued(model);
        for (double& value : values) value = std::round(1e4 * value) / 1e4;
        expected[name] = values;
        CHECK((std::ofstream{list} << expected << '\n').good());
    };
    for (const auto& [name, model] : every_model<double>()) add(name, model);
    const lc::LiveOptions every_record{
        .refit_every = days{30}, .refit_history = days{30}, .samples = lc::SampleOptions{}};
    add("live", lc::run_live(lc::forecaster_named("meter"), every_record).fit(spring().first(three_weeks)));
    add("blended temperatures", lc::MeterLoad{}.fit(spring_at_two_stations().first(three_weeks)));
    add("hybrid in float", std::ranges::find(every_model<float>(), "hybrid", &FittedEntry<float>::name)->model);
}

static std::vector<std::filesystem::path> folders_in(const std::filesystem::path& folder) {
    return {std::filesystem::directory_iterator{folder}, {}};
}

TEST_CASE("the files of each release still open, and forecast as they did", "[presets]") {
    std::string all_bytes;
    for (const auto& release : folders_in(project_file("tests/data/models"))) all_bytes += check_model_files(release);
    for (const std::string& kind : lc::detail::with_library_types<double>({}).names()) {
        INFO("no file holds '" << kind << "'; add one by running loadcast_tests '[write_model_files]'");
        CHECK(all_bytes.find(lc::detail::Archiver::write(kind)) != std::string::npos);
    }
}

TEST_CASE("write a file into this release's folder for each model that no release has", "[.write_model_files]") {
    const std::string release = lc::detail::text("v", LOADCAST_VERSION_MAJOR, ".", LOADCAST_VERSION_MINOR);
    INFO(release << " is frozen; raise the version in support/version.hpp first");
    REQUIRE(!exists(project_file("tests/api/" + release + "/released.sha256")));
    const auto releases = folders_in(project_file("tests/data/models"));
    write_model_files(project_file("tests/data/models/" + release), [&](const std::string& file) {
        return std::ranges::none_of(releases, [&](const auto& folder) { return exists(folder / file); });
    });
}

// With these two, .ci/full hands the models of each platform to all the others.
TEST_CASE("write every model into the folder models", "[.export_models]") {
    write_model_files("models", [](const std::string& /*file*/) { return true; });
}

TEST_CASE("the models in each subfolder open, and forecast as they did", "[.import_models]") {
    REQUIRE(folders_in(".").size() > 1);
    for (const auto& platform : folders_in(".")) check_model_files(platform / "models");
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
    CHECK(bytes.starts_with(std::string{"LOADCAST\2\0\0\0\10\0\0\0", 16}));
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

/// A predictor with one more field.
template <class Field>
struct HighestWith : Highest {
    Field field{};
    bool is_sound = true;

    void state(auto& io) {
        io(peak, field);
        io.require(is_sound);
    }
};

struct Nameless {
    using Scalar = double;
    void observe(const lc::Axis& /*axis*/, const lc::Reading<double>& /*reading*/) noexcept {}
    static lc::Status forecast(const lc::Axis& /*axis*/, const lc::Request<double>& /*request*/,
                               lc::Workspace /*workspace*/) noexcept {
        return {};
    }
    void state(auto& /*io*/) {}
};

struct FitsNameless {
    [[nodiscard]] static lc::Fitted<Nameless> fit(const lc::Series<double>& history) { return {history, Nameless{}}; }
};

struct NamelessLine {
    static std::size_t workspace_size(std::size_t /*rows*/) noexcept { return 0; }
    void predict(std::span<const double> /*inputs*/, std::span<double> /*outputs*/,
                 lc::Workspace /*workspace*/) const noexcept {}
    void state(auto& /*io*/) {}

    [[nodiscard]] static NamelessLine fit(const lc::Table<double>& /*table*/) { return {}; }
};

TEST_CASE_METHOD(Folder, "a model whose file would not load is refused, and the earlier file stays", "[presets]") {
    const lc::Series history{counting(9)};
    write("model", "earlier");
    const auto check_refused = [&](std::string_view cause, const auto& model) {
        check_error(lc::ErrorCode::unsupported, {"cannot be saved", cause},
                    [&] { lc::save_model(model, path("model")); });
        CHECK(read("model") == "earlier");
    };
    const auto with = [&]<class Field>(Field field, bool is_sound = true) {
        return lc::Fitted{history, HighestWith<Field>{{}, std::move(field), is_sound}};
    };
    enum class Code : std::int64_t {};
    check_refused("256", with(Code{256}));
    check_refused("4294967297", with(Code{0x1'0000'0001}));
    check_refused("-1", with(Code{-1}));
    check_refused("18446744073709551615", with(~std::uint64_t{0}));
    check_refused("out of the range", with(std::chrono::days{20'000'000}));
    check_refused("out of the range", with(Code{1}, false));
    check_refused("no fields", with(std::vector<Nameless>(9)));
    check_refused("saved_as", FitsNameless::fit(history));
    check_refused("saved_as", lc::transform(FitsNameless{}, {}).fit(history));
    check_refused("saved_as", lc::tabular({lc::Lags{}}, lc::bounded(NamelessLine{})).fit(history));

    check_refused("saved_as", with(std::optional{lc::any_model(lc::transform(FitsNameless{}, {}).fit(history))}));

    lc::AnyForecaster<double> nested = lc::Naive{};
    for (int depth = 1; depth < 100; ++depth) nested = lc::transform(nested, {});
    CHECK(from_bytes(to_bytes(nested.fit(history))).predict(1).values()[0] == 8);
    check_refused("100 deep", lc::transform(nested, {}).fit(history));

    // A part of the user's is read as the type that it has, so what it holds needs no name.
    using Holder = HighestWith<std::optional<lc::Fitted<Nameless>>>;
    const std::string bytes = to_bytes(with(std::optional{FitsNameless::fit(history)}));
    CHECK(to_bytes(from_bytes(bytes, {lc::SavedTypes{}.add<Holder>()})) == bytes);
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
