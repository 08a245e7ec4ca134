#pragma once

/// @file
/// The version of the library, as macros. A program that is written against one release works with every later one.

/// The first number of the version: the 1 of 1.2.3.
#define LOADCAST_VERSION_MAJOR 1
/// The second number of the version: the 2 of 1.2.3.
#define LOADCAST_VERSION_MINOR 1
/// The third number of the version: the 3 of 1.2.3.
#define LOADCAST_VERSION_PATCH 0
