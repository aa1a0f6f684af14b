"""One step of the trail as working: the clause, the formula, the same with numbers, and the result."""

from collections.abc import Iterable, Iterator

from clausework.evaluation import steps
from clausework.evaluation.statuses import Status
from clausework.evaluation.steps import Step
from clausework.language.printer import show
from clausework.language.tree import Keyword, Number, Unary, Word, names, walk
from clausework.reports.calculation.document import Equation, Inline, Line, Styled, Working, tone_of
from clausework.reports.calculation.inlines import LINE_WIDTH, Typesetter, badge, result_of
from clausework.reports.calculation.tables import flags
from clausework.reports.maths.boxes import Box, Sign, run, width_of
from clausework.reports.maths.layout import EQUALS, is_if, unit_text
from clausework.reports.phrases import attestation_phrase, step_utilization

_GOVERNED = {
    "if": ("Branch taken: ", "Branches taken, in turn: "),
    "min": ("The least term governs: ", "The least terms, in turn: "),
    "max": ("The greatest term governs: ", "The greatest terms, in turn: "),
}
_THAT_IS = Sign("→", 0.8, 0.8, True)


def workings(trail: Iterable[Step], setter: Typesetter, *, full: bool) -> Iterator[Working]:
    """Unless it is `full`, a condition that many steps share is shown with the first."""
    shown: set[steps.Working] = set()
    for step in trail:
        says = [*setter.prose(step.says), *flags(step)]
        says += [" ", Styled(f"{step.id}, {step.standing}", "code")] if full else []
        fresh = [condition for condition in step.conditions if full or condition not in shown]
        shown.update(fresh)
        equations = [
            *(_condition("Applies when ", condition, step, setter) for condition in fresh),
            *(_condition("Case: ", condition, step, setter) for condition in step.branches),
            *_equations(step, setter),
        ]
        remarks, tone = list(_remarks(step, setter, full)), tone_of(step.status)
        yield Working(step.clause, setter.anchors[step.id], says, equations, remarks, _outcome(step), tone)


def _condition(lead: str, condition: steps.Working, step: Step, setter: Typesetter) -> Equation:
    line: list[Inline] = [Styled(lead, "quiet"), setter.formula(condition.tree)]
    if _adds_numbers(condition) and (_has_figures(condition) or not step.applies):
        line += [Styled("; here ", "quiet"), setter.formula(condition.with_numbers)]
    return Equation(line)


def _adds_numbers(working: steps.Working) -> bool:
    return working.with_numbers != working.tree


def _has_figures(condition: steps.Working) -> bool:
    """Words alone, as in `monolithic == monolithic`, tell nothing new about a condition that holds."""
    before, after = (
        sum(isinstance(part, Number) for part in walk(tree))
        for tree in (condition.tree, condition.with_numbers)
    )
    return after > before


def _equations(step: Step, setter: Typesetter) -> list[Equation]:
    if not step.working or not step.applies:
        return []
    tree, numbers = step.working.tree, step.working.with_numbers
    forms = [setter.box(tree), *[setter.box(numbers)] * _adds_numbers(step.working)]
    result = [result_of(step)] if step.shown else []
    if step.role != "value":
        found = _lines([forms[0], *(run(_THAT_IS, form) for form in forms[1:])], [], setter)
        if step.role == "solve":
            found[0] = Equation([Styled("Solve ", "quiet"), *found[0].line])
            found += _lines([run(setter.symbols.box(step.name), EQUALS)], result, setter) if result else []
        return found
    unsigned = numbers.operand if isinstance(numbers, Unary) and numbers.op == "-" else numbers
    is_copy = isinstance(unsigned, Number | Word | Keyword) and names(tree)
    if result and (is_copy or step.shown == show(numbers)):
        forms.pop()  # a constant, or another name for one value
    if step.provision.kind.base == "truth":
        forms = [run(Sign("("), form, Sign(")")) for form in forms]  # it may hold an equals sign of its own
    sides = [run(EQUALS, form) for form in forms] + [run(EQUALS)] * bool(result)
    return _lines([run(setter.symbols.box(step.name), sides[0]), *sides[1:]], result, setter)


def _lines(stretches: list[Box], result: Line, setter: Typesetter) -> list[Equation]:
    """On one line if there is room; otherwise the numbers start a line of their own."""
    has_numbers = len(stretches) > 1 + len(result)
    if not has_numbers or sum(map(width_of, stretches)) + 5 * len(result) <= LINE_WIDTH + 6:
        return [Equation([setter.maths(run(*stretches)), *result])]
    first, rest = setter.maths(stretches[0]), setter.maths(run(*stretches[1:]))
    return [Equation([first]), Equation([rest, *result], continues=True)]


def _remarks(step: Step, setter: Typesetter, full: bool) -> Iterator[Line]:
    # An `if` that is itself a branch is told by the branch that it takes.
    governed = [(by, term) for by, term in step.governed if not (by == "if" and is_if(term))]
    for kind, (one, several) in _GOVERNED.items():
        if terms := [setter.formula(term) for by, term in governed if by == kind]:
            yield [several if terms[1:] else one, *[part for term in terms for part in ("; ", term)][1:]]
    if step.residual:
        yield [f"Residual: {step.residual.value:.1g} {unit_text(step.residual.unit)}"]
    if step.missing and step.applies:
        yield ["Needs ", Styled(", ".join(step.missing), "code")]
    if step.reason:
        yield [step.reason]
    if step.status == Status.ATTESTED:
        yield [attestation_phrase(step)]
    if step.seen and (step.status == Status.REVIEW or (full and step.applies)):
        yield ["Digest of the inputs to be judged: ", Styled(step.seen, "code")]
    if step.combination and step.applies and (not step.provision.is_value or step.status != Status.COMPUTED):
        yield [f"Under {step.combination}."]
    for title, texts in (("Reading. ", step.readings), ("Caution. ", step.cautions)):
        yield from ([Styled(title, "strong"), *setter.prose(text)] for text in texts if step.applies)


def _outcome(step: Step) -> Line:
    if step.status == Status.COMPUTED:
        return []
    ratio = step_utilization(step) if step.applies else "-"
    used = [] if ratio == "-" else [f"utilization {ratio} " if step.utilization is not None else f"{ratio} "]
    return [*used, badge(step.status)]
