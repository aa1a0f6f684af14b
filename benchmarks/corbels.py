"""Seeded corbels with every input that ACI 318-25 asks for, in kip, in and ksi."""

from typing import Any

import numpy as np

# The section, the loads, the steel and the surface vary from row to row. The detailing is a standard one.
UNITS = {
    **dict.fromkeys(("V_u", "N_uc", "V_sustained"), "kip"),
    **dict.fromkeys(("a_v", "b_w", "h", "d", "h_edge", "l_brg", "w_brg"), "in"),
    **dict.fromkeys(("f_c", "f_y"), "ksi"),
    **dict.fromkeys(("A_sc", "A_h"), "in^2"),
}
SURFACES = ("monolithic", "roughened", "not_roughened")
DETAILING = {
    "bearing_pad": "true",
    "concrete": "normalweight",
    "d_agg": "0.75 in",
    "coating": "uncoated",
    "bar": "#6",
    "tie_bar": "#3",
    "s": "2.5 in",
    "l_straight": "16 in",
    "l_anchor": "15 in",
    "d_h": "9 in",
    "plant_cast": "true",
    "exposed": "false",
    "c_c": "1 in",
    "c_tie": "1 in",
    "anchorage": "hooked",
    "hook": "90 deg",
    "c_side": "2.5 in",
    "c_tail": "2 in",
    "l_e": "16 in",
}


def corbels(size: int) -> dict[str, Any]:
    """`interface` holds positions in SURFACES."""
    random = np.random.default_rng(165)

    def between(low: float, high: float) -> Any:
        return random.uniform(low, high, size).round(2)

    V_u, d, b_w = between(25, 140), between(13, 26), between(12, 24)
    return {
        "V_u": V_u,
        "N_uc": (V_u * between(0.15, 0.3)).round(2),
        "V_sustained": (V_u * between(0.3, 0.5)).round(2),
        "a_v": between(4, 13.5),
        "b_w": b_w,
        "h": (d + between(1.5, 2.5)).round(2),
        "d": d,
        "h_edge": (d * between(0.48, 0.9)).round(2),
        "l_brg": between(4, 7),
        "w_brg": (b_w - between(0, 3)).round(2),
        "f_c": random.choice([4.0, 5.0, 6.0, 8.0], size),
        "f_y": random.choice([60.0, 80.0], size),
        "A_sc": between(1, 4),
        "A_h": between(0.5, 2),
        "interface": random.integers(0, len(SURFACES), size),
    }


def headed(columns: dict[str, Any]) -> dict[str, Any]:
    """As `check_many` and a schedule take them."""
    numbers = {f"{name} [{unit}]": columns[name] for name, unit in UNITS.items()}
    return numbers | {"interface": np.array(SURFACES)[columns["interface"]]} | DETAILING
