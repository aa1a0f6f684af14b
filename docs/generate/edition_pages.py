"""What changed from each edition to the next."""

from markup import formula, page, plain, table

from clausework import Library
from clausework.editions.changes import Change, Diff, diff
from clausework.reports.maths import Symbols


def pages(library: Library) -> dict[str, str]:
    # Each older edition is an overlay on the one that followed it.
    overlays = [pack for pack in map(library.pack, library.codes()) if pack.based_on]
    found, rows = {}, []
    for pack in reversed(overlays):
        changes = diff(library, pack.code, pack.based_on)
        name, title = f"{pack.code}-to-{pack.based_on}.md", f"{changes.old.short} to {changes.new.short}"
        found[f"reference/editions/{name}"] = _page(title, changes)
        rows.append((f"[{title}]({name})", *map(str, changes.counts.values())))
    about = "The differences that `clausework diff` finds. They cover only what the packs encode."
    head = ("editions", "changed", "added", "removed", "renumbered")
    return found | {
        "reference/editions/index.md": page("# Differences between editions", about, table(head, rows))
    }


def _page(title: str, found: Diff) -> str:
    blocks = [f"# {title}"]
    for type, heading in found.titles.items():
        changes = [change for change in found.changes if change.type == type]
        moved = [
            f"{c.name} ({c.before.clause} to {c.after.clause})"
            for c in changes
            if c.kind == "renumbered" and c.before and c.after
        ]
        rows = [_row(change) for change in changes if change.kind != "renumbered"]
        blocks += [
            f"## {plain(heading)}",
            table(("name", found.old.short, found.new.short), rows) or "No rule changed.",
        ]
        blocks += [f"Renumbered: {plain(', '.join(moved))}."] * bool(moved)
    return page(*blocks)


def _row(change: Change) -> tuple[str, str, str]:
    cells = []
    for version, side in ((change.before, "before"), (change.after, "after")):
        trees = (
            [(d.aspect, tree) for d in change.differences if (tree := getattr(d, side))] if version else []
        )
        lines = [
            f"<small>{aspect}</small> {formula(tree, Symbols(version and version.ruleset), 20)}"
            for aspect, tree in trees
        ]
        cells.append("<br>".join([plain(version.clause), *lines]) if version else "")
    return f"`{change.name}`, {change.kind}<br><small>{plain(change.says)}</small>", cells[0], cells[1]
