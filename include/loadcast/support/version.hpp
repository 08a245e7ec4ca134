#pragma once

// The release. A program that is written against one works with every later one.
#define LOADCAST_VERSION_MAJOR 1
#define LOADCAST_VERSION_MINOR 1
#define LOADCAST_VERSION_PATCH 0
