#pragma once

/// @file
/// Reads an .xlsx workbook (ECMA-376), which is a ZIP archive of XML parts: the list of its sheets, the texts and the
/// formats that their cells share, and then the rows of a sheet.

#include <filesystem>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include <loadcast/io/detail/source/places.hpp>
#include <loadcast/io/source.hpp>

#include "archive.hpp"
#include "cell_values.hpp"
#include "xml.hpp"

namespace cli {

/// The text of a shared or inline string, which may be split into runs of different fonts. Phonetic guides are left
/// out.
inline void append_rich_text(pugi::xml_node string, std::string& out) {
    const std::size_t start = out.size();
    out += child(string, "t").child_value();
    for_children(string, "r", [&](pugi::xml_node run) { out += child(run, "t").child_value(); });
    // As in a text file, a no-break space is a space. So is a line break within a cell.
    for (const std::string_view space : {"\xC2\xA0", "\xE2\x80\xAF", "_x000D_", "\n"}) {
        if (out.find(space, start) == std::string::npos) continue;
        const std::string own = out.substr(start);
        out.resize(start);
        for (std::string_view rest = own; !rest.empty();) {
            const std::size_t at = std::min(rest.find(space), rest.size());
            out.append(rest.substr(0, at)).append(at < rest.size() ? " " : "");
            rest.remove_prefix(std::min(at + space.size(), rest.size()));
        }
    }
}

/// The parts of a workbook that all its sheets share.
class Workbook {
public:
    struct Sheet {
        std::string name;
        std::string member;
        bool is_hidden;
    };

    /// `open` opens the archive anew, for each part that is read.
    Workbook(std::function<std::shared_ptr<Archive>()> open, std::shared_ptr<ExpansionLimit> limit)
        : open_(std::move(open)), limit_(std::move(limit)) {
        const std::string main = relations_of("").by_type["officeDocument"];
        if (!main.ends_with(".xml"))
            refuse("this is not an .xlsx workbook; open it in a spreadsheet program, and save it as .xlsx or CSV");
        Relations relations = relations_of(main);
        with_part(main, [&](pugi::xml_node book) {
            const std::string_view from_1904 = attribute(child(book, "workbookPr"), "date1904");
            if (from_1904 == "1" || from_1904 == "true") day_zero_ = lc::Date{std::chrono::year{1904} / 1 / 1};
            for_children(child(book, "sheets"), "sheet", [&](pugi::xml_node sheet) {
                const auto member = relations.sheets.find(std::string{attribute(sheet, "id")});
                if (member != relations.sheets.end())
                    sheets_.push_back({std::string{attribute(sheet, "name")}, member->second,
                                       attribute(sheet, "state").ends_with("idden")});
            });
        });
        if (sheets_.size() > max_sheets)
            refuse("the workbook has more than ", max_sheets,
                   " sheets, which is the limit; save the sheet that you need as a workbook of its own");
        if (const std::string& part = relations.by_type["styles"]; !part.empty())
            with_part(part, [&](pugi::xml_node styles) { read_formats(styles); });
        if (const std::string& part = relations.by_type["sharedStrings"]; !part.empty())
            lc::detail::in_context(part, [&] { read_strings(part); });
    }

    [[nodiscard]] const std::vector<Sheet>& sheets() const noexcept { return sheets_; }
    [[nodiscard]] ExpansionLimit& limit() const noexcept { return *limit_; }

    [[nodiscard]] ReadBytes member(const std::string& name) const {
        const std::shared_ptr<Archive> archive = open_();
        while (const auto found = archive->next()) {
            if (lc::detail::lower_case(*found) == lc::detail::lower_case(name)) return member_bytes(archive);
        }
        refuse("the workbook lacks this part; save it again, or save the sheet as CSV");
    }

    /// Sets `out` to the text of a cell. A formula gives the value that was saved with it.
    void write_cell(pugi::xml_node cell, std::string& out) const {
        const std::string_view type = cell.attribute("t").value();
        const std::string_view value = child(cell, "v").child_value();
        out.clear();
        if (type == "inlineStr") return append_rich_text(child(cell, "is"), out);
        if (value.empty()) {
            // A program that does not calculate leaves the formula alone. It is an error if its column is read.
            if (type != "str" && !child(cell, "f").empty()) out.append("a formula without a saved value");
        } else if (type == "s") {
            const std::size_t index = lc::detail::parse_number<std::size_t>(value).value_or(string_ends_.size());
            if (index >= string_ends_.size())
                refuse("it refers to the shared text ", lc::detail::in_quotes(value),
                       ", which the workbook does not have; save it again");
            const std::size_t start = index > 0 ? string_ends_[index - 1] : 0;
            out.assign(strings_, start, string_ends_[index] - start);
        } else if (type.empty() || type == "n") {
            const std::size_t style = cell.attribute("s").as_uint();
            write_number(value, style < formats_.size() ? formats_[style] : NumberFormat::number, day_zero_, out);
        } else {
            out = value;
        }
    }

private:
    // These limits are judgements, and docs/input_files.md lists them.
    static constexpr std::size_t max_sheets = 1000;
    static constexpr std::size_t max_part_megabytes = 16;
    static constexpr std::size_t max_text_megabytes = 256;

    /// The parts that a part refers to.
    struct Relations {
        std::map<std::string, std::string> by_type;  ///< By the last word of the type.
        std::map<std::string, std::string> sheets;   ///< By identifier.
    };

    /// Parses a small part, and calls `visit` with its root.
    void with_part(const std::string& name, const std::function<void(pugi::xml_node)>& visit) const {
        lc::detail::in_context(name, [&] {
            std::string text = all_of(member(name), max_part_megabytes, "the part") + '\n';
            pugi::xml_document document;
            parse_xml(text, document);
            visit(document.document_element());
        });
    }

    [[nodiscard]] Relations relations_of(const std::string& part) const {
        const std::string folder = part.substr(0, part.rfind('/') + 1);
        Relations relations;
        with_part(folder + "_rels/" + part.substr(folder.size()) + ".rels", [&](pugi::xml_node all) {
            for_children(all, "Relationship", [&](pugi::xml_node one) {
                const std::string_view type = attribute(one, "Type");
                const std::string target{attribute(one, "Target")};
                const std::string member =
                    std::filesystem::path{target.starts_with('/') ? target.substr(1) : folder + target}
                        .lexically_normal()
                        .generic_string();
                relations.by_type[std::string{type.substr(type.rfind('/') + 1)}] = member;
                if (type.ends_with("/worksheet")) relations.sheets[std::string{attribute(one, "Id")}] = member;
            });
        });
        return relations;
    }

    void read_formats(pugi::xml_node styles) {
        std::map<int, NumberFormat> own;
        for_children(child(styles, "numFmts"), "numFmt", [&](pugi::xml_node format) {
            own[format.attribute("numFmtId").as_int()] = format_of(attribute(format, "formatCode"));
        });
        for_children(child(styles, "cellXfs"), "xf", [&](pugi::xml_node style) {
            const int id = style.attribute("numFmtId").as_int();
            formats_.push_back(own.contains(id) ? own.at(id) : built_in_format(id));
        });
    }

    void read_strings(const std::string& part) {
        XmlList list{member(part), "sst", "si"};
        for (pugi::xml_node string = list.next(); !string.empty(); string = list.next()) {
            append_rich_text(string, strings_);
            string_ends_.push_back(strings_.size());
            if (strings_.size() + sizeof(std::size_t) * string_ends_.size() > 1'000'000 * max_text_megabytes)
                refuse("the texts take more than ", max_text_megabytes,
                       " MB, which is the limit; save the sheet as CSV");
        }
    }

    std::function<std::shared_ptr<Archive>()> open_;
    std::shared_ptr<ExpansionLimit> limit_;
    std::vector<Sheet> sheets_;
    lc::Date day_zero_{std::chrono::year{1899} / 12 / 30};
    std::vector<NumberFormat> formats_;  ///< For each style.
    std::string strings_;                ///< All the shared texts, one after another.
    std::vector<std::size_t> string_ends_;
};

/// The rows of one sheet. Rows and cells may lack their addresses, and then follow the one before.
class SheetRows final : public lc::RowSource {
public:
    SheetRows(std::shared_ptr<const Workbook> book, std::string member)
        : book_(std::move(book)), member_(std::move(member)) {}

    std::optional<Row> next() override {
        try {
            if (!rows_) rows_.emplace(book_->member(member_), "sheetData", "row");
            const pugi::xml_node row = rows_->next();
            if (row.empty()) return {};
            number_ = std::max<std::size_t>(number_ + 1, row.attribute("r").as_uint());
            read_cells(row);
            return Row{cells_, number_};
        } catch (const lc::Error& error) {
            const std::string place = column_
                                          ? lc::detail::text(", cell ", lc::detail::column_letters(*column_), number_)
                                      : number_ > 0 ? lc::detail::text(", after row ", number_)
                                                    : "";
            lc::detail::fail(error.code(), member_, place, ": ", error.what());
        }
    }

private:
    static constexpr std::size_t max_columns = 16'384;  // The last one is XFD.

    void read_cells(pugi::xml_node row) {
        std::size_t count = 0;  // Up to the last cell that has a value.
        for_children(row, "c", [&](pugi::xml_node cell) {
            std::size_t after = 0;
            for (const char* c = cell.attribute("r").value(); *c >= 'A' && *c <= 'Z' && after <= max_columns; ++c)
                after = 26 * after + static_cast<std::size_t>(*c - 'A' + 1);
            const std::size_t next = column_ ? *column_ + 1 : 0;
            column_ = after > 0 ? after - 1 : next;
            if (*column_ >= max_columns || *column_ < next)
                refuse("its address is out of order, or beyond the last column; save the workbook again");
            book_->write_cell(cell, text_);
            if (text_.empty()) return;
            if (texts_.size() <= *column_) texts_.resize(*column_ + 1);
            while (count < *column_) texts_[count++].clear();
            book_->limit().add_expanded(text_.size());  // A shared text is an expansion too, and so is a far column.
            texts_[count++].swap(text_);
        });
        column_.reset();
        cells_.assign(texts_.begin(), texts_.begin() + static_cast<std::ptrdiff_t>(count));
        width_ = std::max(width_, count);
        book_->limit().add_expanded(width_);
        cells_.resize(width_);  // A sheet leaves out the empty cells at the end of a row.
    }

    std::shared_ptr<const Workbook> book_;
    std::string member_;
    std::optional<XmlList> rows_;
    std::size_t number_ = 0;
    std::optional<std::size_t> column_;  ///< Of the cell that is being read.
    std::size_t width_ = 0;              ///< Of the widest row so far.
    std::string text_;
    std::vector<std::string> texts_;
    std::vector<std::string_view> cells_;
};

}  // namespace cli
