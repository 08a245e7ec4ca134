#pragma once

/// @file
/// Turns a `Chart` into HTML with inline SVG.
///
/// Labels stand at percentages of the width and are never scaled, and only the traces stretch. A chart is therefore as
/// legible on a phone as on paper. The markup of a trace has a bounded size, however many values the trace has: a line
/// keeps the minimum and the maximum of each narrow column, so that no spike is lost, and a scatter plot keeps a random
/// sample of its points.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/numeric/detail/random.hpp>
#include <loadcast/report/detail/chart.hpp>

namespace loadcast::detail {

/// The range of values that one axis of a chart covers. It starts empty.
class ChartRange {
public:
    /// Extends the range over the values. It skips NaN, and values so large that the range's width could overflow.
    void widen(const std::vector<double>& values) noexcept {
        for (const double value : values) {
            if (!(std::abs(value) < 1e300)) continue;
            low_ = std::min(low_, value);
            high_ = std::max(high_, value);
        }
    }

    /// Adds a margin of `share` of the width at each end, but does not take a range that starts at or above 0 below it.
    /// A range without width, to within rounding, gets `flat_margin` at each end instead.
    void pad(double share, double flat_margin) noexcept {
        const bool flat = high_ - low_ <= 1e-9 * std::max(std::abs(high_), 1e-200);
        const double room = flat ? flat_margin : share * (high_ - low_);
        low_ = low_ >= 0 && !flat ? std::max(0.0, low_ - room) : low_ - room;
        high_ += room;
    }

    [[nodiscard]] bool empty() const noexcept { return low_ > high_; }
    [[nodiscard]] double low() const noexcept { return low_; }
    [[nodiscard]] double high() const noexcept { return high_; }
    /// The position of a value, from 0 at the low end to 1 at the high end.
    [[nodiscard]] double share(double value) const noexcept {
        return std::clamp((value - low_) / (high_ - low_), 0.0, 1.0);
    }

private:
    double low_ = HUGE_VAL;
    double high_ = -HUGE_VAL;
};

/// Scales a chart and writes its markup. The chart must outlive the plot.
class Plot {
public:
    explicit Plot(const Chart& chart) : chart_(chart) {
        for (const Trace& trace : chart.traces) {
            const bool dots = trace.kind == Trace::Kind::dots;
            x_.widen(dots ? paired(trace.x, trace.y) : trace.x);
            y_.widen(dots ? paired(trace.y, trace.x) : trace.y);
            y_.widen(trace.y_upper);
        }
        if (empty()) return;
        if (chart.from_zero) y_.widen({0});
        const bool timed = chart.x_axis == Chart::XAxis::times;
        // An axis with a single value gets an hour each way if it shows times, and otherwise about a twentieth of the
        // value.
        x_.pad(timed ? 0 : x_margin, timed ? 3600 : std::max(1.0, std::abs(x_.high()) / 20));
        if (chart.from_zero && y_.low() == y_.high()) y_.widen({1});
        y_.pad(y_margin, std::abs(y_.high()) > 1e-200 ? std::abs(y_.high()) / 20 : 1);
    }

    /// Whether the chart has no point to draw.
    [[nodiscard]] bool empty() const noexcept { return x_.empty() || y_.empty(); }

    /// The chart as a `figure` element. The plot must not be empty.
    [[nodiscard]] std::string markup() const {
        const std::vector<Tick> y_ticks = number_ticks(y_.low(), y_.high());
        const std::vector<Tick> ticks = x_ticks();
        bool two_lines = false;
        for (const Tick& tick : ticks) two_lines = two_lines || !tick.below.empty();

        std::string legend;
        std::string paths;
        bool has_band = false;
        for (const Trace& trace : chart_.traces) {
            const std::string path = path_of(trace);
            if (path.empty()) continue;
            const std::size_t colour = trace.colour == 0 ? 0 : 1 + (trace.colour - 1) % colours;
            const std::string style = text(kind_of(trace), " colour", colour);
            // A second band lies on the first and so looks darker, which its swatch has to match.
            const bool inner = trace.kind == Trace::Kind::band && std::exchange(has_band, true);
            if (!trace.name.empty()) legend += text("<span>", swatch(style, inner), escaped(trace.name), "</span>");
            paths.insert(chart_.first_on_top ? 0 : paths.size(), text("<path class='", style, "' d='", path, "'/>"));
        }
        return text("<figure", chart_.wide ? " class='wide'" : "", "><figcaption>", escaped(chart_.title),
                    "</figcaption><div class='key'><b>", escaped(chart_.y_title), "</b>", legend,
                    "</div><div style='padding:6px 16px ", two_lines ? 34 : 20, "px ", left_margin(y_ticks),
                    "px'><svg class='plot' role='img' aria-label='", escaped(chart_.title), "'>", y_grid(y_ticks),
                    x_grid(ticks), "<svg viewBox='0 0 ", width, " ", height, "' preserveAspectRatio='none'>", paths,
                    "</svg></svg></div><div class='x-title'>", escaped(chart_.x_title), "</div></figure>\n");
    }

private:
    static constexpr std::size_t colours = 6;  ///< The colours of the style sheet, apart from colour 0.

    // The values below are judgements that trade the size of a page against visible detail. None was measured.

    /// The grid to which coordinates are rounded. It is finer than a screen's pixels, and y takes at most three digits.
    static constexpr long width = 4000;
    static constexpr long height = 999;
    static constexpr std::size_t max_line_columns = 800;  ///< About one for each pixel of a wide chart.
    static constexpr std::size_t max_dots = 3000;         ///< The expected size of the sample in a scatter plot.
    static constexpr double x_margin = 0.03;              ///< The room around the data, as a share of their range.
    static constexpr double y_margin = 0.05;
    /// If ticks are closer than this share of the width, a narrow screen hides every second label.
    static constexpr double min_label_spacing = 0.2;

    /// The horizontal grid lines, with their labels.
    [[nodiscard]] std::string y_grid(const std::vector<Tick>& ticks) const {
        std::string grid;
        for (const Tick& tick : ticks) {
            const std::string y = svg_percentage(1 - y_.share(tick.at));
            grid += text("<line x2='100%' y1='", y, "' y2='", y, "'/><text class='y' x='-6' y='", y, "' dy='4'>",
                         tick.label, "</text>");
        }
        return grid;
    }

    /// The vertical grid lines, with their labels.
    [[nodiscard]] std::string x_grid(const std::vector<Tick>& ticks) const {
        const bool crowded = chart_.x_ticks.empty() && ticks.size() > 4 &&
                             x_.share(ticks[1].at) - x_.share(ticks[0].at) < min_label_spacing;
        std::string grid;
        for (std::size_t i = 0; i < ticks.size(); ++i) {
            const Tick& tick = ticks[i];
            const std::string_view label = crowded && i % 2 == 1 ? "<text class='optional' x='" : "<text x='";
            const std::string x = svg_percentage(x_.share(tick.at));
            grid += text("<line y2='100%' x1='", x, "' x2='", x, "'/>", label, x, "' y='100%' dy='16'>",
                         escaped(tick.label), "</text>");
            if (!tick.below.empty()) grid += text(label, x, "' y='100%' dy='30'>", tick.below, "</text>");
        }
        return grid;
    }

    /// The pixels that the labels of the y axis need, at about seven for each character.
    [[nodiscard]] std::size_t left_margin(const std::vector<Tick>& ticks) const {
        // Wide charts leave room for at least six characters, so that the dates of one line up with those of the next.
        std::size_t characters = chart_.wide ? 6 : 0;
        for (const Tick& tick : ticks)
            characters = std::max(characters, tick.label.size() - (tick.at < 0 ? 2 : 0));  // A minus has three bytes.
        return 8 + 7 * characters;
    }

    /// The values at the indices where neither `values` nor `partners` is missing.
    static std::vector<double> paired(const std::vector<double>& values, const std::vector<double>& partners) {
        std::vector<double> kept;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isnan(values[i] + partners[i])) kept.push_back(values[i]);
        }
        return kept;
    }

    /// A trace's sample in the legend. That of a line is drawn as a line, so that it has the same dashes in print.
    static std::string swatch(const std::string& style, bool inner) {
        if (style.starts_with("line")) return text("<svg><path class='", style, "' d='M1 5h24'/></svg>");
        return text("<i class='", style, inner ? " inner" : "", "'></i>");
    }

    /// The CSS class of a trace. A line of one point would be invisible, so it is drawn as a mark.
    static std::string_view kind_of(const Trace& trace) noexcept {
        if (trace.kind == Trace::Kind::line && trace.x.size() == 1) return "marks";
        if (trace.kind == Trace::Kind::line && trace.x.size() > max_line_columns) return "line dense";
        return std::array{"line", "band", "dots", "marks", "stems"}[static_cast<std::size_t>(trace.kind)];
    }

    [[nodiscard]] std::vector<Tick> x_ticks() const {
        if (!chart_.x_ticks.empty()) return chart_.x_ticks;
        if (chart_.x_axis == Chart::XAxis::times) return time_ticks(x_.low(), x_.high());
        // Long numbers need more room.
        const double span = x_.high() - x_.low();
        const double label_step = readable(x_.high()).size() > 6 ? span / 3 : 0;
        const double whole_step = chart_.x_axis == Chart::XAxis::counts ? 1.0 : 0;
        return number_ticks(x_.low(), x_.high(), std::max(label_step, whole_step));
    }

    /// An SVG path command, such as "M" or "L", followed by a point on the grid.
    [[nodiscard]] std::string point(std::string_view command, double x, double y) const {
        return text(command, std::lround(x_.share(x) * width), " ", std::lround((1 - y_.share(y)) * height));
    }

    /// The `d` attribute of a trace's path. A dot is a line of length 0 ("h0") with round ends.
    [[nodiscard]] std::string path_of(const Trace& trace) const {
        if (trace.kind == Trace::Kind::line) return line_of(trace);
        if (trace.kind == Trace::Kind::band) return band_of(trace);
        // The sample is random, because every nth point would keep some times of day and lose others.
        Random random{1};
        const auto count = static_cast<double>(paired(trace.x, trace.y).size());
        std::string path;
        for (std::size_t i = 0; i < trace.x.size(); ++i) {
            if (std::isnan(trace.x[i] + trace.y[i]) || random.uniform() * count > max_dots) continue;
            path += point("M", trace.x[i], trace.y[i]) +
                    (trace.kind == Trace::Kind::stems ? point("L", trace.x[i], 0) : "h0");
        }
        return path;
    }

    /// Splits the values into up to `max_line_columns` columns, and calls `visit(low, high)` for each with the indices
    /// of the minimum of `lows` and the maximum of `highs`. These point to NaN only if the whole column is missing.
    template <class Visit>
    static void for_each_column(const std::vector<double>& lows, const std::vector<double>& highs, Visit visit) {
        const std::size_t per_column = 1 + lows.size() / max_line_columns;
        for (std::size_t first = 0; first < lows.size(); first += per_column) {
            std::size_t low = first;
            std::size_t high = first;
            for (std::size_t i = first; i < std::min(first + per_column, lows.size()); ++i) {
                if (std::isnan(lows[low]) || lows[i] < lows[low]) low = i;
                if (std::isnan(highs[high]) || highs[i] > highs[high]) high = i;
            }
            visit(low, high);
        }
    }

    /// The path of a line, which starts anew after each column that is missing.
    [[nodiscard]] std::string line_of(const Trace& trace) const {
        std::string path;
        bool drawing = false;
        for_each_column(trace.y, trace.y, [&](std::size_t low, std::size_t high) {
            const bool starts = !std::exchange(drawing, !std::isnan(trace.y[low]));
            if (!drawing) return;
            const auto [first, last] = std::minmax(low, high);
            path += point(starts ? "M" : "L", trace.x[first], trace.y[first]) + (starts ? "h0" : "");
            if (last != first) path += point("L", trace.x[last], trace.y[last]);
        });
        return path;
    }

    /// The outline of a band: forwards along its lower edge, and back along its upper edge.
    [[nodiscard]] std::string band_of(const Trace& trace) const {
        std::string lower;
        std::vector<std::string> upper;
        for_each_column(trace.y, trace.y_upper, [&](std::size_t low, std::size_t high) {
            if (std::isnan(trace.y[low] + trace.y_upper[high])) return;
            lower += point(lower.empty() ? "M" : "L", trace.x[low], trace.y[low]);
            upper.push_back(point("L", trace.x[high], trace.y_upper[high]));
        });
        // A band of one step would have no width, so it is drawn as a narrow rectangle.
        if (upper.size() == 1) return text(lower, "m-16 0h32V", upper[0].substr(upper[0].find(' ') + 1), "h-32z");
        std::ranges::reverse(upper);
        return lower + join(upper, "");
    }

    const Chart& chart_;
    ChartRange x_;
    ChartRange y_;
};

}  // namespace loadcast::detail
