"""Paths and inputs that the tests share."""

from pathlib import Path

from clausework.projects.casefile import read_case

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"

# The corbel of PDHonline course S250, section 3.1, under 1.2D + 1.6L, without its detailing. By arithmetic:
# phi V_n,max = 0.75 x 800 psi x 14 in x 14 in = 117.6 kip;
# A_sc,req = (2/3) 1.65079 + 0.14222 = 1.24275 in^2.
BARE_CORBEL = {
    "V_u": "104 kip",
    "N_uc": "6.4 kip",
    "a_v": "4.5 in",
    "b_w": "14 in",
    "h": "15.375 in",
    "d": "14 in",
    "h_edge": "8 in",
    "f_c": "4000 psi",
    "f_y": "60 ksi",
    "concrete": "normalweight",
    "interface": "monolithic",
    "A_sc": "6-#5",
    "A_h": "6-#3",
    "l_brg": "5 in",
    "w_brg": "14 in",
}


def case_in(path):
    return read_case(path.read_bytes(), str(path))
