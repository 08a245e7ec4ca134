#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <filesystem>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/io/detail/model_file/replace_file.hpp>
#include <loadcast/report/detail/style.hpp>
#include <loadcast/report/detail/svg.hpp>

namespace loadcast {

/// The settings of `Report`.
struct ReportOptions {
    std::string title = "Load";
    std::string unit{};  ///< Of the load, such as "MW".
};

/// One HTML page that needs no other file, script or network. `add_forecast`, `add_backtests`, `add_summary`,
/// `add_errors`, `add_readings`, `add_decomposition` and `add_ranking` draw on it. All text is shown as it is given.
class Report {
public:
    using Row = std::vector<std::string>;

    explicit Report(ReportOptions options = {}) : options_(std::move(options)) {}

    [[nodiscard]] const ReportOptions& options() const& noexcept { return options_; }
    [[nodiscard]] ReportOptions options() const&& { return options(); }

    /// Starts a part, such as that of one series.
    void add_heading(std::string_view text) { add_element("h2", "", text); }
    void add_subheading(std::string_view text) { add_element("h3", "", text); }
    void add_text(std::string_view text) { add_element("p", "", text); }
    /// Text that deserves a look.
    void add_note(std::string_view text) { add_element("p", " class='note'", text); }

    /// The first row has the titles, and the first column the names.
    void add_table(const std::vector<Row>& rows) { add_rows("", rows, true); }
    /// Rows of a name and a text.
    void add_facts(const std::vector<Row>& rows) { add_rows("facts", rows, false); }

    /// A table of named numbers, each with a bar as long as its size, in another colour if it is negative.
    void add_bars(std::string_view names_title, std::string_view numbers_title,
                  const std::vector<std::pair<std::string, double>>& bars) {
        using namespace detail;
        double longest = 0;
        for (const auto& bar : bars) longest = std::fmax(longest, std::abs(bar.second));
        body_ += text("<div class='table'><table class='bars'><tr><th>", escaped(names_title), "</th><th>",
                      escaped(numbers_title), "</th><th></th></tr>");
        for (const auto& [name, number] : bars) {
            const double share = std::abs(number) / longest;
            body_ += text("<tr><td>", escaped(name), "</td><td>", readable(number), "</td><td><svg><rect",
                          number < 0 ? " class='negative'" : "", " height='100%' width='",
                          percent(std::isfinite(share) ? share : 0), "'/></svg></td></tr>");
        }
        body_ += "</table></div>\n";
    }

    /// Adds all that is on another page, such as one that another thread has drawn.
    void append(const Report& other) { body_ += other.body_; }

    /// The bytes of what has been added.
    [[nodiscard]] std::size_t size() const noexcept { return body_.size(); }

    /// The whole page.
    [[nodiscard]] std::string html() const {
        const std::string title = detail::escaped(options_.title);
        return detail::text(
            "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>"
            "<meta name='viewport' content='width=device-width,initial-scale=1'>"
            "<meta http-equiv='Content-Security-Policy' content=\"default-src 'none';style-src "
            "'unsafe-inline'\"><title>",
            title, "</title><style>", detail::report_style, "</style></head><body><h1>", title, "</h1><main>\n", body_,
            "</main></body></html>\n");
    }

    /// Replaces the file whole, or not at all.
    void save(const std::filesystem::path& path) const { detail::replace_file(path, html()); }

private:
    /// A chart with no number in it is left out.
    friend void draw(Report& report, const detail::Chart& chart) {
        if (const detail::Plot plot{chart}; !plot.empty()) report.body_ += plot.markup();
    }

    void add_element(std::string_view tag, std::string_view attributes, std::string_view text) {
        body_ += detail::text("<", tag, attributes, ">", detail::escaped(text), "</", tag, ">\n");
    }

    void add_rows(std::string_view style, const std::vector<Row>& rows, bool titled) {
        body_ += detail::text("<div class='table'><table class='", style, "'>");
        for (const Row& row : rows) {
            const std::string_view tag = std::exchange(titled, false) ? "th" : "td";
            body_ += "<tr>";
            for (const std::string& cell : row) add_element(tag, "", cell);
            body_ += "</tr>";
        }
        body_ += "</table></div>\n";
    }

    ReportOptions options_;
    std::string body_;
};

namespace detail {

/// "Load (MW)"
inline std::string in_unit(const Report& report, std::string_view quantity) {
    return report.options().unit.empty() ? text(quantity) : text(quantity, " (", report.options().unit, ")");
}

/// "31,204 MW"
inline std::string amount(const Report& report, double load) {
    return text(readable(load), report.options().unit.empty() ? "" : " ", report.options().unit);
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
