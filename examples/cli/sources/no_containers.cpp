// Stands in for containers.cpp where its libraries are not at hand. The reader itself then refuses what is not text.

#include "containers.hpp"

namespace cli {

bool is_container(std::string_view /*start*/) {
    return false;
}

loadcast::Sources tables_in(const std::filesystem::path& path, const ContainerOptions& /*options*/) {
    return loadcast::text_files({path});
}

std::unique_ptr<std::istream> decoded(
    std::shared_ptr<std::istream> /*in*/,  // NOLINT(performance-unnecessary-value-param)
    const std::string& /*encoding*/) {
    throw loadcast::Error(loadcast::ErrorCode::unsupported,
                          "this program was built without libarchive, pugixml and iconv, so it has no --encoding; save "
                          "the file as UTF-8");
}

}  // namespace cli
