// The readers of tables and of lists of holidays.

#include <loadcast/io/detail/table/table_reader.hpp>

#ifndef LOADCAST_DETAIL_COMPILING_FLOAT  // What is no template must be compiled only once.
#include <loadcast/io/detail/table/holiday_list.hpp>
#endif

#include "scalar.hpp"

namespace loadcast {

template std::unique_ptr<detail::OpenTable<T>> detail::open_table<T>(std::istream&, const ReadOptions&, Reads);

}  // namespace loadcast
