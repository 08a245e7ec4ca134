#!/usr/bin/python3
"""Writes sequence_networks.json: the outputs of each kind of sequence network in PyTorch, on fixed weights.

It needs Debian's python3-torch. `elman`, `gru` and `cnn` use PyTorch's own layers. It has none for the other two.
Each matrix is listed with a row for each input, and then a row of biases if it has any.
"""

import json
from pathlib import Path
from typing import TypeVar

import torch
from torch import Tensor, nn

STEPS, CHANNELS, UNITS, OTHERS, HIDDEN, DAY = 19, 2, 3, 2, 4, 6
TARGETS = (2, 1, 3)  # Of each sequence.
Layer = TypeVar("Layer", bound=nn.Module)
Encoded = tuple[Tensor, list[Tensor]]


def numbers(*shape: int) -> Tensor:
    return torch.randint(-90, 91, shape).double() / 100


def fixed(layer: Layer) -> Layer:
    for parameter in layer.parameters():
        parameter.data = numbers(*parameter.shape)
    return layer


def matrix(weight: Tensor, bias: Tensor) -> Tensor:
    return torch.cat([weight.T, bias[None]])


def halves(layer: nn.Linear, first: int) -> list[Tensor]:
    return [matrix(layer.weight[:, :first], layer.bias), layer.weight[:, first:].T]


def elman(x: Tensor) -> Encoded:
    rnn = fixed(nn.RNN(CHANNELS, UNITS, batch_first=True))
    return rnn(x)[1][0], [matrix(rnn.weight_ih_l0, rnn.bias_ih_l0 + rnn.bias_hh_l0), rnn.weight_hh_l0.T]


def jordan(x: Tensor) -> Encoded:
    hidden, output = fixed(nn.Linear(CHANNELS + UNITS, UNITS)), fixed(nn.Linear(UNITS, UNITS))
    state = torch.zeros(len(x), UNITS)
    for step in x.unbind(1):
        y = output(hidden(torch.cat([step, state], 1)).tanh())
        state = y + state / 2
    return y, [*halves(hidden, CHANNELS), matrix(output.weight, output.bias)]


def gru(x: Tensor) -> Encoded:
    rnn = fixed(nn.GRU(CHANNELS, UNITS, batch_first=True))
    w, u, b, c = (parameter.chunk(3) for parameter in rnn.all_weights[0])
    gates = [part for i in (0, 1) for part in (matrix(w[i], b[i] + c[i]), u[i].T)]
    return rnn(x)[1][0], [*gates, matrix(w[2], b[2]), matrix(u[2], c[2])]


def cnn(x: Tensor) -> Encoded:
    h, matrices = x.transpose(1, 2), []
    for dilation in (1, 2, 4, 8):  # Three layers reach 15 steps, and four reach 31.
        layer = fixed(nn.Conv1d(h.shape[1], UNITS, 3, dilation=dilation))
        change = layer(nn.functional.pad(h, (2 * dilation, 0))).tanh()
        h = change if dilation == 1 else h + change
        matrices += [matrix(layer.weight[:, :, 2], layer.bias), layer.weight[:, :, 1].T, layer.weight[:, :, 0].T]
    return h[:, :, -1], matrices


def recursive(x: Tensor) -> Encoded:
    leaf, parent = fixed(nn.Linear(CHANNELS, UNITS)), fixed(nn.Linear(2 * UNITS, UNITS))
    leaves = leaf(x).tanh().unbind(1)

    def join(earlier: Tensor, later: Tensor) -> Tensor:
        return parent(torch.cat([earlier, later], 1)).tanh()

    def day(first: int) -> Tensor:
        return join(*(join(join(leaves[i], leaves[i + 1]), leaves[i + 2]) for i in (first, first + 3)))

    root = join(join(join(leaves[0], day(1)), day(7)), day(13))
    return root, [matrix(leaf.weight, leaf.bias), *halves(parent, UNITS)]


def main() -> None:
    torch.manual_seed(1)
    torch.set_default_dtype(torch.float64)
    torch.set_grad_enabled(False)
    cases = {}
    for encoder in (elman, jordan, gru, cnn, recursive):
        x, others = numbers(len(TARGETS), STEPS, CHANNELS), numbers(sum(TARGETS), OTHERS)
        encoded, matrices = encoder(x)
        first, last = fixed(nn.Linear(UNITS + OTHERS, HIDDEN)), fixed(nn.Linear(HIDDEN, 1))
        rows = torch.cat([encoded.repeat_interleave(torch.tensor(TARGETS), 0), others], 1)
        matrices += [*halves(first, UNITS), matrix(last.weight, last.bias)]
        cases[encoder.__name__] = {
            "sequences": x.flatten().tolist(),
            "others": others.flatten().tolist(),
            "matrices": [[round(value, 2) for value in each.flatten().tolist()] for each in matrices],
            "outputs": last(nn.functional.silu(first(rows))).flatten().tolist(),
        }
    text = json.dumps({"source": f"PyTorch {torch.__version__}", "cases": cases}, separators=(",", ":"))
    Path(__file__).with_name("sequence_networks.json").write_text(text + "\n")


if __name__ == "__main__":
    main()
