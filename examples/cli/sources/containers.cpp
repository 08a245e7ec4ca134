#include <sstream>

#include "containers.hpp"
#include "encoding.hpp"
#include "green_button.hpp"
#include "gzip.hpp"
#include "sheet_choice.hpp"

namespace cli {
namespace {

// These limits are judgements, and docs/input_files.md lists them.
constexpr std::size_t max_xml_megabytes = 200;
constexpr std::size_t max_inner_workbook_megabytes = 200;

enum class Kind { text, xml, zip, gzip, tar };

Kind kind_of(std::string_view start) {
    constexpr std::size_t tar_mark_at = 257;
    if (start.starts_with("PK\3\4") || start.starts_with("PK\5\6")) return Kind::zip;
    if (start.starts_with("\x1F\x8B")) return Kind::gzip;
    if (start.substr(std::min(tar_mark_at, start.size())).starts_with("ustar")) return Kind::tar;
    lc::detail::take_prefix(start, "\xEF\xBB\xBF");
    lc::detail::take_while(start, [](char c) { return c == ' ' || c == '\r' || c == '\n'; });
    const bool is_xml =
        start.starts_with("<?xml") || (start.starts_with('<') && start.find("naesb.org") != std::string_view::npos);
    return is_xml ? Kind::xml : Kind::text;
}

/// Gives one source, once.
lc::Sources only(lc::Source source) {
    return [kept = std::make_shared<std::optional<lc::Source>>(std::move(source))] { return std::exchange(*kept, {}); };
}

/// Opens one of the user's files, and whatever is in it.
class Opener {
public:
    Opener(ContainerOptions options, std::uintmax_t file_size)
        : options_(std::move(options)), limit_(std::make_shared<ExpansionLimit>(file_size)) {}

    [[nodiscard]] lc::Sources file(const std::shared_ptr<std::istream>& in, const std::string& name) const {
        auto bytes = std::make_unique<ByteStream>(bytes_of(in));
        const Kind kind = kind_of(bytes->start());
        if (kind == Kind::text || kind == Kind::xml) return member(std::move(bytes), name);
        if (kind != Kind::gzip) {
            const auto open = opener_of(in, /*is_packed=*/true);
            return kind == Kind::zip && is_workbook(*open()) ? sheets(open, name) : members(open(), name);
        }
        const auto gzip = std::make_shared<Gzip>(bytes_of(std::move(bytes)), limit_);
        bytes =
            std::make_unique<ByteStream>([gzip](char* buffer, std::size_t size) { return gzip->read(buffer, size); });
        if (kind_of(bytes->start()) != Kind::tar) return member(std::move(bytes), name);
        return members(std::make_shared<Archive>(std::move(bytes), limit_, /*is_packed=*/false), name);
    }

private:
    using OpenArchive = std::function<std::shared_ptr<Archive>()>;

    /// Each call starts again in the same stream, so the archive of the call before must be done with.
    [[nodiscard]] OpenArchive opener_of(const std::shared_ptr<std::istream>& in, bool is_packed) const {
        return [in, is_packed, limit = limit_] {
            in->clear();
            in->seekg(0);
            return std::make_shared<Archive>(in, limit, is_packed);
        };
    }

    static bool is_workbook(Archive& archive) {
        while (const auto name = archive.next()) {
            if (*name == "[Content_Types].xml") return true;
            if (*name == "mimetype")
                refuse("this is an OpenDocument file; open it in a spreadsheet program, and save it as .xlsx or CSV");
        }
        return false;
    }

    /// The tables in a file that is no archive. It may be a workbook, although that is one too.
    [[nodiscard]] lc::Sources member(std::unique_ptr<ByteStream> bytes, const std::string& name) const {
        const Kind kind = kind_of(bytes->start());
        if (kind == Kind::text)
            return only(
                {name, options_.encoding.empty() ? std::move(bytes) : decoded(std::move(bytes), options_.encoding)});
        const ReadBytes read = bytes_of(std::move(bytes));
        if (kind == Kind::xml)
            return only(GreenButton{all_of(read, max_xml_megabytes, "the XML")}.source(name, *options_.notes));
        const std::string lower = lc::detail::lower_case(name);
        if (kind == Kind::zip && (lower.find(".xlsx") != std::string::npos || lower.find(".xlsm") != std::string::npos))
            return sheets(opener_of(std::make_shared<std::istringstream>(
                                        all_of(read, max_inner_workbook_megabytes, "the workbook")),
                                    /*is_packed=*/false),
                          name);
        refuse("this is an archive within an archive; unpack the outer one, and give its folder");
    }

    [[nodiscard]] lc::Sources sheets(const OpenArchive& open, const std::string& name) const {
        const auto book = std::make_shared<const Workbook>(open, limit_);
        return [book, name, chosen = chosen_sheets(book, options_),
                next = std::size_t{0}]() mutable -> std::optional<lc::Source> {
            if (next == chosen.size()) return {};
            const Workbook::Sheet& sheet = chosen[next++];
            return lc::Source{
                .name = name, .rows = std::make_unique<SheetRows>(book, sheet.member), .sheet = sheet.name};
        };
    }

    [[nodiscard]] lc::Sources members(const std::shared_ptr<Archive>& archive, const std::string& name) const {
        return [self = *this, archive, name, tables = lc::Sources{}]() mutable -> std::optional<lc::Source> {
            for (;;) {
                if (auto table = tables ? tables() : std::nullopt) return table;
                tables = {};
                const auto own = archive->next();
                if (!own) return {};
                if (!may_hold_readings(*own, *self.options_.notes)) continue;
                tables = lc::detail::in_context(*own, [&] {
                    return self.member(std::make_unique<ByteStream>(member_bytes(archive)), name + '/' + *own);
                });
            }
        };
    }

    ContainerOptions options_;
    std::shared_ptr<ExpansionLimit> limit_;
};

}  // namespace

bool is_container(std::string_view start) {
    return kind_of(start) != Kind::text;
}

lc::Sources tables_in(const std::filesystem::path& path, const ContainerOptions& options) {
    const auto in = std::make_shared<std::ifstream>(lc::detail::open_file(path));
    std::error_code ignored;
    return Opener{options, file_size(path, ignored)}.file(in, lc::detail::to_utf8(path));
}

std::unique_ptr<std::istream> decoded(std::shared_ptr<std::istream> in, const std::string& encoding) {
    const auto bytes = std::make_shared<ByteStream>(bytes_of(std::move(in)));
    const auto decoder = std::make_shared<Decoder>(bytes_of(bytes), encoding);
    if (!decoder->is_open())
        lc::detail::fail(lc::ErrorCode::invalid_argument, "--encoding: there is no encoding named ",
                         lc::detail::in_quotes(encoding),
                         "; give a name such as shift-jis, gbk or cp949, or run 'iconv -l' to list them all");
    if (is_unicode(bytes->start())) return std::make_unique<ByteStream>(bytes_of(bytes));
    return std::make_unique<ByteStream>(
        [decoder](char* buffer, std::size_t size) { return decoder->read(buffer, size); });
}

}  // namespace cli
