// Compiles the linear algebra of MinT reconciliation, for the library loadcast::compiled.

#include <loadcast/fleet/mint.hpp>

template class loadcast::detail::MinimumTrace<double>;
