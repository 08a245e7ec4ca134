// The part of loadcast::compiled that holds the numerical loops: the network kernels for every instruction set, the
// special functions, `Table` with its column statistics, ridge regression and boosted trees. None of them depends on
// the type of a series's values, so this file is compiled once. The special functions and the trees need no line below,
// since including their headers defines them.

#include <loadcast/numeric/detail/kernels.hpp>
#include <loadcast/numeric/detail/special_functions.hpp>
#include <loadcast/regression/detail/boosting.hpp>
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
