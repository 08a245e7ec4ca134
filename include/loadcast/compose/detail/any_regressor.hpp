#pragma once

/// @file
/// A regressor of any type, for models that are loaded from a file. A file cannot instantiate a template, so
/// `load_model` builds each composition over this one type.

#include <cstddef>
#include <memory>
#include <span>
#include <utility>

#include <loadcast/compose/detail/regressor_view.hpp>
#include <loadcast/core/archive.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/support/detail/boxed.hpp>

namespace loadcast::detail {

/// Holds a regressor whose type is known only at run time. Copies share that regressor, which never changes.
class AnyRegressor {
public:
    /// Makes an empty object for `load_model` to fill.
    explicit AnyRegressor(Blank /*tag*/) {}

    template <class R>
    AnyRegressor(std::in_place_t /*tag*/, R regressor) : held_(shared<Interface>(new Held<R>(std::move(regressor)))) {}

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept { return held_->workspace_size(rows); }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        held_->predict(inputs, outputs, workspace);
    }

    [[nodiscard]] bool takes_missing(std::size_t input) const noexcept { return held_->takes_missing(input); }

    /// Writes missing values if the regressor has no `predict_margin`.
    void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                        Workspace workspace) const noexcept {
        held_->predict_margin(inputs, level, outputs, workspace);
    }

    /// Tells `Archive` that a file shows only the regressor that is held, under that regressor's own name.
    static constexpr bool holds_any_kind = true;
    /// Saves or loads the members; see `Archive`.
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = Archiver::read_any<AnyRegressor>(io);
    }

private:
    struct Interface : RegressorView {
        virtual void save(Archive& io) const = 0;
    };

    /// The first base of `Held`, so that the regressor is constructed before the view that points to it.
    template <class R>
    struct Owner {
        R regressor;
    };

    template <class R>
    struct Held final : Owner<R>, ViewOf<R, Interface> {
        explicit Held(R&& held) : Owner<R>{std::move(held)}, ViewOf<R, Interface>(this->regressor) {}
        void save(Archive& io) const override { Archiver::write_held(io, this->regressor); }
    };

    std::shared_ptr<const Interface> held_;
};

}  // namespace loadcast::detail
