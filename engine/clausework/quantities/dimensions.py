"""Dimensions, as powers of length, force, time, temperature difference and angle."""

Dimension = tuple[float, ...]

PLAIN: Dimension = (0, 0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0, 0)
AREA: Dimension = (2, 0, 0, 0, 0)
FORCE: Dimension = (0, 1, 0, 0, 0)
STRESS: Dimension = (-2, 1, 0, 0, 0)
TIME: Dimension = (0, 0, 1, 0, 0)
TEMPERATURE: Dimension = (0, 0, 0, 1, 0)
ANGLE: Dimension = (0, 0, 0, 0, 1)

_BASES = ("length", "force", "time", "temperature", "angle")
_NAMES = {
    PLAIN: "a plain number",
    LENGTH: "a length",
    AREA: "an area",
    FORCE: "a force",
    STRESS: "a stress",
    TIME: "a time",
    TEMPERATURE: "a temperature difference",
    ANGLE: "an angle",
    (1, 1, 0, 0, 0): "a moment",
    (-1, 1, 0, 0, 0): "a force per length",
    (-3, 1, 0, 0, 0): "a unit weight",
}


def product(a: Dimension, b: Dimension, power: float = 1) -> Dimension:
    """The dimension of a * b^power."""
    return tuple(_tidy(x + power * y) for x, y in zip(a, b, strict=True))


def _tidy(power: float) -> float:
    # Thirds must add up to a whole again.
    sixtieths = round(power * 60)
    return sixtieths / 60 if abs(power * 60 - sixtieths) < 1e-6 else round(power, 9)


def describe(dimension: Dimension) -> str:
    powers = (f"{name}^{p:g}" if p != 1 else name for name, p in zip(_BASES, dimension, strict=True) if p)
    return _NAMES.get(dimension) or "a " + "*".join(powers)
