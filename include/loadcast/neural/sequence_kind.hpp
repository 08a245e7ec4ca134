#pragma once

/// @file
/// `SequenceKind`, the ways in which a `SequenceNetwork` can read a sequence.

#include <loadcast/support/detail/hide_macros.hpp>

#include <array>
#include <cstddef>
#include <string_view>

namespace loadcast {

/// The encoder of a `SequenceNetwork`, which reduces the sequence x(1) … x(n) to one vector.
///
/// In the formulas, W and U are matrices of weights, b is a vector of biases, σ is the logistic function, and ∘ is the
/// product element by element. Every state starts at 0.
enum class SequenceKind {
    /// The network of Elman (1990), which feeds its hidden state back. The result is h(n).
    ///
    ///     h(t) = tanh(W x(t) + U h(t − 1) + b)
    elman,
    /// The network of Jordan (1986), which feeds its output y back through a fading state s. The result is y(n).
    ///
    ///     y(t) = V tanh(W x(t) + U s(t − 1) + b) + c
    ///     s(t) = y(t) + s(t − 1) / 2
    jordan,
    /// The gated recurrent unit of Cho et al. (2014), in the form that PyTorch uses. The result is h(n).
    ///
    ///     r    = σ(W₁ x(t) + U₁ h(t − 1) + b₁)
    ///     z    = σ(W₂ x(t) + U₂ h(t − 1) + b₂)
    ///     h(t) = z ∘ h(t − 1) + (1 − z) ∘ tanh(W₃ x(t) + b₃ + r ∘ (U₃ h(t − 1) + b₄))
    gru,
    /// Causal, dilated convolutions with residual connections (van den Oord et al., 2016). Layer k has the dilation
    /// d = 2ᵏ, reads the layer below as g, and takes g as 0 before the sequence starts:
    ///
    ///     h(t) = g(t) + tanh(W₀ g(t) + W₁ g(t − d) + W₂ g(t − 2d) + b)
    ///
    /// Layer 0 reads x, and has no residual term g(t). There are as many layers as it takes to reach x(1) from the end.
    /// The result is h(n) of the top layer.
    cnn,
    /// A recursive network (Goller and Küchler, 1996), which applies one set of weights all the way up a binary tree.
    /// The leaves are the steps, and the result is the root.
    ///
    ///     leaf   = tanh(W x(t) + b₁)
    ///     parent = tanh(U₁ earlier child + U₂ later child + b₂)
    recursive,
};

/// The name of the enumerator, such as "gru".
constexpr std::string_view to_string(SequenceKind kind) noexcept {
    constexpr std::array names{"elman", "jordan", "gru", "cnn", "recursive"};
    return names[static_cast<std::size_t>(kind)];
}

}  // namespace loadcast

#include <loadcast/support/detail/restore_macros.hpp>
