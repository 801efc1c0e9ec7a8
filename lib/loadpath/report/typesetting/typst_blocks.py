"""The outputs of `loadpath.show` as calls of the functions in the template's style.typ."""

import re
from itertools import pairwise
from typing import Any

from loadpath.report.typesetting.typst_markdown import MarkdownWriter, array
from loadpath.report.typesetting.typst_math import math, string

Data = dict[str, Any]

_TEXT_WIDTH, _CHARACTER, _LEAST_PADDING, _MOST_PADDING = 504, 4.5, 3.5, 12
"""In points: the sheet's text width, about what a character of a table takes, and the space beside a cell."""


_SHORT_MATH = 55
"""Typst source of up to so many characters always fits beside its description."""
_SHORT_LINE, _WIDER_IF_TURNED = 56, 180
"""The characters in any one side of a user's line that fit there; and in points, what a turned sheet adds."""
_LONG_TABLE, _BAND = 20, 5
"""Rows."""


def value(data: object) -> str:
    """JSON data as a Typst value."""
    if isinstance(data, dict):
        return f"({', '.join(f'{string(key)}: {value(item)}' for key, item in data.items()) or ':'})"
    if isinstance(data, list | tuple):
        return array(map(value, data))
    if isinstance(data, bool | int):
        return str(data).lower()
    return "none" if data is None else string(str(data))


def working(data: Data) -> str:
    """One call to a line, which is what the test of the printed arithmetic reads."""
    lines = []
    for row in data["rows"]:
        if "since" in row:
            facts = array(array(f"${math(form)}$" for form in fact) for fact in row["since"])
            lines.append(f"#since({facts}, {string(row['note'])})")
            continue
        if "note" in row:
            leads = value(row is not data["rows"][-1])
            lines.append(f"#note({string(row['note'])}, {string(row['clause'])}, leads: {leads})")
            continue
        sides = "".join(
            f", {key}: ${math(row[key])}$" for key in ("symbol", "formula", "numbers", "result") if key in row
        )
        if "width" in row:  # A user's own line
            is_whole = {"symbol", "result"} <= row.keys() and ("formula" in row) == ("numbers" in row)
            is_long = row["width"] > _SHORT_LINE
            call = "step" if is_whole and row["width"] <= _SHORT_LINE / 2 else "flowing-step"
        else:
            call, is_long = "step", max(len(math(row.get(key, ""))) for key in ("formula", "numbers")) > _SHORT_MATH
        words = f"{string(row['what'])}, {string(row['clause'])}"
        lines.append(f"#{call}({words}{sides}, unit: {string(row['unit'])}, long: {value(is_long)})")
    return "#working[\n" + "\n".join(lines) + "\n]\n\n"


def notice(data: Data) -> str:
    """A chapter's few findings stay with what follows, or they and its heading could end a sheet."""
    box = f"#notice({value(data['rows'])}, alarm: {value(data['alarm'])})"
    return f"#block(sticky: true)[{box}]\n\n" if data.get("leads") and len(data["rows"]) <= 4 else f"{box}\n\n"


def _heading(markdown: str) -> tuple[str, str]:
    """A column's name and its unit, which goes on a line of its own."""
    match = re.fullmatch(r"(.+) (\([^()$]+\))", markdown)
    return (match[1], match[2]) if match else (markdown, "")


def _bare(markdown: str) -> str:
    """About as long as it is printed."""
    return re.sub(r"\$[^$]*\$", "xxx", re.sub(r"(?<!\\)<[^>]*>", "", markdown)).replace("\\", "").strip()


def _widths(data: Data, wrapped: bool) -> list[int]:
    """In characters. With `wrapped`, words are taken to break into short lines."""
    widths = []
    for index, column in enumerate(data["columns"]):
        name, unit = (_bare(part) for part in _heading(column["text"]))
        cells = (row[index] for row in data["rows"])
        longest = max((len(_bare(c["text"]) if c.get("markup") else c["text"]) for c in cells), default=0)
        if wrapped:
            name, longest = (
                max(name.split(), key=len, default="")[:13],
                longest if column["numeric"] else min(longest, 12),
            )
        widths.append(max(longest, len(name), len(unit)))
    return widths


def _column_groups(data: Data, room: float) -> list[list[int]]:
    """A table that is too wide goes in parts of about one width, each with the first column again."""
    widths = [_CHARACTER * width + 2 * _LEAST_PADDING for width in _widths(data, True)]
    count = len(_filled(data, widths, room))
    trials = (_filled(data, widths, room * tenths / 10) for tenths in range(5, 11))
    return next(groups for groups in trials if len(groups) == count)


def _filled(data: Data, widths: list[float], room: float) -> list[list[int]]:
    groups, used = [[0]], widths[0]
    for index in range(1, len(widths)):
        # A column without a heading belongs to the one before it.
        joined = index + 1 < len(widths) and not data["columns"][index + 1]["text"].strip()
        if used + widths[index] + (widths[index + 1] if joined else 0) > room and len(groups[-1]) > 1:
            groups.append([0])
            used = widths[0]
        groups[-1].append(index)
        used += widths[index]
    return groups


def _banded(rows: list[list[Data]], apart: set[int]) -> tuple[list[list[Data]], list[int]]:
    """A long table of short cells is ruled every few rows, by setting each band as one row of several lines.

    That reads better, and Typst's time and memory go by the cell. Rows in `apart` stay alone.
    Returns the rows, and the first of the given rows that each one holds.
    """
    if len(rows) <= _LONG_TABLE or any(len(cell["text"]) > 12 or "markup" in cell for row in rows for cell in row):
        return rows, list(range(len(rows)))
    starts = [i for i in range(len(rows)) if i % _BAND == 0 or i in apart or i - 1 in apart]
    bands = (zip(*rows[start:end], strict=True) for start, end in pairwise([*starts, len(rows)]))
    return [
        [{"text": "\n".join((c["text"] or " ").replace(" ", "\xa0") for c in cells)} for cells in band]
        for band in bands
    ], starts


def _unbroken(text: str) -> str:
    """A load case's name, such as Ex+−0.3y, must not break at its signs."""
    return f"box({string(text)})" if re.fullmatch(r"[EW]\w*[+−]\S*", text) else string(text)


def table(data: Data, *, landscape: bool = False) -> str:
    writer, parts, room = MarkdownWriter(), [], _TEXT_WIDTH + _WIDER_IF_TURNED * landscape

    def cell(item: Data) -> str:
        return f"[{writer.inline(item['text'])}]" if item.get("markup") else _unbroken(item["text"])

    def heading(column: Data) -> str:
        words = "#linebreak()".join(map(writer.inline, filter(None, _heading(column["text"]))))
        return f"splittable[{words}]" if re.search(r"[^\s$]{14}", column["text"]) else f"[{words}]"

    if not data["header"]:
        return f"#facts({array(array(map(cell, row)) for row in data['rows'])})\n\n"
    groups, widths = _column_groups(data, room), _widths(data, False)
    for number, group in enumerate(groups, start=1):
        kept = [i for i, row in enumerate(data["rows"]) if len(groups) == 1 or any(row[x]["text"] for x in group[1:])]
        marked = [kept.index(i) for i in data["marked"] if i in kept]
        apart = {*marked, *[len(kept) - 1] * data["total"]}
        rows, starts = _banded([[data["rows"][i][x] for x in group] for i in kept], apart)
        spare = (room - _CHARACTER * sum(widths[x] for x in group)) / (2 * len(group))
        arguments = (
            array("right" if data["columns"][x]["numeric"] else "left" for x in group),
            array(heading(data["columns"][x]) for x in group),
            array("\n" + array(map(cell, row)) for row in rows),
            f"caption: {value(data['caption'] or None)}",
            f"part: ({number}, {len(groups)})",
            f"marked: {value([starts.index(i) for i in marked])}",
            f"joined: {value([at for at, x in enumerate(group) if at and not data['columns'][x]['text'].strip()])}",
            f"breaks: {value(len(kept) > 6)}",
            f"total: {value(data['total'])}",
            f"name: {value(data['label'] or None)}",
            f"padding: {min(max(spare, _LEAST_PADDING), _MOST_PADDING):.1f}pt",
        )
        parts.append(f"#sheet-table({', '.join(arguments)})\n\n")
    return "".join(parts)
