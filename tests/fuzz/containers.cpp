// Fuzzes the layouts of Green Button XML and of workbooks. Any input must give either series or an Error.
//
// An input that starts with '<' is Green Button. In any other, form feeds divide a sheet, its shared texts and its
// styles. They are put into a sound archive, since a damaged one would never reach them.

#include <array>
#include <cstdint>
#include <cstdlib>
#include <sstream>

#include <loadcast/io/read_series.hpp>

#include "../../examples/cli/sources/green_button.hpp"
#include "../../examples/cli/sources/sheet_choice.hpp"

namespace fuzz {

namespace lc = loadcast;

std::string workbook_of(std::istream& in) {
    std::vector<std::pair<const char*, std::string>> parts{
        {"sheet.xml", ""},
        {"strings.xml", ""},
        {"styles.xml", ""},
        {"_rels/.rels", R"(<a><Relationship Type="officeDocument" Target="book.xml"/></a>)"},
        {"book.xml", R"(<a><sheets><sheet name="one" id="1"/><sheet name="two" id="1" state="hidden"/></sheets></a>)"},
        {"_rels/book.xml.rels",
         R"(<a><Relationship Id="1" Type="/worksheet" Target="sheet.xml"/><Relationship Type="styles" Target="styles.xml"/>)"
         R"(<Relationship Type="sharedStrings" Target="strings.xml"/></a>)"}};
    for (std::size_t i = 0; i < 3; ++i) std::getline(in, parts[i].second, '\f');
    std::string bytes(parts[0].second.size() + parts[1].second.size() + parts[2].second.size() + 30'000, '\0');
    std::size_t used = 0;
    archive* const out = archive_write_new();
    archive_write_set_format_ustar(out);
    archive_write_open_memory(out, bytes.data(), bytes.size(), &used);
    for (const auto& [name, content] : parts) {
        archive_entry* const entry = archive_entry_new();
        archive_entry_set_pathname(entry, name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_size(entry, std::ssize(content));
        archive_write_header(out, entry);
        archive_write_data(out, content.data(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(out);
    return bytes.substr(0, used);
}

lc::Source source_of(const std::string& text) {
    std::vector<std::string> notes;
    if (text.starts_with('<')) return cli::GreenButton{text}.source("feed", notes);
    std::istringstream in{text};
    const auto limit = std::make_shared<cli::ExpansionLimit>(0);
    const auto open = [limit, bytes = workbook_of(in)] {
        return std::make_shared<cli::Archive>(std::make_shared<std::istringstream>(bytes), limit, false);
    };
    const auto book = std::make_shared<const cli::Workbook>(open, limit);
    return {.name = "book",
            .rows = std::make_unique<cli::SheetRows>(book, cli::chosen_sheets(book, {}).at(0).member),
            .sheet = "one"};
}

}  // namespace fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) {  // NOLINT(readability-identifier-naming)
    try {
        std::optional source = fuzz::source_of({data, data + size});
        if (loadcast::read_all_series([&] { return std::exchange(source, {}); }).empty()) std::abort();
    } catch (const loadcast::Error&) {
        return 0;
    }
    return 0;
}
