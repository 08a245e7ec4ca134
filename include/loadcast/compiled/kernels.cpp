// The vector kernels, the special functions, the loops over tables, and ridge regression.

#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/special_functions.hpp>
#include <loadcast/regression/ridge.hpp>

namespace loadcast {

template detail::KernelTable<float> detail::kernels(InstructionSet) noexcept;
template detail::KernelTable<double> detail::kernels(InstructionSet) noexcept;
template detail::ColumnScales::ColumnScales(std::span<const double>, std::span<const double>);
template detail::ColumnRanges::ColumnRanges(std::span<const double>, std::size_t);
template void detail::ColumnRanges::clamp(std::span<const double>, std::span<double>) const noexcept;
template class Table<double>;
template LinearRegressor Ridge::fit(const Table<double>&) const;

}  // namespace loadcast
