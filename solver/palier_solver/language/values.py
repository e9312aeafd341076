"""What expressions evaluate to.

A value is a scalar or an array whose last axis is the parts, with the steps of a duty cycle before it and one axis for
each free design choice before that. Numbers are float64, and NaN when unknown. Words are held as numbers, by a
`WordCodes`. Flags have three states, ordered so that `and` is the minimum and `or` the maximum.
"""

from collections.abc import Callable, Iterable
from threading import Lock
from typing import Any

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

Value = Any
Mask = NDArray[np.bool_]
Rows = NDArray[np.intp]

FALSE, MAYBE, TRUE = 0, 1, 2
UNKNOWN = np.float64("nan")
STEP_AXIS = -2

# Around any evaluation: a result that is not a number is an unknown like any other, and no cause for a warning.
allow_nan = np.errstate(all="ignore")

_BYTE = np.dtype(np.uint8)
_NUMBERING = Lock()


class WordCodes:
    """Numbers for words, so that a column of words compares as fast as one of numbers."""

    def __init__(self) -> None:
        self._codes: dict[str, np.float64] = {}
        self._words: list[str] = []

    def code(self, word: str) -> np.float64:
        if word not in self._codes:
            with _NUMBERING:  # Two threads must never give two words one number.
                if word not in self._codes:
                    self._words.append(word)
                    self._codes[word] = np.float64(len(self._words) - 1)
        return self._codes[word]

    def codes(self, words: Iterable[Any]) -> NDArray[np.float64]:
        return np.array([UNKNOWN if word is None else self.code(word) for word in words], dtype=np.float64)

    def word(self, code: float) -> str:
        return self._words[int(code)]


def blank(kind: str) -> Value:
    return MAYBE if kind == "flag" else None if kind == "list" else UNKNOWN


def unknown(value: Value, kind: str) -> Value:
    """Where a value is not known."""
    return value == MAYBE if kind == "flag" else value is None if kind == "list" else value != value


def anywhere(mask: Value) -> bool:
    return bool(np.count_nonzero(mask) if type(mask) is ndarray else mask)


def compare(holds: Callable[[Any, Any], Any], fails: Callable[[Any, Any], Any], left: Value, right: Value) -> Value:
    """Of an array and another value. NaN satisfies neither test, which leaves MAYBE."""
    if type(left) is not ndarray:
        if left != left:
            return MAYBE
    elif type(right) is not ndarray and right != right:
        return MAYBE
    return settled(holds(left, right).view(_BYTE) + (~fails(left, right)).view(_BYTE))


def truth_of(holds: Value) -> Value:
    if type(holds) is not ndarray:
        return TRUE if holds else FALSE
    return settled(holds.view(_BYTE) + holds.view(_BYTE))


def settled(truth: Value) -> Value:
    """A scalar in place of a truth that is the same for every part, so that `and`, `or` and `if` can skip a branch.

    On a few hundred parts, comparing bytes takes a fifth of the time of any reduction in numpy.
    """
    if truth.ndim == 1 and (data := truth.tobytes()) and data[0] == data[-1] and data == data[:1] * len(data):
        return data[0]
    return truth


def differ(left: Value, right: Value) -> Value:
    return (left < right) | (left > right)


def lowest(left: Value, right: Value) -> Value:
    if type(left) is ndarray or type(right) is ndarray:
        return np.minimum(left, right)
    return right if right < left else left


def highest(left: Value, right: Value) -> Value:
    if type(left) is ndarray or type(right) is ndarray:
        return np.maximum(left, right)
    return right if right > left else left


def choose(condition: Value, then: Value, otherwise: Value, kind: str) -> Value:
    """Under an unknown condition the result is known only where both branches agree."""
    if type(condition) is not ndarray and type(then) is not ndarray and type(otherwise) is not ndarray:
        return then if condition == TRUE or then == otherwise else otherwise if condition == FALSE else blank(kind)
    if type(condition) is ndarray and condition.dtype is _BYTE and MAYBE not in condition.tobytes():
        result: Value = np.where(condition, then, otherwise)
    else:
        result = np.where(condition == TRUE, then, otherwise)
        result = np.where((condition == MAYBE) & (then != otherwise), blank(kind), result)
    return result.astype(np.uint8, copy=False) if kind == "flag" else result


def over_steps(function: str, value: Value, share: Value) -> Value:
    if type(share) is not ndarray:
        return value
    if function == "mean":
        result = (value * share).sum(STEP_AXIS, keepdims=True) / share.sum()
    elif function == "total":
        result = (value * np.ones_like(share)).sum(STEP_AXIS, keepdims=True)
    elif np.ndim(value) < 2:
        return value
    else:
        result = (value.max if function == "largest" else value.min)(STEP_AXIS, keepdims=True)
    return result.flat[0] if result.size == 1 else result[0] if result.ndim == 2 else result


def worst_step(value: Value) -> Value:
    if type(value) is not ndarray or value.ndim < 2:
        return value
    worst = value.min(STEP_AXIS, keepdims=True)
    return worst.flat[0] if worst.size == 1 else worst[0] if worst.ndim == 2 else worst
