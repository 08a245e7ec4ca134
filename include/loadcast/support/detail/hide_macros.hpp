/// @file
/// Hides the macros that `<windows.h>` and Qt define for ordinary words, so that the library can use those words as
/// names.
///
/// Every public header starts with this file and ends with restore_macros.hpp, which brings the macros back for the
/// user's code. Neither file has an include guard, because headers include each other and the pairs must nest.

#pragma push_macro("min")
#undef min
#pragma push_macro("max")
#undef max
#pragma push_macro("near")
#undef near
#pragma push_macro("far")
#undef far
#pragma push_macro("small")
#undef small
#pragma push_macro("interface")
#undef interface
#pragma push_macro("slots")
#undef slots
#pragma push_macro("signals")
#undef signals
#pragma push_macro("emit")
#undef emit
#pragma push_macro("foreach")
#undef foreach
#pragma push_macro("forever")
#undef forever
