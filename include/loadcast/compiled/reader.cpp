// Compiles the table reader and the reader of holiday lists for the library loadcast::compiled.

#include <loadcast/io/detail/table_reader.hpp>

#ifndef LOADCAST_DETAIL_COMPILING_FLOAT  // It is not a template, so it is compiled only for double.
#include <loadcast/io/detail/holiday_list.hpp>
#endif

#include "scalar.hpp"

namespace loadcast {

template std::unique_ptr<detail::OpenTable<T>> detail::open_table<T>(std::istream&, std::string_view,
                                                                     const ReadOptions&, Reads);
template std::unique_ptr<detail::OpenTable<T>> detail::open_tables<T>(Sources, const ReadOptions&, Reads);

}  // namespace loadcast
