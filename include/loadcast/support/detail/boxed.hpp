#pragma once

/// @file
/// The two ways in which the type-erased classes own an object behind an interface: shared, or copied as a value.

#include <memory>

#include <loadcast/support/detail/compiler.hpp>

namespace loadcast::detail {

/// Takes shared ownership of an object that `new` has made. `std::make_shared` would instantiate some forty functions
/// for each type of object, whereas this instantiates them once for each interface.
template <class Interface>
LOADCAST_DETAIL_NOINLINE std::shared_ptr<const Interface> shared(const Interface* object) {
    return std::shared_ptr<const Interface>{object};
}

/// Owns an object behind an interface, and copies the object when the box is copied. The interface must have a member
/// `clone` that returns a copy made with `new`, and a member `assign` that copies another object into this one if the
/// two have the same type, and says whether it did. An assignment between like objects thus reuses their memory.
template <class Interface>
class Boxed {
public:
    explicit Boxed(Interface* object) noexcept : object_(object) {}
    Boxed(const Boxed& other) : object_(other->clone()) {}
    Boxed(Boxed&&) noexcept = default;
    Boxed& operator=(const Boxed& other) {
        if (this != &other && !(object_ && object_->assign(*other.object_))) object_.reset(other->clone());
        return *this;
    }
    Boxed& operator=(Boxed&&) noexcept = default;
    ~Boxed() = default;

    Interface* operator->() noexcept { return object_.get(); }
    const Interface* operator->() const noexcept { return object_.get(); }

private:
    std::unique_ptr<Interface> object_;
};

}  // namespace loadcast::detail
