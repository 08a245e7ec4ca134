#pragma once

/// @file
/// Parses XML with pugixml, within limits on its size and depth. A document type is refused, so no entity is ever
/// expanded or fetched.

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include <pugixml.hpp>

#include <loadcast/support/detail/parse.hpp>

#include "bytes.hpp"

namespace cli {

/// A name without the prefix of its namespace, which each file chooses for itself.
inline std::string_view local_name(std::string_view name) noexcept {
    return name.substr(name.find(':') + 1);
}

/// The first child of this name, or a null node.
inline pugi::xml_node child(pugi::xml_node node, std::string_view name) {
    return node.find_child([&](pugi::xml_node one) { return local_name(one.name()) == name; });
}

inline std::string_view attribute(pugi::xml_node node, std::string_view name) {
    return node.find_attribute([&](pugi::xml_attribute one) { return local_name(one.name()) == name; }).value();
}

/// Calls `visit(child)` for each child of this name.
template <class Visit>
void for_children(pugi::xml_node node, std::string_view name, Visit visit) {
    for (pugi::xml_node one = node.first_child(); !one.empty(); one = one.next_sibling()) {
        if (local_name(one.name()) == name) visit(one);
    }
}

inline void require_no_document_type(std::string_view text) {
    if (text.find("<!DOCTYPE") != std::string_view::npos || text.find("<!ENTITY") != std::string_view::npos)
        refuse(
            "the XML has a document type, which meter data and workbooks do not have; if it is a web page, download "
            "the data as CSV");
}

/// Parses a text in place, so it must outlive the document. It may hold several elements side by side.
inline void parse_xml(std::string& text, pugi::xml_document& document) {
    // Both are judgements. The first bounds the memory at some 500 MB, and allows for 20 years of quarter hours.
    constexpr std::ptrdiff_t max_marks = 8'000'000;
    constexpr int max_depth = 32;
    struct DepthCheck : pugi::xml_tree_walker {
        bool for_each(pugi::xml_node& /*node*/) override { return depth() < max_depth; }
    } depth_check;

    require_no_document_type(text);
    if (std::ssize(text) > max_marks && std::ranges::count(text, '<') + std::ranges::count(text, '=') > max_marks)
        refuse("the XML has more than ", max_marks,
               " tags and attributes, which is the limit; export a shorter period at a time");
    const auto result = document.load_buffer_inplace(
        text.data(), text.size(), pugi::parse_default | pugi::parse_fragment | pugi::parse_ws_pcdata_single);
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc{};
    if (!result)
        refuse("the XML is damaged (", lc::detail::lower_case(result.description()),
               "); download or save the file again");
    if (!document.traverse(depth_check))
        refuse("the XML is nested more than ", max_depth, " deep, which is the limit; check where the file comes from");
}

/// Reads a long list of elements a piece at a time, so that the memory does not grow with the list.
class XmlList {
public:
    /// The elements named `item` stand in the first one named `list`.
    XmlList(ReadBytes read, std::string_view list, std::string_view item) : read_(std::move(read)) {
        std::size_t name = std::string::npos;
        std::size_t close = std::string::npos;
        while (close == std::string::npos) {
            if (!read_more()) refuse("the XML has no element '", list, "'; save the file again");
            name = std::min(rest_.find(lc::detail::text("<", list)), rest_.find(lc::detail::text(":", list)));
            close = rest_.find('>', name);
        }
        require_no_document_type(std::string_view{rest_}.substr(0, close));
        const std::size_t open = std::min(rest_.rfind('<', name), name);
        const std::string prefix = rest_.substr(open + 1, name - open);
        item_start_ = lc::detail::text("<", prefix, item);
        list_end_ = lc::detail::text("</", prefix, list);
        has_ended_ = rest_[close - 1] == '/';
        rest_.erase(0, close + 1);
    }

    /// The next element, which is valid until the next call, or a null node after the last.
    pugi::xml_node next() {
        do {
            for (item_ = item_.next_sibling(); item_.empty() && !has_ended_;) parse_piece();
        } while (!item_.empty() && item_.type() != pugi::node_element);
        return item_;
    }

private:
    static constexpr std::size_t max_element_megabytes =
        4;  // A judgement: a row of all of a sheet's 16,384 columns fits.

    bool read_more() {
        if (rest_.size() > 1'000'000 * max_element_megabytes)
            refuse("an element of the XML is larger than ", max_element_megabytes,
                   " MB, which is the limit; check where the file comes from");
        return append_chunk(read_, rest_);
    }

    /// Parses all that comes before the start of the last item that has been read, or before the end of the list.
    void parse_piece() {
        std::size_t cut = rest_.find(list_end_);
        has_ended_ = cut != std::string::npos;
        if (!has_ended_) cut = rest_.rfind(item_start_);
        if (!has_ended_ && (cut == 0 || cut == std::string::npos)) {
            if (!read_more()) refuse("the XML is cut short; download or save the file again");
            return;
        }
        piece_.assign(rest_, 0, cut) += '\n';  // pugixml overwrites the last character of a buffer.
        rest_.erase(0, cut);
        parse_xml(piece_, document_);
        item_ = document_.first_child();
        // The checksum of an archive's member is checked only at its end.
        while (has_ended_ && append_chunk(read_, rest_)) rest_.clear();
    }

    ReadBytes read_;
    std::string item_start_;
    std::string list_end_;
    std::string rest_;  ///< What has been read, but not parsed.
    std::string piece_;
    pugi::xml_document document_;
    pugi::xml_node item_;
    bool has_ended_ = false;
};

}  // namespace cli
