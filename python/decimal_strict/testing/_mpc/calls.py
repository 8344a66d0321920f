"""Calls an implementation on a case, and says how its answer differs."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from decimal_strict import cmath
from decimal_strict.testing._base.reals import working
from decimal_strict.testing._mpc.data import MODES, TERNARIES, Case, Value, grouped, parts_of
from decimal_strict.testing._mpc.descriptions import Description
from decimal_strict.testing._mpc.floats import Complex, decimal_of, matches, real_of

_MOST_LISTED = 20
_ABSENT = object()
_LETTERS = {value: letter for letter, value in (MODES | TERNARIES).items()}


class Failure(NamedTuple):
    case: Case
    check: str
    """Which call gave it: "result", "symmetry" or "reuse"."""
    got: str

    def __str__(self) -> str:
        case = self.case
        call = ", ".join(map(str, case.operands)) or "none"
        if case.prec:
            call += f"; precision {' '.join(map(str, parts_of(case.prec)))}"
        if case.rounding:
            call += f"; mode {_letters(case.rounding)}"
        return (
            f"{case.path}{f':{case.line}' * bool(case.line)}: wrong {self.check} for operands "
            f"{call}: expected {Answer(case.expected, case.ternary)}, got {self.got}"
        )


class CheckError(AssertionError):
    """Some cases failed. `failures` has them all, and the message the first few."""

    def __init__(self, name: str, count: int, failures: Sequence[Failure]) -> None:
        super().__init__(name, count, failures)
        self.failures = list(failures)

    def __str__(self) -> str:
        name, count, failures = self.args
        rest = [f"and {len(failures) - _MOST_LISTED:,} more"] * (len(failures) > _MOST_LISTED)
        listed = [*map(str, failures[:_MOST_LISTED]), *rest]
        return "\n".join([f"{name} fails {len(failures):,} of {count:,} cases", *listed])


def _letters(value: Any) -> str:
    return " ".join(_LETTERS[part] for part in parts_of(value))


def _sign(ternary: Any) -> int:
    if ternary is None or ternary != ternary:
        raise ValueError(f"{ternary!r} is no ternary value")
    return int(ternary > 0) - int(ternary < 0)


def _split(value: Any, size: int) -> tuple[Any, ...]:
    parts = (value,) if size == 1 else value if isinstance(value, tuple) else None
    parts = parts or (value.real, value.imag)
    if len(parts) != size:
        raise TypeError("a complex number has two parts")
    return parts


class Answer(NamedTuple):
    value: Value | tuple[Value, ...]
    ternary: Any

    def __str__(self) -> str:
        values = self.value if type(self.value) is tuple else (self.value,)
        return " ".join(map(str, values)) + f" (ternary {_letters(self.ternary)})" * (
            self.ternary is not None
        )

    def meets(self, case: Case) -> bool:
        for expected, got in zip(parts_of(case.expected), parts_of(self.value), strict=True):
            if not matches(real_of(expected), real_of(got)):
                return False
        if case.ternary is None or self.ternary is None:
            return True
        pairs = zip(parts_of(case.ternary), parts_of(self.ternary), strict=True)
        return all(expected in (got, None) for expected, got in pairs)


@dataclass(frozen=True)
class Caller:
    function: Callable[..., Any]
    description: Description
    convert: Callable[[Any], Any] | None
    ternary: bool
    symmetric: bool
    reuse: bool

    def __post_init__(self) -> None:
        if not callable(self.function):
            raise TypeError(f"the function to check must be callable, not {self.function!r}")
        if self.symmetric and not self._has_like_operands:
            raise ValueError(
                f"symmetry needs two first operands of one type in {self.description.name}"
            )

    @property
    def _has_like_operands(self) -> bool:
        operands = self.description.operands
        return len(operands) > 1 and operands[0] == operands[1]

    def _objects(self, operands: Iterable[Value]) -> list[Any]:
        def made(x: Any) -> Any:
            if parts_of(x)[0].radix == 10:
                x = cmath.Complex(*map(decimal_of, x)) if isinstance(x, Complex) else decimal_of(x)
            return self.convert(x) if self.convert else x

        return [x if isinstance(x, int | float) else made(x) for x in operands]

    def answer(self, case: Case, objects: list[Any] | None = None) -> Answer | str:
        """Or what the implementation raised."""
        options = {"prec": case.prec, "rounding": case.rounding}
        with working(28):
            try:
                objects = self._objects(case.operands) if objects is None else objects
                result = self.function(*objects, **{k: v for k, v in options.items() if v})
            except Exception as error:
                return f"{type(error).__name__}: {error}"
        return self._read(result)

    def _read(self, result: Any) -> Answer | str:
        outputs, signs = self.description.outputs, _ABSENT
        size = outputs[0].parts
        if self.ternary and self.description.ternaries:
            is_pair = isinstance(result, tuple) and len(result) == 2
            if not is_pair or len(parts_of(result[1])) != size * len(outputs):
                second = "a pair of ternaries" if size > 1 else "ternary"
                shape = f"(value, {second})"
                if len(outputs) > 1:
                    shape = f"(a pair of values, {second} for each)"
                raise TypeError(
                    f"the function must return {shape}, not {result!r}; "
                    "pass ternary=False if it returns a value alone"
                )
            result, signs = result
        try:
            ternary = None if signs is _ABSENT else grouped([*map(_sign, parts_of(signs))], size)
            values = tuple(result) if len(outputs) > 1 else (result,)
            if len(values) != len(outputs):
                raise TypeError("there are two outputs")
            parts = [real_of(part) for value in values for part in _split(value, size)]
        except (TypeError, ValueError, AttributeError) as error:
            return f"{result!r} ({error})"
        return Answer(grouped(parts, size), ternary)

    def failure(self, case: Case) -> Failure | None:
        for check, variant, got in self._calls(case):
            if isinstance(got, str) or not got.meets(variant):
                return Failure(variant, check, str(got))
        return None

    def _calls(self, case: Case) -> Iterator[tuple[str, Case, Answer | str]]:
        yield "result", case, self.answer(case)
        if self.symmetric:
            x, y, *rest = case.operands
            swapped = replace(case, operands=(y, x, *rest))
            yield "symmetry", swapped, self.answer(swapped)
        if not self.reuse:
            return
        objects = self._objects(case.operands)
        before = repr(objects)
        self.answer(case, objects)
        if repr(objects) != before:
            yield "reuse", case, f"the operands changed to {objects!r}"
        yield "reuse", case, self.answer(case, objects)
        if self._has_like_operands:
            # What two equal objects give, one object in both places must give too.
            twice = replace(case, operands=(case.operands[0], case.operands[0], *case.operands[2:]))
            if not isinstance(apart := self.answer(twice), str):
                x, _, *rest = self._objects(twice.operands)
                twice = replace(twice, expected=apart.value, ternary=apart.ternary)
                yield "reuse", twice, self.answer(twice, [x, x, *rest])
