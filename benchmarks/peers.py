"""The corbel of corbels.py in NumPy, OpenFisca and ZEN.

The peers work out only the branches that those corbels take. They convert no units, check no ranges, and
know nothing of missing inputs. Each gives the values, the utilization, and whether every requirement is met.
"""

import ast
import re
from collections.abc import Callable
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

Columns = dict[str, Any]
FRICTION = np.array([1.4, 1.0, 0.6])
SHARED = (
    "mu",
    "phi_V_n_max",
    "M_u",
    "A_vf",
    "A_f",
    "A_sc_req",
    "A_h_req",
    "phi_B_n",
    "l_e_req",
    "utilization",
)


def by_numpy(c: Columns) -> Columns:
    V_u, N_uc, a_v, b_w, d, f_c, f_y = (c[name] for name in ("V_u", "N_uc", "a_v", "b_w", "d", "f_c", "f_y"))
    mu, section, flexure = FRICTION[c["interface"]], b_w * d, np.minimum(f_y, 100)
    v_max = np.minimum(np.minimum(0.2 * f_c, 0.48 + 0.08 * f_c), 1.6)
    phi_V_n_max = 0.75 * np.where(c["interface"] < 2, v_max, np.minimum(v_max, 0.8)) * section
    M_u = V_u * a_v + N_uc * (c["h"] - d)
    A_n, A_vf = N_uc / (0.75 * flexure), V_u / (0.75 * mu * np.minimum(f_y, 60))
    root = 1 - 2 / (0.75 * 0.85) * M_u / (f_c * section * d)
    depth = 1 - np.sqrt(np.maximum(root, 0))
    balanced = f_c / flexure * section
    A_f = 0.85 * balanced * depth
    A_sc_req = np.maximum(np.maximum(A_f, 2 / 3 * A_vf) + A_n, 0.04 * balanced)
    A_h_req = 0.5 * (A_sc_req - A_n)
    phi_B_n = 0.65 * 0.85 * f_c * c["l_brg"] * c["w_brg"]
    l_e_req = np.maximum(1000 * 0.7 * 0.75 / 50 * f_y / np.minimum(np.sqrt(1000 * f_c), 100), 6)
    ratios = V_u / phi_V_n_max, A_sc_req / c["A_sc"], A_h_req / c["A_h"], V_u / phi_B_n
    utilization = reduce(np.maximum, ratios)
    met = (utilization <= 1) & (root >= 0) & (a_v <= d) & (N_uc <= V_u) & (N_uc >= 0.32 * c["V_sustained"])
    met &= (c["h_edge"] >= 0.5 * d) & (a_v + c["l_brg"] / 2 <= 15) & (l_e_req <= 16) & (d >= 13.5)
    review = (depth > 0.00195 / (0.003 + flexure / 29000)) | (c["w_brg"] > b_w) | (c["l_brg"] > 2 * a_v)
    review |= (c["A_sc"] / 0.44 - 1) * 2.5 + 2.75 > b_w
    values = mu, phi_V_n_max, M_u, A_vf, A_f, A_sc_req, A_h_req, phi_B_n, l_e_req, utilization
    return dict(zip(SHARED, values, strict=True)) | {"met": met, "review": review}


# One rule for each provision that varies from row to row, in a form that both engines can be given.
NUMBERS = {
    "mu": "if(interface == 0, 1.4, if(interface == 1, 1.0, 0.6))",
    "f_y_friction": "least(f_y, 60)",
    "f_y_flexure": "least(f_y, 100)",
    "v_max": "least(least(0.2 * f_c, 0.48 + 0.08 * f_c), 1.6)",
    "v_friction_max": "if(interface < 2, v_max, least(0.2 * f_c, 0.8))",
    "V_n_max": "least(v_max, v_friction_max) * b_w * d",
    "phi_V_n_max": "0.75 * V_n_max",
    "N_uc_min": "1.6 * 0.2 * V_sustained",
    "M_u": "V_u * a_v + N_uc * (h - d)",
    "A_n": "N_uc / (0.75 * f_y_flexure)",
    "A_vf": "V_u / (0.75 * mu * f_y_friction)",
    "root": "1 - 2 * M_u / (0.75 * 0.85 * f_c * b_w * d * d)",
    "a": "d * (1 - sqrt(most(root, 0)))",
    "A_f": "0.85 * f_c * b_w * a / f_y_flexure",
    "A_sc_min": "0.04 * f_c / f_y_flexure * b_w * d",
    "A_sc_req": "most(most(A_f + A_n, 2 / 3 * A_vf + A_n), A_sc_min)",
    "A_h_req": "0.5 * (A_sc_req - A_n)",
    "A_1": "l_brg * w_brg",
    "B_n": "0.85 * f_c * A_1",
    "phi_B_n": "0.65 * B_n",
    "l_reach": "a_v + l_brg / 2",
    "sqrt_f_c": "least(sqrt(1000 * f_c), 100)",
    "l_e_req": "most(1000 * f_y * 0.7 * 0.75 / (50 * sqrt_f_c), 6)",
    "utilization": "most(most(V_u / phi_V_n_max, A_sc_req / A_sc), most(A_h_req / A_h, V_u / phi_B_n))",
}
REQUIREMENTS = {
    "restraint_force": "N_uc >= N_uc_min",
    "shear_span": "a_v / d <= 1",
    "restraint": "N_uc <= V_u",
    "edge_depth": "h_edge >= 0.5 * d",
    "section_size": "V_u <= phi_V_n_max",
    "primary_steel": "(A_sc >= A_sc_req) & (root >= 0)",
    "stirrups": "A_h >= A_h_req",
    "bearing": "V_u <= phi_B_n",
    "bearing_reach": "l_reach <= 15",
    "development": "l_e_req <= 16",
    "stirrup_zone": "9 <= 2 * d / 3",
}
REVIEWS = {
    "zero_restraint": "N_uc_min == 0",
    "bar_yield": "a / d > 0.65 * 0.003 / (0.003 + f_y_flexure / 29000)",
    "bearing_fit": "(w_brg > b_w) | (l_brg / 2 > a_v)",
    "bar_layers": "(A_sc / 0.44 - 1) * 2.5 + 2.75 > b_w",
}
RULES = NUMBERS | REQUIREMENTS | REVIEWS | {"met": " & ".join(REQUIREMENTS), "review": " | ".join(REVIEWS)}


def openfisca(inputs: list[str]) -> Callable[..., Columns]:
    from openfisca_core.entities import build_entity
    from openfisca_core.periods import DateUnit, period
    from openfisca_core.simulations import SimulationBuilder
    from openfisca_core.taxbenefitsystems import TaxBenefitSystem
    from openfisca_core.variables import Variable

    corbel, year = build_entity("corbel", "corbels", "", is_person=True), period("2025")
    system = TaxBenefitSystem([corbel])
    for name in (*inputs, *RULES):
        kind = int if name == "interface" else float if name in (*inputs, *NUMBERS) else bool
        members = {"entity": corbel, "value_type": kind, "definition_period": DateUnit.YEAR}
        if name in RULES:
            body = re.sub(r"\b[A-Za-z]\w*\b(?!\()", r"rows('\g<0>', when)", RULES[name]).replace(
                "if(", "where("
            )
            functions = {"least": np.minimum, "most": np.maximum, "sqrt": np.sqrt, "where": np.where}
            members["formula"] = eval(f"lambda rows, when: {body}", functions)
        system.add_variable(type(name, (Variable,), members))

    def run(columns: Columns, *, traced: bool = False) -> Columns:
        simulation = SimulationBuilder().build_default_simulation(system, len(columns["V_u"]))
        simulation.trace = traced
        for name in inputs:
            simulation.set_input(name, year, columns[name])
        found = {name: simulation.calculate(name, year) for name in (*SHARED, "met", "review")}
        return found | ({"trace": simulation.tracer.get_serialized_flat_trace()} if traced else {})

    return run


def _zen_formula(formula: str) -> str:
    forms = {
        "least": "min([{}, {}])",
        "most": "max([{}, {}])",
        "sqrt": "({} ^ 0.5)",
        "where": "({} ? {} : {})",
    }
    signs = {
        **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.BitAnd: "and", ast.BitOr: "or"},
        **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "=="},
    }

    def text(node: Any) -> str:
        match node:
            case ast.Call():
                return forms[node.func.id].format(*map(text, node.args))
            case ast.BinOp():
                return f"({text(node.left)} {signs[type(node.op)]} {text(node.right)})"
            case ast.Compare():
                return f"({text(node.left)} {signs[type(node.ops[0])]} {text(node.comparators[0])})"
            case ast.Name():
                return f"$.{node.id}" if node.id in RULES else node.id
        return str(node.value)

    return text(ast.parse(formula.replace("if(", "where("), mode="eval").body)


def zen() -> Callable[[list[Columns]], list[Columns]]:
    from zen import ZenEngine

    expressions = [{"id": name, "key": name, "value": _zen_formula(rule)} for name, rule in RULES.items()]
    kinds = ("inputNode", "expressionNode", "outputNode")
    nodes: list[Columns] = [{"id": kind, "name": kind, "type": kind} for kind in kinds]
    nodes[1]["content"] = {"expressions": expressions}
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in pairwise(kinds)]
    engine = ZenEngine(
        {"loader": {"type": "static", "content": {"corbel": {"nodes": nodes, "edges": edges}}}}
    )
    return lambda rows: [engine.evaluate("corbel", row)["result"] for row in rows]
