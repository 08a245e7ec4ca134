// Boosted trees inside a forecaster, and in a model file.

#include <sstream>

#include "presets/catalogue.hpp"

namespace test {

TEST_CASE("a tabular model on trees forecasts without an input that training rows lacked too", "[presets]") {
    // The load is 7 in every third hour, and nothing shows that but the lack of a value.
    const auto hour_of = [](const lc::Frame& frame, lc::Slot lead) { return frame.axis().time_of_day(lead) / 1h; };
    const auto sensor = lc::feature(
        "sensor", [=](const lc::Frame& frame, lc::Slot lead) { return hour_of(frame, lead) % 3 != 0 ? 1 : gap; });
    const lc::Series series{repeated({7, 2, 2}, 48), lc::Axis{2025y / 3 / 7, 1h}};
    const lc::BoostedTrees tree{.trees = 1, .rate = 1, .min_leaf_rows = 1};
    const auto model = lc::tabular({sensor}, tree, {.keep_missing = true}).fit(series);
    check_close(model.predict(4).values(), {7, 2, 2, 7});

    lc::LoadOptions options;
    options.types.add(sensor);
    std::stringstream file;
    lc::save_model(model, file);
    check_close(lc::load_model(file, options).predict(4).values(), {7, 2, 2, 7});

    using enum lc::ErrorCode;
    check_error(bad_data, {"sensor", "no value"}, [&] { return lc::tabular({sensor}, tree).fit(series).predict(1); });
    check_error(bad_data, {"keep_missing"},
                [&] { return lc::tabular({sensor}, lc::Ridge{}, {.keep_missing = true}).fit(series); });
    check_error(invalid_argument, {"keep_missing"},
                [&] { return lc::tabular({sensor}, tree, {.keep_missing = true}, lc::AdaptOptions{}).fit(series); });
}

TEST_CASE("damaged trees in a file are refused", "[presets]") {
    using lc::detail::TreeNode;
    const lc::BoostedTrees tree{.trees = 1, .rate = 1, .depth = 1, .min_leaf_rows = 1, .row_share = 1};
    const std::string state =
        lc::detail::Archiver::write(lc::tabular({lc::Lags{}}, tree).fit(lc::Series{repeated({2, 6}, 9)}));
    // The nodes are the mean, the split and its two leaves.
    const auto bytes_of = [](const TreeNode& node) { return lc::detail::Archiver::write(node); };
    const std::string split = bytes_of({4, 0, TreeNode::Kind::threshold});
    const std::size_t first = state.find(split);
    REQUIRE(first != std::string::npos);
    const auto load_with = [&](std::size_t place, const TreeNode& node) {
        std::string changed = state;
        changed.replace(first + place * split.size(), split.size(), bytes_of(node));
        std::istringstream in{lc::detail::framed(changed, 8)};
        return lc::load_model(in);
    };
    check_close(load_with(1, {5}).predict(1).values(), {9});
    const auto refused = [&](std::size_t place, const TreeNode& node) {
        check_error(lc::ErrorCode::bad_data, {"damaged"}, [&] { return load_with(place, node); });
    };
    refused(0, {4, 1, TreeNode::Kind::threshold});    // There is no such input.
    refused(0, {0, 0, TreeNode::Kind::listed_left});  // There is no such list.
    refused(2, {4, 0, TreeNode::Kind::threshold});    // Its children are missing.
    refused(1, {gap});
    refused(1, {std::numeric_limits<double>::infinity()});
}

TEST_CASE("the model boosted takes its number of trees from its name", "[presets]") {
    const auto history = spring().first(three_weeks);
    check_mentions(lc::forecaster_named("boosted(7)").fit(history).summary().model, {"7 boosted trees"});
    check_error(lc::ErrorCode::invalid_argument, {"trees", "0"},
                [&] { return lc::forecaster_named("boosted(0)").fit(history); });
}

}  // namespace test
