#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <utility>

#include <loadcast/compose/detail/regressor_view.hpp>
#include <loadcast/core/archive.hpp>
#include <loadcast/core/concepts.hpp>
#include <loadcast/support/detail/boxed.hpp>

namespace loadcast::detail {

/// A regressor whose kind a model file gives.
class AnyRegressor {
public:
    explicit AnyRegressor(Blank /*tag*/) {}

    template <class R>
    AnyRegressor(std::in_place_t /*tag*/, R regressor) : held_(shared<Interface>(new Held<R>(std::move(regressor)))) {}

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept { return held_->workspace_size(rows); }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        held_->predict(inputs, outputs, workspace);
    }

    /// The margins are missing if the regressor has none.
    void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                        Workspace workspace) const noexcept {
        held_->predict_margin(inputs, level, outputs, workspace);
    }

    static constexpr bool holds_any_kind = true;
    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = Archiver::read_any<AnyRegressor>(io);
    }

private:
    struct Interface : RegressorView {
        virtual void save(Archive& io) const = 0;
    };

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
