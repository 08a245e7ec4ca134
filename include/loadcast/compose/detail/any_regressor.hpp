#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <utility>

#include <loadcast/core/archive.hpp>
#include <loadcast/core/concepts.hpp>

namespace loadcast::detail {

/// A regressor whose kind a model file gives.
class AnyRegressor {
public:
    explicit AnyRegressor(Blank /*tag*/) {}

    template <class R>
    AnyRegressor(std::in_place_t /*tag*/, R regressor) : held_(std::make_shared<const Held<R>>(std::move(regressor))) {}

    [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept { return held_->workspace_size(rows); }

    void predict(std::span<const double> inputs, std::span<double> outputs, Workspace workspace) const noexcept {
        held_->predict(inputs, outputs, workspace);
    }

    /// The margins are missing if the regressor has none.
    void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                        Workspace workspace) const noexcept {
        held_->predict_margin(inputs, level, outputs, workspace);
    }

    void state(Archive& io) {
        if (!io.loading()) return held_->save(io);
        *this = Archiver::read_any<AnyRegressor>(io);
    }

private:
    struct Interface {
        virtual ~Interface() = default;
        [[nodiscard]] virtual std::size_t workspace_size(std::size_t rows) const noexcept = 0;
        virtual void predict(std::span<const double> inputs, std::span<double> outputs,
                             Workspace workspace) const noexcept = 0;
        virtual void predict_margin(std::span<const double> inputs, double level, std::span<double> outputs,
                                    Workspace workspace) const noexcept = 0;
        virtual void save(Archive& io) const = 0;
    };

    template <class R>
    struct Held final : Interface {
        explicit Held(R held) : regressor(std::move(held)) {}
        [[nodiscard]] std::size_t workspace_size(std::size_t rows) const noexcept override {
            return regressor.workspace_size(rows);
        }
        void predict(std::span<const double> inputs, std::span<double> outputs,
                     Workspace workspace) const noexcept override {
            regressor.predict(inputs, outputs, workspace);
        }
        void predict_margin([[maybe_unused]] std::span<const double> inputs, [[maybe_unused]] double level,
                            std::span<double> outputs, [[maybe_unused]] Workspace workspace) const noexcept override {
            if constexpr (HasMargins<R>) {
                regressor.predict_margin(inputs, level, outputs, workspace);
            } else {
                std::ranges::fill(outputs, missing<>);
            }
        }
        void save(Archive& io) const override { Archiver::write_held(io, regressor); }
        R regressor;
    };

    std::shared_ptr<const Interface> held_;
};

}  // namespace loadcast::detail
