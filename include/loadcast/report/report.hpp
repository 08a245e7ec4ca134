#pragma once

/// @file
/// `Report`, a self-contained HTML page of text, tables and charts.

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
    std::string title = "Load";  ///< The title of the page, which is also its main heading.
    std::string unit{};  ///< The unit of the load, such as "MW". It only labels axes and numbers, and converts nothing.
};

/// An HTML page of text, tables and charts. The page is one file, and needs no script and no network.
///
/// The members add text and tables of your own. The functions `add_forecast`, `add_backtests`, `add_summary`,
/// `add_errors`, `add_readings`, `add_decomposition` and `add_ranking` add charts. Everything appears in the order in
/// which it was added, and `html` or `save` gives the result. All text is taken as UTF-8 and is escaped, so a name from
/// an untrusted file cannot add markup. Only one thread may change a report at a time.
class Report {
public:
    /// The cells of one row of a table.
    using Row = std::vector<std::string>;

    /// Makes a page that has only its title.
    explicit Report(ReportOptions options = {}) : options_(std::move(options)) {}

    /// The title and the unit of the page.
    [[nodiscard]] const ReportOptions& options() const& noexcept { return options_; }
    /// The same for a temporary object. It returns a copy, so that nothing dangles.
    [[nodiscard]] ReportOptions options() const&& { return options(); }

    /// Adds a heading that starts a section, such as the section of one series.
    void add_heading(std::string_view text) { add_element("h2", "", text); }
    /// Adds a smaller heading within a section.
    void add_subheading(std::string_view text) { add_element("h3", "", text); }
    /// Adds a paragraph.
    void add_text(std::string_view text) { add_element("p", "", text); }
    /// Adds a highlighted paragraph, for a warning or anything else that the reader should not miss.
    void add_note(std::string_view text) { add_element("p", " class='note'", text); }

    /// Adds a table whose first row is its header. The first column is aligned to the left, for names, and the others
    /// to the right, for numbers.
    void add_table(const std::vector<Row>& rows) { add_rows("", rows, true); }
    /// Adds a list of facts as a table without a header. Each row is a label and its text, such as `{"Model", "auto"}`.
    void add_facts(const std::vector<Row>& rows) { add_rows("facts", rows, false); }

    /// Adds a table of named numbers with a horizontal bar for each. The length of a bar shows the absolute value, and
    /// a negative number has another colour. `names_title` and `numbers_title` are the headers of the two columns.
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
                          svg_percentage(std::isfinite(share) ? share : 0), "'/></svg></td></tr>");
        }
        body_ += "</table></div>\n";
    }

    /// Adds the content of another report, without its title. Threads can thus draw a report each, to be joined later.
    void append(const Report& other) { body_ += other.body_; }

    /// The size of the content in bytes. The whole page is a few kilobytes larger, for its title and its style sheet.
    [[nodiscard]] std::size_t size() const noexcept { return body_.size(); }

    /// The whole page as an HTML document in UTF-8.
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

    /// Writes the page to a file. An existing file is replaced atomically, so nobody reads half a page.
    ///
    /// @throws Error with `ErrorCode::io` if the file cannot be written.
    void save(const std::filesystem::path& path) const { detail::replace_file(path, html()); }

private:
    /// Adds a chart, unless it has no point to draw. This is for the library's own `add_` functions.
    friend void draw(Report& report, const detail::Chart& chart) {
        if (const detail::Plot plot{chart}; !plot.empty()) report.body_ += plot.markup();
    }

    void add_element(std::string_view tag, std::string_view attributes, std::string_view text) {
        body_ += detail::text("<", tag, attributes, ">", detail::escaped(text), "</", tag, ">\n");
    }

    void add_rows(std::string_view style, const std::vector<Row>& rows, bool is_header) {
        body_ += detail::text("<div class='table'><table class='", style, "'>");
        for (const Row& row : rows) {
            const std::string_view tag = std::exchange(is_header, false) ? "th" : "td";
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

/// The title of an axis or a column, such as "Load (MW)".
inline std::string title_with_unit(const Report& report, std::string_view quantity) {
    return report.options().unit.empty() ? text(quantity) : text(quantity, " (", report.options().unit, ")");
}

/// A load with the unit of the report, such as "31,204 MW".
inline std::string load_with_unit(const Report& report, double load) {
    return text(readable(load), report.options().unit.empty() ? "" : " ", report.options().unit);
}

}  // namespace detail
}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
