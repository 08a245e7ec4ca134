#pragma once

/// @file
/// `ViewList`, the form in which the library hands C a list of structures.

#include <vector>

namespace capi {

/// C structures that view C++ objects, and an array of pointers to them. C indexes the pointers, so it need not know
/// the size of a structure, and a later release can add fields.
template <class View>
class ViewList {
public:
    template <class Object, class MakeView>
    ViewList(const std::vector<Object>& objects, MakeView make_view) {
        views_.reserve(objects.size());
        for (const Object& object : objects) pointers_.push_back(&views_.emplace_back(make_view(object)));
    }

    ViewList(const ViewList&) = delete;
    ViewList& operator=(const ViewList&) = delete;

    [[nodiscard]] const View* const* pointers() const noexcept { return pointers_.data(); }

private:
    std::vector<View> views_;
    std::vector<const View*> pointers_;
};

}  // namespace capi
