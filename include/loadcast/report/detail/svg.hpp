#pragma once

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

// A chart as markup. Its text stands at percentages of the width and is never scaled, while the traces stretch. So it
// reads the same on a phone as on paper. A trace takes bounded room, however many numbers it has.
namespace loadcast::detail {

/// The numbers that one axis spans.
class Span {
public:
    void widen(const std::vector<double>& values) noexcept {
        for (const double value : values) {
            if (!(std::abs(value) < 1e300)) continue;
            low_ = std::min(low_, value);
            high_ = std::max(high_, value);
        }
    }

    /// Adds a share of the span at each end, but does not cross 0 for it. A single value gets `least` each way.
    void pad(double share, double least) noexcept {
        const bool flat = high_ - low_ <= 1e-9 * std::max(std::abs(high_), 1e-200);
        const double room = flat ? least : share * (high_ - low_);
        low_ = low_ >= 0 && !flat ? std::max(0.0, low_ - room) : low_ - room;
        high_ += room;
    }

    [[nodiscard]] bool empty() const noexcept { return low_ > high_; }
    [[nodiscard]] double low() const noexcept { return low_; }
    [[nodiscard]] double high() const noexcept { return high_; }
    [[nodiscard]] double share(double value) const noexcept {
        return std::clamp((value - low_) / (high_ - low_), 0.0, 1.0);
    }

private:
    double low_ = HUGE_VAL;
    double high_ = -HUGE_VAL;
};

class Plot {
public:
    explicit Plot(const Chart& chart) : chart_(chart) {
        for (const Trace& trace : chart.traces) {
            const bool dots = trace.kind == Trace::Kind::dots;
            x_.widen(dots ? paired(trace.x, trace.y) : trace.x);
            y_.widen(dots ? paired(trace.y, trace.x) : trace.y);
            y_.widen(trace.top);
        }
        if (empty()) return;
        if (chart.from_zero) y_.widen({0});
        const bool timed = chart.across == Chart::Across::times;
        x_.pad(timed ? 0 : 0.03, timed ? 3600 : std::max(1.0, std::abs(x_.high()) / 20));
        if (chart.from_zero && y_.low() == y_.high()) y_.widen({1});
        y_.pad(0.05, std::abs(y_.high()) > 1e-200 ? std::abs(y_.high()) / 20 : 1);
    }

    [[nodiscard]] bool empty() const noexcept { return x_.empty() || y_.empty(); }

    [[nodiscard]] std::string markup() const {
        const std::vector<Tick> levels = number_ticks(y_.low(), y_.high());
        std::string axes;
        std::size_t widest = 0;
        for (const Tick& tick : levels) {
            const std::string y = percent(1 - y_.share(tick.at));
            axes += text("<line x2='100%' y1='", y, "' y2='", y, "'/><text class='y' x='-6' y='", y, "' dy='4'>",
                         tick.label, "</text>");
            widest = std::max(widest, tick.label.size() - (tick.at < 0 ? 2 : 0));  // The minus sign has three bytes.
        }
        bool two_lines = false;
        const std::vector<Tick> ticks = x_ticks();
        const bool crowded =
            chart_.x_ticks.empty() && ticks.size() > 4 && x_.share(ticks[1].at) - x_.share(ticks[0].at) < 0.2;
        bool odd = true;
        for (const Tick& tick : ticks) {
            odd = !odd;
            const std::string_view label = crowded && odd ? "<text class='spare' x='" : "<text x='";
            const std::string x = percent(x_.share(tick.at));
            axes += text("<line y2='100%' x1='", x, "' x2='", x, "'/>", label, x, "' y='100%' dy='16'>",
                         escaped(tick.label), "</text>");
            if (!tick.below.empty()) axes += text(label, x, "' y='100%' dy='30'>", tick.below, "</text>");
            two_lines = two_lines || !tick.below.empty();
        }
        std::string legend;
        std::string paths;
        bool banded = false;
        for (const Trace& trace : chart_.traces) {
            const std::string path = path_of(trace);
            if (path.empty()) continue;
            const std::string style = text(kind_of(trace), " pen", trace.pen == 0 ? 0 : 1 + (trace.pen - 1) % pens);
            const bool inner = trace.kind == Trace::Kind::band && std::exchange(banded, true);  // It lies on another.
            if (!trace.name.empty()) legend += text("<span>", swatch(style, inner), escaped(trace.name), "</span>");
            paths.insert(chart_.first_on_top ? 0 : paths.size(), text("<path class='", style, "' d='", path, "'/>"));
        }
        // Charts over time share one margin, so that their dates line up.
        const std::size_t margin = 8 + 7 * std::max<std::size_t>(widest, chart_.wide ? 6 : 0);
        return text("<figure", chart_.wide ? " class='wide'" : "", "><figcaption>", escaped(chart_.title),
                    "</figcaption><div class='key'><b>", escaped(chart_.y_title), "</b>", legend,
                    "</div><div style='padding:6px 16px ", two_lines ? 34 : 20, "px ", margin,
                    "px'><svg class='plot' role='img' aria-label='", escaped(chart_.title), "'>", axes,
                    "<svg viewBox='0 0 ", width, " ", height, "' preserveAspectRatio='none'>", paths,
                    "</svg></svg></div><div class='across'>", escaped(chart_.x_title), "</div></figure>\n");
    }

private:
    static constexpr std::size_t pens = 6;
    static constexpr long width = 4000;
    static constexpr long height = 999;
    static constexpr std::size_t most_columns = 800;
    static constexpr std::size_t most_dots = 3000;

    /// Those of `values` whose partner is there too.
    static std::vector<double> paired(const std::vector<double>& values, const std::vector<double>& partners) {
        std::vector<double> kept;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (!std::isnan(values[i] + partners[i])) kept.push_back(values[i]);
        }
        return kept;
    }

    /// A line's is drawn as the line is, so that it has the same dashes in print.
    static std::string swatch(const std::string& style, bool inner) {
        if (style.starts_with("line")) return text("<svg><path class='", style, "' d='M1 5h24'/></svg>");
        return text("<i class='", style, inner ? " inner" : "", "'></i>");
    }

    static std::string_view kind_of(const Trace& trace) noexcept {
        if (trace.kind == Trace::Kind::line && trace.x.size() == 1) return "marks";
        if (trace.kind == Trace::Kind::line && trace.x.size() > most_columns) return "line dense";
        return std::array{"line", "band", "dots", "marks", "stems"}[static_cast<std::size_t>(trace.kind)];
    }

    [[nodiscard]] std::vector<Tick> x_ticks() const {
        if (!chart_.x_ticks.empty()) return chart_.x_ticks;
        if (chart_.across == Chart::Across::times) return time_ticks(x_.low(), x_.high());
        // Long numbers need more room.
        const double span = x_.high() - x_.low();
        const double least = readable(x_.high()).size() > 6 ? span / 3 : 0;
        return number_ticks(x_.low(), x_.high(), std::max(least, chart_.across == Chart::Across::counts ? 1.0 : 0));
    }

    [[nodiscard]] std::string point(std::string_view command, double x, double y) const {
        return text(command, std::lround(x_.share(x) * width), " ", std::lround((1 - y_.share(y)) * height));
    }

    [[nodiscard]] std::string path_of(const Trace& trace) const {
        if (trace.kind == Trace::Kind::line) return line_of(trace);
        if (trace.kind == Trace::Kind::band) return band_of(trace);
        // A stride would keep some times of day and lose others.
        Random random{1};
        const auto count = static_cast<double>(paired(trace.x, trace.y).size());
        std::string path;
        for (std::size_t i = 0; i < trace.x.size(); ++i) {
            if (std::isnan(trace.x[i] + trace.y[i]) || random.uniform() * count > most_dots) continue;
            path += point("M", trace.x[i], trace.y[i]) +
                    (trace.kind == Trace::Kind::stems ? point("L", trace.x[i], 0) : "h0");
        }
        return path;
    }

    /// Calls `visit(low, high)` for each column of the picture, with the places of the least of `lows` and the greatest
    /// of `highs` in it. Those are missing if the whole column is.
    template <class Visit>
    static void for_each_column(const std::vector<double>& lows, const std::vector<double>& highs, Visit visit) {
        const std::size_t each = 1 + lows.size() / most_columns;
        for (std::size_t first = 0; first < lows.size(); first += each) {
            std::size_t low = first;
            std::size_t high = first;
            for (std::size_t i = first; i < std::min(first + each, lows.size()); ++i) {
                if (std::isnan(lows[low]) || lows[i] < lows[low]) low = i;
                if (std::isnan(highs[high]) || highs[i] > highs[high]) high = i;
            }
            visit(low, high);
        }
    }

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

    [[nodiscard]] std::string band_of(const Trace& trace) const {
        std::string lower;
        std::vector<std::string> upper;
        for_each_column(trace.y, trace.top, [&](std::size_t low, std::size_t high) {
            if (std::isnan(trace.y[low] + trace.top[high])) return;
            lower += point(lower.empty() ? "M" : "L", trace.x[low], trace.y[low]);
            upper.push_back(point("L", trace.x[high], trace.top[high]));
        });
        // A band of one step gets some width.
        if (upper.size() == 1) return text(lower, "m-16 0h32V", upper[0].substr(upper[0].find(' ') + 1), "h-32z");
        std::ranges::reverse(upper);
        return lower + join(upper, "");
    }

    const Chart& chart_;
    Span x_;
    Span y_;
};

}  // namespace loadcast::detail
