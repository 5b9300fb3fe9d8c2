"""A user's table is read by its header, so that a moved column or a missing header is never misread."""

from __future__ import annotations

from dataclasses import replace

from ..errors import KnowledgeBaseError
from ..logic.loader import Sources
from ..logic.program import Program
from ..logic.table import Sheet


def aligned(sources: Sources, shipped: Program) -> Sources:
    """The sources with each sheet's columns in our order. A sheet whose header does not fit becomes a fault."""
    known = {sheet.name: sheet.header[0] for sheet in shipped.sources.sheets}
    known |= {str(name): str(columns).split() for name, columns in shipped.table("table_header").all_rows}
    sheets, faults = [], list(sources.faults)
    for sheet in sources.sheets:
        try:
            sheets.append(_aligned(sheet, known.get(sheet.name)))
        except KnowledgeBaseError as fault:
            faults.append(fault)
    return replace(sources, sheets=sheets, faults=faults)


def _aligned(sheet: Sheet, wanted: list[str] | None) -> Sheet:
    names, origin = [name.casefold() for name in sheet.header[0]], sheet.header[1]
    if wanted is None:
        if not all(map(str.isascii, names)):
            raise origin.error("header", "the first line must name the columns, in Latin letters")
        return sheet
    if sorted(names) != sorted(wanted):
        raise origin.error("header", f"the first line must name the columns, with tabs between: {', '.join(wanted)}")
    order = [names.index(name) for name in wanted]
    return sheet.mapped(
        lambda cells: [cells[n] for n in order] if len(cells) == len(order) and cells[0][:1] != "#" else cells
    )
