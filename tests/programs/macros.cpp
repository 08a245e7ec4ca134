// The headers after the macros of <windows.h> and of Qt, as those define them. tests/package/run compiles this, and
// tests/platforms/windows does so after the real <windows.h>. The standard headers that those two use come first.

#include <algorithm>

// NOLINTBEGIN
#ifndef WINAPI
#define near
#define far
#define interface struct
#endif
#undef min
#undef max
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#define small char
#define slots
#define signals public
#define emit
// NOLINTEND

#include <loadcast/loadcast.hpp>

// The macros are still in force.
static_assert(min(1, 2) == 1 && sizeof(small) == 1);

class Window {
    // clang-format off
signals:
    void changed();
public slots:
    // clang-format on
    std::size_t weather_needed(const loadcast::AnyModel<double>& model) {
        emit changed();
        return model.needs().front().slots_read(model.axis(), 24);
    }
};
