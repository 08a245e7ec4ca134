#pragma once

/// @file
/// What a feature is, and how to write your own. A feature computes input columns for a tabular model, such as lagged
/// load, temperature or the weekday.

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

/// The declaration of a feature: the columns that it writes and the data that it reads.
struct Layout {
    std::vector<std::string> columns{};  ///< The names of the columns, in the order in which `fill` writes them.
    Slot lookback = 0;  ///< How many steps before the forecast origin the feature reads, of the load or of a covariate.
    std::vector<Need> needs{};  ///< The covariates that the feature reads, and how far ahead. The load is not listed.

    /// Adds the columns of `other` after these, and widens `lookback` and `needs` to cover both features.
    void append(const Layout& other) {
        columns.insert(columns.end(), other.columns.begin(), other.columns.end());
        lookback = std::max(lookback, other.lookback);
        detail::merge_needs(needs, other.needs);
    }
};

/// A type that computes input columns for a learner, from what is known at a forecast origin.
///
/// A feature writes one row for each *target*, which is an interval to be forecast. The *lead* of a target is its
/// distance from the origin in steps, so the first target has lead 0. A feature has two member functions:
///
/// - `layout(axis)` checks the settings against the time axis, throws `Error` if they do not suit it, and returns a
///   `Layout`. It is called when a model is fitted and when one is loaded.
/// - `fill(frame, cells)` writes every column for every lead of the `Frame`. It writes NaN where it has no value. It
///   must not allocate or throw, since real-time forecasts call it.
///
/// Training leaves out a row that has a NaN or an infinity. A forecast that meets a NaN fails with
/// `ErrorCode::bad_data`.
///
/// Declare in the `Layout` everything that `fill` reads. The features of one model share one `Frame`, which shows what
/// they have declared between them, and reading outside that gives NaN. A feature that declares too little can
/// therefore work beside another feature, and fail without it.
///
/// In the library's own features, the setting `of` names the signal to read: `"load"`, or the name of a covariate.
template <class F>
concept Feature =
    std::copy_constructible<F> && requires(const F& feature, const Axis& axis, const Frame& frame, Cells cells) {
        { feature.layout(axis) } -> std::same_as<Layout>;
        feature.fill(frame, cells);
    };

/// Holds a feature of any type, so that a list of features can be put together at run time.
///
/// The feature never changes, so copies share it and are cheap.
class AnyFeature {
public:
    /// Takes over a feature. The conversion is implicit, so `{Lags{}, Weekday{}}` is a list of `Features`.
    ///
    /// A type that has `layout` or `fill`, but is not a `Feature`, gives one compile error that says what it needs.
    template <class F>
        requires(!std::same_as<F, AnyFeature> && (
                                                     Feature<F> || requires { &F::layout; } || requires { &F::fill; }))
    AnyFeature(F feature) {
        static_assert(Feature<F>,
                      "a feature must be copyable, and needs `Layout layout(const Axis&) const` and `void fill(const "
                      "Frame&, Cells) const`");
        if constexpr (Feature<F>) hold(std::move(feature));
    }

    /// Returns the layout of the feature that is held, and throws whatever that feature throws.
    [[nodiscard]] Layout layout(const Axis& axis) const { return held_->layout(axis); }
    /// Lets the feature that is held write its columns.
    void fill(const Frame& frame, Cells cells) const noexcept { held_->fill(frame, cells); }

    /// Makes an empty object for `load_model` to fill.
    explicit AnyFeature(detail::Blank /*tag*/) {}
    /// Saves or loads the members; see `Archive`.
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = detail::Archiver::read_any<AnyFeature>(io);
    }

private:
    /// The calls of a feature as virtual functions.
    struct Interface {
        /// Destroys the feature.
        virtual ~Interface() = default;
        /// Writes the feature's name and members to a model file.
        virtual void save(Archive& io) const = 0;
        /// Calls the feature's `layout`.
        [[nodiscard]] virtual Layout layout(const Axis& axis) const = 0;
        /// Calls the feature's `fill`.
        virtual void fill(const Frame& frame, Cells cells) const noexcept = 0;
    };

    /// Implements `Interface` for one type of feature.
    template <class F>
    struct Held final : Interface {
        /// Takes over the feature.
        explicit Held(F&& held) : feature(std::move(held)) {}
        /// Calls the feature's `layout`.
        [[nodiscard]] Layout layout(const Axis& axis) const override { return feature.layout(axis); }
        /// Calls the feature's `fill`.
        void fill(const Frame& frame, Cells cells) const noexcept override { feature.fill(frame, cells); }
        /// Saves the feature, or throws `Error` if it has no name in a model file.
        void save(Archive& io) const override { detail::Archiver::write_held(io, feature); }
        F feature;  ///< The feature that the calls go to.
    };

    /// Stores a feature. It is defined outside the class so that `LOADCAST_DETAIL_FEATURE` can declare it `extern`.
    template <class F>
    void hold(F&& feature);

    std::shared_ptr<const Interface> held_;
};

template <class F>
void AnyFeature::hold(F&& feature) {
    held_ = detail::shared<Interface>(new Held<F>(std::forward<F>(feature)));
}

// Each feature of the library is named in this macro at the end of its header. In the compiled library, only
// compiled/features.cpp then compiles the feature's code. Otherwise the macro only checks the concept.
// NOLINTBEGIN(bugprone-macro-parentheses): a type cannot stand in brackets.
#if defined(LOADCAST_DETAIL_COMPILING_FEATURES)
#define LOADCAST_DETAIL_FEATURE(Type) template void AnyFeature::hold<Type>(Type&&)
#elif defined(LOADCAST_COMPILED)
#define LOADCAST_DETAIL_FEATURE(Type) extern template void AnyFeature::hold<Type>(Type&&)
#else
#define LOADCAST_DETAIL_FEATURE(Type) static_assert(Feature<Type>)
#endif
// NOLINTEND(bugprone-macro-parentheses)

/// A list of features. Their columns stand side by side in the table, in the order of the list.
using Features = std::vector<AnyFeature>;

/// Declares the data that the function given to `feature` reads.
struct FeatureReads {
    Extent lookback = 0;  ///< How far before the forecast origin the function reads the load or a covariate.
    /// The names of the covariates that the function reads. They are visible from `lookback` before the origin up to
    /// the last target, and every update and forecast must supply them.
    std::vector<std::string> covariates{};
};

namespace detail {

/// The feature that `feature` makes from a user's function.
template <class Function>
struct CustomFeature {
    std::string name;
    Function function;
    FeatureReads reads;

    /// A function cannot be saved, so a model file holds only this name.
    [[nodiscard]] std::string saved_name() const { return "feature " + name; }

    [[nodiscard]] Layout layout(const Axis& axis) const {
        Layout layout{{name}, max_steps_in(axis, reads.lookback, text("the lookback of feature ", in_quotes(name)), 0)};
        for (const std::string& covariate : reads.covariates) merge_needs(layout.needs, needs_of({covariate}));
        return layout;
    }

    void fill(const Frame& frame, Cells cells) const noexcept {
        for (Slot lead = 0; lead < frame.leads(); ++lead) cells(lead) = static_cast<double>(function(frame, lead));
    }
};

}  // namespace detail

/// Makes a feature with one column from a function of your own.
///
/// The column is called `name`, and its value for a target is `function(frame, lead)`. The function must not allocate
/// or throw. Declare in `reads` what it reads, because anything else may be NaN.
///
/// A model file keeps only the name. To load a model that has this feature, add the same feature to
/// `LoadOptions::types`.
template <std::regular_invocable<const Frame&, Slot> Function>
AnyFeature feature(std::string name, Function function, FeatureReads reads = {}) {
    return detail::CustomFeature<Function>{std::move(name), std::move(function), std::move(reads)};
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
