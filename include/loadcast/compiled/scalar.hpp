#pragma once

// The files that include this are compiled twice, and T is the type of the series's values in each turn.
namespace loadcast {

#ifdef LOADCAST_DETAIL_COMPILING_FLOAT
using T = float;
#else
using T = double;
#endif

}  // namespace loadcast
