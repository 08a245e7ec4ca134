#pragma once

/// @file
/// Green Button XML (NAESB's Energy Services Provider Interface), in which North American utilities give meter data.
///
/// The file is an Atom feed, whose entries refer to each other by links:
///
///     UsagePoint -> MeterReading -> IntervalBlock, with an IntervalReading for each interval
///                                -> ReadingType, with the unit, its power of ten and the direction of flow
///     LocalTimeParameters, with the UTC offset and the rules of daylight saving time

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include <loadcast/io/detail/layout/tidy_rows.hpp>
#include <loadcast/time/zone_names.hpp>

#include "xml.hpp"

namespace cli {

/// Reads the electricity of a feed. Each usage point and direction of flow is a series, in Wh.
class GreenButton {
public:
    explicit GreenButton(std::string text) : text_(std::move(text) + '\n') {
        for (std::size_t at = text_.find('\n'); at != std::string::npos; at = text_.find('\n', at + 1))
            line_ends_.push_back(at);
        parse_xml(text_, document_);
        const pugi::xml_node root = document_.document_element();
        for_children(root, "entry", [&](pugi::xml_node entry) { add_contents(child(entry, "content"), entry); });
        add_contents(root, {});  // Some files have the elements without a feed around them.
        if (blocks_.empty())
            refuse(
                "this XML has no IntervalBlock, so it is not Green Button's interval data; if it is a workbook, save "
                "it as .xlsx, and otherwise download the data as CSV");
    }

    /// `notes` receives what was left out.
    lc::Source source(std::string name, std::vector<std::string>& notes) const {
        // By whether it is power, the usage point, the direction, and whether it has whole days.
        std::map<std::tuple<bool, std::size_t, long long, bool>, std::vector<Reading>> streams;
        for (const Entry& block : blocks_) {
            const Entry* const reading = parent_of(block, meter_readings_);
            const Entry* const point = parent_of(reading != nullptr ? *reading : block, points_);
            const pugi::xml_node type = type_of(block, reading);
            const long long unit = number(type, "uom").value_or(watt_hours);
            const bool is_electricity =
                number(type, "commodity").value_or(0) <= last_electric_commodity &&
                (point == nullptr || number(child(point->content, "ServiceCategory"), "kind").value_or(0) == 0);
            if (!is_electricity || (unit != watt_hours && unit != watts)) {
                lc::detail::add_once(
                    notes,
                    std::string{"readings of gas, water or another quantity than electric energy were left out"});
                continue;
            }
            const long long power_of_ten = number(type, "powerOfTenMultiplier").value_or(0);
            for_children(block.content, "IntervalReading", [&](pugi::xml_node node) {
                const Reading one = read(node, power_of_ten);
                streams[{unit == watts, point != nullptr ? point->order : 0, number(type, "flowDirection").value_or(1),
                         one.is_daily}]
                    .push_back(one);
            });
        }
        if (streams.empty()) refuse("the file has no readings of electricity; download those of the electric meter");
        const bool is_power = std::get<0>(streams.begin()->first);
        if (std::erase_if(streams, [&](const auto& stream) { return std::get<0>(stream.first) != is_power; }) > 0)
            notes.emplace_back("readings of demand in W were left out, because the file has the energy too");

        auto rows = std::make_unique<lc::detail::TidyRows>(
            std::vector<lc::detail::TidyRows::Heading>{{"usage", is_power ? "W" : "Wh"}}, streams.size() > 1);
        const bool has_several_points = std::get<1>(streams.begin()->first) != std::get<1>(streams.rbegin()->first);
        for (const auto& [key, readings] : streams) {
            const auto [power, point, direction, is_daily] = key;
            const std::string series = (has_several_points ? name_of_point(point) + " / " : "") +
                                       direction_name(direction) + (is_daily ? " by day" : "");
            for (const Reading& one : readings)
                rows->add(series, {lc::LocalTime{one.start}, std::chrono::seconds{0}}, {&one.value, 1}, one.line);
        }
        if (clock_.empty())
            notes.emplace_back(
                "the file does not state its time zone, so its times are in UTC unless you give one (--zone)");
        return {.name = std::move(name), .rows = std::move(rows), .zone = zone()};
    }

private:
    // These are codes of the standard.
    static constexpr long long watt_hours = 72;
    static constexpr long long watts = 38;
    static constexpr long long last_electric_commodity = 2;

    struct Entry {
        pugi::xml_node content;
        pugi::xml_node entry;
        std::size_t order;  ///< Its place in the file, from 1.
    };

    /// Entries of one kind, in the order of the file and by their addresses.
    struct Entries {
        std::vector<Entry> all;
        std::map<std::string_view, std::size_t> by_address;

        [[nodiscard]] const Entry* at(std::string_view address) const {
            const auto found = by_address.find(address);
            return found == by_address.end() || address.empty() ? nullptr : &all[found->second];
        }
    };

    struct Reading {
        std::chrono::seconds start;
        double value;
        bool is_daily;
        std::size_t line;
    };

    static std::optional<long long> number(pugi::xml_node node, std::string_view name) {
        std::string_view text = child(node, name).child_value();
        const auto is_space = [](char c) { return c <= ' '; };
        lc::detail::take_while(text, is_space);
        return lc::detail::parse_number<long long>(lc::detail::take_while(text, std::not_fn(is_space)));
    }

    static std::string_view link(pugi::xml_node entry, std::string_view relation) {
        return attribute(entry.find_child([&](pugi::xml_node one) { return attribute(one, "rel") == relation; }),
                         "href");
    }

    static std::string direction_name(long long code) {
        return code == 1    ? "delivered"
               : code == 19 ? "received"
               : code == 4  ? "net"
                            : lc::detail::text("direction ", code);
    }

    void add_contents(pugi::xml_node content, pugi::xml_node entry) {
        const std::string_view address = link(entry, "self");
        const auto add_to = [&](Entries& entries) {
            return [&](pugi::xml_node node) {
                entries.by_address[address] = entries.all.size();
                entries.all.push_back({node, entry, ++count_});
            };
        };
        for_children(content, "UsagePoint", add_to(points_));
        for_children(content, "MeterReading", add_to(meter_readings_));
        for_children(content, "ReadingType", add_to(types_));
        for_children(content, "IntervalBlock", [&](pugi::xml_node node) {
            blocks_.push_back({node, entry, ++count_});
        });
        if (clock_.empty()) clock_ = child(content, "LocalTimeParameters");
    }

    /// The nearest of some entries before `order`, or after it. If there is none on that side, it is that on the other.
    static const Entry* nearest(const std::vector<Entry>& entries, std::size_t order, bool is_before) {
        if (entries.empty()) return nullptr;
        const auto later = std::ranges::upper_bound(entries, order, {}, &Entry::order);
        return later == entries.end() || (is_before && later != entries.begin()) ? &*(later - 1) : &*later;
    }

    /// The entry whose address is the start of another's. Without links, that is the one before it.
    static const Entry* parent_of(const Entry& entry, const Entries& parents) {
        for (const std::string_view relation : {"self", "up"}) {
            constexpr std::size_t max_address = 2000;
            for (std::string_view address = link(entry.entry, relation).substr(0, max_address);
                 address.rfind('/') != std::string_view::npos;) {
                address = address.substr(0, address.rfind('/'));
                if (const Entry* const parent = parents.at(address)) return parent;
            }
        }
        return nearest(parents.all, entry.order, true);
    }

    /// Without links, the types stand all before their blocks or all after them.
    [[nodiscard]] pugi::xml_node type_of(const Entry& block, const Entry* reading) const {
        const Entry* type = nullptr;
        if (reading != nullptr) {
            for_children(reading->entry, "link", [&](pugi::xml_node one) {
                type = type != nullptr ? type : types_.at(attribute(one, "href"));
            });
        }
        if (type == nullptr && !types_.all.empty())
            type = nearest(types_.all, block.order, types_.all[0].order < blocks_[0].order);
        return type != nullptr ? type->content : pugi::xml_node{};
    }

    [[nodiscard]] Reading read(pugi::xml_node node, long long power_of_ten) const {
        const std::size_t line =
            lc::detail::to_size(std::ranges::lower_bound(line_ends_, lc::detail::to_size(node.offset_debug())) -
                                line_ends_.begin()) +
            1;
        const pugi::xml_node period = child(node, "timePeriod");
        const auto start = number(period, "start");
        constexpr long long latest_start = 10'000'000'000;  // In 2286.
        if (!start || *start < 0 || *start > latest_start)
            refuse("line ", line, ": the IntervalReading has no start in seconds since 1970; download the file again");
        const std::string_view written = lc::detail::trim(child(node, "value").child_value());
        const auto whole = number(node, "value");
        const auto value = whole             ? static_cast<double>(*whole)
                           : written.empty() ? lc::missing<>
                                             : lc::detail::parse_number<double>(written);
        constexpr long long max_power = 18;
        if (!value || power_of_ten < -max_power || power_of_ten > max_power)
            refuse("line ", line, ": the value ", lc::detail::in_quotes(written), " times 10 to the power of ",
                   power_of_ten, " is not a reading; download the file again");
        const double scale = std::pow(10.0, std::abs(static_cast<double>(power_of_ten)));
        constexpr long long shortest_day = 23LL * 3600;
        return {std::chrono::seconds{*start}, power_of_ten < 0 ? *value / scale : *value * scale,
                number(period, "duration").value_or(0) >= shortest_day, line};
    }

    [[nodiscard]] std::string name_of_point(std::size_t order) const {
        const auto point = std::ranges::lower_bound(points_.all, order, {}, &Entry::order);
        return lc::detail::text(lc::detail::trim(child(point->entry, "title").child_value()), " (",
                                point - points_.all.begin() + 1, ")");
    }

    /// A rule of daylight saving time as POSIX writes it, or nothing if it is switched off or has no such form. From
    /// the lowest bit, it holds the second (12 bits), the hour (5), the weekday (3), the day (5), an operator (3) and
    /// the month (4).
    static std::optional<std::string> posix_date(pugi::xml_node rule) {
        const unsigned long bits = std::strtoul(rule.child_value(), nullptr, 16);
        const auto field = [&](unsigned first, unsigned count) { return bits >> first & ((1UL << count) - 1); };
        const unsigned long kind =
            field(25, 3);  // 1 is a weekday on or after the day, 2 to 6 the first to fifth, and 7 the last.
        if (kind == 0 || field(28, 4) > 12 || (kind == 1 && field(20, 5) % 7 != 1)) return {};
        const unsigned long week = kind == 1 ? field(20, 5) / 7 + 1 : std::min(kind - 1, 5UL);
        return lc::detail::text(",M", field(28, 4), ".", week, ".", field(17, 3) % 7, "/", field(12, 5), ":",
                                lc::detail::padded_number(static_cast<int>(field(0, 12) / 60)));
    }

    [[nodiscard]] lc::Zone zone() const {
        const auto offset = number(clock_, "tzOffset");
        if (!offset) return {};
        const long long summer = number(clock_, "dstOffset").value_or(0);
        constexpr long long max_offset = 15LL * 3600;
        if (*offset < -max_offset || *offset > max_offset || summer < 0 || summer > max_offset)
            refuse("LocalTimeParameters has the offsets ", *offset, " and ", summer,
                   " seconds, which no time zone has; download the file again");
        const auto west = [](long long east) {
            return lc::detail::text(east > 0 ? "-" : "", std::abs(east) / 3600, ":",
                                    lc::detail::padded_number(std::abs(east) / 60 % 60));
        };
        const auto start = posix_date(child(clock_, "dstStartRule"));
        const auto end = posix_date(child(clock_, "dstEndRule"));
        const std::string rule =
            "STD" + west(*offset) + (start && end && summer != 0 ? "DST" + west(*offset + summer) + *start + *end : "");
        if (!lc::detail::PosixRule::parse(rule))
            refuse("LocalTimeParameters has rules of daylight saving time that name no date; download the file again");
        return lc::zone_named(rule);
    }

    std::string text_;
    std::vector<std::size_t> line_ends_;
    pugi::xml_document document_;
    Entries points_;
    Entries meter_readings_;
    Entries types_;
    std::vector<Entry> blocks_;
    pugi::xml_node clock_;
    std::size_t count_ = 0;
};

}  // namespace cli
