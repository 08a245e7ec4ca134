#pragma once

#include <loadcast/support/detail/hide_macros.hpp>

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <loadcast/core/archive.hpp>
#include <loadcast/features/detail/feature_helpers.hpp>
#include <loadcast/features/frame.hpp>
#include <loadcast/support/detail/boxed.hpp>

namespace loadcast {

/// What a feature writes, and what it reads.
struct Layout {
    std::vector<std::string> columns{};  ///< Their names.
    Slot lookback = 0;                   ///< The slots before the origin that it reads.
    std::vector<Need> needs{};           ///< The covariates that it reads.

    /// Adds the columns and the reading of another feature.
    void append(const Layout& other) {
        columns.insert(columns.end(), other.columns.begin(), other.columns.end());
        lookback = std::max(lookback, other.lookback);
        detail::merge_needs(needs, other.needs);
    }
};

/// Inputs for a learner, as a function of the origin and the target time. `layout` checks the settings and declares the
/// feature; `fill` writes its columns for every lead, with NaN where it has no value, and must not allocate or throw.
///
/// In the library's features, `of` is "load" or the name of a covariate.
template <class F>
concept Feature =
    std::copy_constructible<F> && requires(const F& feature, const Axis& axis, const Frame& frame, Cells cells) {
        { feature.layout(axis) } -> std::same_as<Layout>;
        feature.fill(frame, cells);
    };

/// Any feature, so that a list of them can be put together at run time.
class AnyFeature {
public:
    /// Anything with a `layout` or a `fill` converts, so that one which is no `Feature` is told why.
    template <class F>
        requires(!std::same_as<F, AnyFeature> && (
                                                     Feature<F> || requires { &F::layout; } || requires { &F::fill; }))
    AnyFeature(F feature) {
        static_assert(Feature<F>,
                      "a feature must be copyable, and needs `Layout layout(const Axis&) const` and `void fill(const "
                      "Frame&, Cells) const`");
        if constexpr (Feature<F>) hold(std::move(feature));
    }

    [[nodiscard]] Layout layout(const Axis& axis) const { return held_->layout(axis); }
    void fill(const Frame& frame, Cells cells) const noexcept { held_->fill(frame, cells); }

    explicit AnyFeature(detail::Blank /*tag*/) {}
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = detail::Archiver::read_any<AnyFeature>(io);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        virtual void save(Archive& io) const = 0;
        [[nodiscard]] virtual Layout layout(const Axis& axis) const = 0;
        virtual void fill(const Frame& frame, Cells cells) const noexcept = 0;
    };

    template <class F>
    struct Held final : Interface {
        explicit Held(F&& held) : feature(std::move(held)) {}
        [[nodiscard]] Layout layout(const Axis& axis) const override { return feature.layout(axis); }
        void fill(const Frame& frame, Cells cells) const noexcept override { feature.fill(frame, cells); }
        void save(Archive& io) const override { detail::Archiver::write_held(io, feature); }
        F feature;
    };

    template <class F>
    void hold(F&& feature);

    std::shared_ptr<const Interface> held_;
};

template <class F>
void AnyFeature::hold(F&& feature) {
    held_ = detail::shared<Interface>(new Held<F>(std::forward<F>(feature)));
}

// This follows each feature of the library, so that in the compiled library only one file compiles its code.
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in brackets.
#if defined(LOADCAST_DETAIL_COMPILING_FEATURES)
#define LOADCAST_DETAIL_FEATURE(Type) template void AnyFeature::hold<Type>(Type&&)
#elif defined(LOADCAST_COMPILED)
#define LOADCAST_DETAIL_FEATURE(Type) extern template void AnyFeature::hold<Type>(Type&&)
#else
#define LOADCAST_DETAIL_FEATURE(Type) static_assert(Feature<Type>)
#endif
// NOLINTEND(bugprone-macro-parentheses)

/// Features side by side: their columns follow in this order.
using Features = std::vector<AnyFeature>;

/// What a feature of your own reads.
struct FeatureReads {
    Extent lookback = 0;                    ///< How far before the origin.
    std::vector<std::string> covariates{};  ///< Visible from there up to the last target.
};

namespace detail {

template <class Function>
struct CustomFeature {
    std::string name;
    Function function;
    FeatureReads reads;

    [[nodiscard]] std::string saved_name() const { return "feature " + name; }

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout{{name}, reach(axis, reads.lookback, "a feature's lookback", 0)};
        for (const std::string& covariate : reads.covariates) merge_needs(layout.needs, needs_of({covariate}));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = static_cast<double>(function(frame, lead));
    }
};

}  // namespace detail

/// One column of your own: `function(frame, lead)`, which must not throw. To load a model that has it, add it to
/// `LoadOptions::types`.
template <std::regular_invocable<const Frame&, Slot> Function>
AnyFeature feature(std::string name, Function function, FeatureReads reads = {}) {
    return detail::CustomFeature<Function>{std::move(name), std::move(function), std::move(reads)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
