#pragma once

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

/// Types that a model file may hold, each under its `saved_as`.
class SavedTypes {
public:
    /// Predictors, regressors or features. A predictor that holds other models holds them as `AnyModel` here.
    template <class... Types>
    SavedTypes& add() {
        (add_one<Types>(), ...);
        return *this;
    }

    /// One made by `feature(name, function)`. A file keeps only its name, so the function must be the same as it was.
    SavedTypes& add(const AnyFeature& custom) {
        using detail::Archiver;
        const std::string kind = Archiver::write(custom).substr(sizeof(std::uint64_t));
        detail::require(kind.starts_with("feature "),
                        "only what `feature` has made is added by value; add any other as a type");
        std::get<detail::Makers<AnyFeature>>(makers_)[kind] = [custom](Archive& io) {
            std::string name;
            io(name);
            return custom;
        };
        return *this;
    }

    /// The names of all that have been added.
    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> all;
        for_each_table([&](const auto& table) {
            for (const auto& entry : table) detail::add_once(all, entry.first);
        });
        return all;
    }

private:
    /// For an `ArchiveSource`, while `types` lives.
    friend std::map<const void*, const void*> makers_of(const SavedTypes& types) {
        std::map<const void*, const void*> all;
        types.for_each_table(
            [&]<class Any>(const detail::Makers<Any>& table) { all[&detail::type_key<Any>] = &table; });
        return all;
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
            static_assert(Feature<Type>, "a saved type is a predictor, a regressor or a feature");
            add_as<AnyFeature, Type>();
        }
    }

    /// It takes a plain function, so that `std::function` is not instantiated anew for each type.
    template <class Any>
    LOADCAST_DETAIL_NOINLINE void add_maker(std::string_view kind, Any (*make)(Archive&)) {
        std::get<detail::Makers<Any>>(makers_).try_emplace(std::string{kind}, make);
    }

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

    std::tuple<detail::Makers<detail::AnyPredictor<float>>, detail::Makers<detail::AnyPredictor<double>>,
               detail::Makers<detail::AnyRegressor>, detail::Makers<AnyFeature>>
        makers_;
};

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
