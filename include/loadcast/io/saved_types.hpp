#pragma once

/// @file
/// The list of your own types that `load_model` may find in a model file.

#include <loadcast/support/detail/hide_macros.hpp>

#include <concepts>
#include <map>
#include <string>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include <loadcast/compose/any.hpp>
#include <loadcast/compose/detail/any_regressor.hpp>
#include <loadcast/features/feature.hpp>

namespace loadcast {

/// Tells `load_model` how to rebuild the parts of a model that you wrote yourself.
///
/// A model file stores each predictor, regressor and feature under its `saved_as` name. `load_model` knows the
/// library's own types. Add yours to `LoadOptions::types`:
///
///     loadcast::LoadOptions options;
///     options.types.add<MyPredictor, MyFeature>();
///     auto model = loadcast::load_model("site.model", options);
class SavedTypes {
public:
    /// Adds types of predictor, regressor or feature, and returns this object so that calls can be chained.
    ///
    /// Each type needs a `saved_as`, a `state` and a default constructor; see `Archive`. If two types of one kind have
    /// the same `saved_as`, the first that was added is used. For a predictor that is a template over the models that
    /// it holds, add the form that holds `AnyModel`.
    template <class... Types>
    SavedTypes& add() {
        (add_one<Types>(), ...);
        return *this;
    }

    /// Adds a feature that `feature(name, function)` made, and returns this object so that calls can be chained.
    ///
    /// A model file keeps only the name of such a feature, so the function must compute the same values as when the
    /// model was fitted. Nothing can check that.
    ///
    /// @throws Error with `ErrorCode::invalid_argument` if the feature was made in another way, or with
    /// `ErrorCode::unsupported` if it cannot be saved at all.
    SavedTypes& add(const AnyFeature& custom) {
        using detail::Archiver;
        // Such a feature is saved as one string, "feature NAME", whose length comes first.
        const std::string kind = Archiver::write(custom).substr(sizeof(std::uint64_t));
        detail::require(kind.starts_with("feature "),
                        "SavedTypes::add(value) takes only a feature made by feature(name, function); add any other "
                        "feature as a type, with add<Type>()");
        std::get<detail::Makers<AnyFeature>>(makers_)[kind] = [custom](Archive& io) {
            std::string name;
            io(name);
            return custom;
        };
        return *this;
    }

    /// The name in a model file of every type and feature that has been added, each once.
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> all;
        for_each_table([&](const auto& table) {
            for (const auto& entry : table) detail::add_once(all, entry.first);
        });
        return all;
    }

private:
    /// The tables of makers in the form that `ArchiveSource` takes. The pointers are valid for as long as `types`
    /// lives.
    friend std::map<const void*, const void*> makers_of(const SavedTypes& types) {
        std::map<const void*, const void*> all;
        types.for_each_table(
            [&]<class Any>(const detail::Makers<Any>& table) { all[&detail::type_key<Any>] = &table; });
        return all;
    }

    /// Sets how the regressor of a name is loaded, for one that needs more than its file to be rebuilt.
    friend void set_regressor_maker(SavedTypes& types, std::string_view kind,
                                    std::function<detail::AnyRegressor(Archive&)> make) {
        std::get<detail::Makers<detail::AnyRegressor>>(types.makers_)[std::string{kind}] = std::move(make);
    }

    template <class Visit>
    void for_each_table(Visit visit) const {
        std::apply([&](const auto&... tables) { (visit(tables), ...); }, makers_);
    }

    template <class Type>
    void add_one() {
        if constexpr (Predictor<Type>) {
            add_as<detail::AnyPredictor<typename Type::Scalar>, Type>();
        } else if constexpr (Regressor<Type>) {
            add_as<detail::AnyRegressor, Type>();
        } else {
            static_assert(Feature<Type>,
                          "SavedTypes::add<Type>() takes a predictor, a regressor or a feature, and this type is none "
                          "of them; for a forecaster of your own, add its predictor, not its settings or its model");
            add_as<AnyFeature, Type>();
        }
    }

    /// Registers the function that loads one type. The parameter is a plain function pointer, so that `std::function`
    /// is not instantiated again for each type.
    template <class Any>
    LOADCAST_DETAIL_NOINLINE void add_maker(std::string_view kind, Any (*make)(Archive&)) {
        std::get<detail::Makers<Any>>(makers_).try_emplace(std::string{kind}, make);
    }

    /// Registers `Type` to be loaded into the type-erased holder `Any`.
    template <class Any, class Type>
    void add_as() {
        add_maker<Any>(Type::saved_as, [](Archive& io) {
            auto part = detail::blank<Type>();
            io(part);
            if constexpr (std::same_as<Any, AnyFeature>) {
                return Any{std::move(part)};
            } else {
                return Any{std::in_place, std::move(part)};
            }
        });
    }

    /// For each type-erased holder, a table from `saved_as` to the function that loads that type.
    std::tuple<detail::Makers<detail::AnyPredictor<float>>, detail::Makers<detail::AnyPredictor<double>>,
               detail::Makers<detail::AnyRegressor>, detail::Makers<AnyFeature>>
        makers_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
