"""Of the inputs to be varied, which get values of their own, which follow, and which cannot be sized."""

from collections.abc import Mapping

from clausework.packs.sizing import SIZED_FORMS
from clausework.sizing.subjects import (
    Subject,
    refusal,
)


def leaders_of(subject: Subject, names: list[str], only: Mapping[str, str]) -> tuple[list[str], list[str]]:
    """The inputs that get values of their own, and notes on those that only follow."""
    inputs, givens, mark = subject.ruleset.inputs, subject.design.givens, subject.mark
    for name in names:
        if inputs[name].is_list or inputs[name].form not in SIZED_FORMS:
            raise refusal(f"{name} is not one number or bar, so it cannot be sized.", name, mark)
        if inputs[name].load:
            raise refusal(f"{name} is a load, not a size. For its greatest value, use capacity.", name, mark)
        for part in (part for part in (name, subject.size_of(name)) if subject.worked_out(part)):
            message = (
                f"in {mark}, {part} is {subject.worked_out(part)}. Vary its source, or give it as a value."
            )
            raise refusal(message, name, mark)
        fillers = [other for other in inputs if subject.size_of(other) == name]
        written = [n for n in fillers if n in givens and subject.ruleset.bars.groups(givens[n].text)]
        if written and not set(fillers) & set(names):
            raise refusal(
                f"in {mark}, {name} is set by the bars of {written[0]}. Vary that instead.", name, mark
            )
    follows = {subject.size_of(name): name for name in names if subject.size_of(name) in names}
    for name, variable in subject.sizing.variables.items():
        if name not in names or name in follows:
            continue
        for other in variable.together:
            if name not in givens and (other in givens or other in names):
                message = (
                    f"in {mark}, {other} moves with {name}. Give both a first value, to set their difference."
                )
                raise refusal(message, name, mark)
            if other in names and other in givens:
                follows[other] = name
    for name in (name for name in follows if name in only):
        raise refusal(f"{name} follows {follows[name]}. List the values to try for that instead.", name, mark)
    return [n for n in names if n not in follows], [
        f"{name} follows {leader}." for name, leader in follows.items()
    ]
