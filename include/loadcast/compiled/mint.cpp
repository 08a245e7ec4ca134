// The reconciliation of hierarchies by MinT.

#include <loadcast/fleet/mint.hpp>

template class loadcast::detail::MinimumTrace<double>;
