#pragma once

#include <memory>
#include <utility>

namespace loadcast::detail {

/// Owns an object behind an interface with a `clone`, and copies it as a value.
template <class Interface>
class Boxed {
public:
    explicit Boxed(std::unique_ptr<Interface> object) noexcept : object_(std::move(object)) {}
    Boxed(const Boxed& other) : object_(other->clone()) {}
    Boxed(Boxed&&) noexcept = default;
    Boxed& operator=(const Boxed& other) {
        if (this != &other) object_ = other->clone();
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
