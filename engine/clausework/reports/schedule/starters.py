"""A schedule to fill in, with one row that runs as it is."""

import io
from typing import Any

from clausework.base.errors import Refusal
from clausework.packs.model import Input, Ruleset
from clausework.quantities.parsing import parse_quantity
from clausework.reports.catalogue import input_takes
from clausework.reports.schedule.columns import Column
from clausework.reports.schedule.delimited import to_csv
from clausework.reports.starters import yaml_text

_ROWS = 1000  # that get a list to pick from


def schedule_template(ruleset: Ruleset, format: str) -> bytes:
    names = {"mark": f"{ruleset.type[0].upper()}1", "code": ruleset.code, "type": ruleset.type}
    specs = [spec for spec in ruleset.inputs.values() if not spec.unread]
    specs.sort(key=lambda spec: spec.name not in ruleset.template)
    columns = [Column(heading, [text]) for heading, text in names.items()]
    columns += [_column(spec, ruleset.template.get(spec.name, "")) for spec in specs]
    return to_csv(columns) if format == "csv" else _workbook(ruleset, columns, specs)


def _column(spec: Input, value: Any) -> Column:
    text = yaml_text(value) if isinstance(value, list) else str(value)
    if spec.form not in ("number", "bars") or spec.is_list or not spec.unit:
        return Column(spec.name, [text], True)
    try:
        quantity = parse_quantity(text)
        unit, text = quantity.unit, f"{quantity.value:.12g}"
    except Refusal:
        unit = spec.unit
    return Column(f"{spec.name} [{unit}]", [text], True)


def _workbook(ruleset: Ruleset, columns: list[Column], specs: list[Input]) -> bytes:
    import xlsxwriter  # type: ignore[import-untyped]

    from clausework.reports.schedule.workbook import write_cell

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet = book.add_worksheet(ruleset.type[:31])
        head = book.add_format({"bold": True, "bg_color": "#E7EAEE", "bottom": 1})
        as_text = book.add_format({"num_format": "@"})  # or Excel makes a date of 1-2
        for number, (column, spec) in enumerate(zip(columns, [None, None, None, *specs], strict=True)):
            width = min(max(len(column.heading), len(column.cells[0])) + 3, 50)
            sheet.set_column(number, number, width, as_text if not spec or spec.form == "bar" else None)
            sheet.write_string(0, number, column.heading, head)
            write_cell(sheet, 1, number, column.cells[0], column.is_given)
            if spec:
                sheet.data_validation(1, number, _ROWS, number, _prompt(spec))
        sheet.freeze_panes(1, 1)
    return file.getvalue()


def _prompt(spec: Input) -> dict[str, Any]:
    choices = list(spec.choices) or ["yes", "no"] * (spec.form == "boolean")
    is_listed = 0 < len(",".join(choices)) <= 255 and not spec.is_list
    rule = {"validate": "list", "source": choices, "show_error": False} if is_listed else {"validate": "any"}
    return rule | {"input_message": f"{spec.label} ({input_takes(spec)}). {spec.help}"[:255]}
