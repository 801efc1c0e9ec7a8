"""The one object that a chapter's notebook works through."""

import re
import string
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from loadpath import analyze
from loadpath.analysis.checks.record import CheckResult
from loadpath.analysis.ledger import Finding
from loadpath.building.files import file_digest
from loadpath.building.narrative import read_narrative
from loadpath.markup import Markup, escape, with_math
from loadpath.results.analysis import Analysis
from loadpath.results.words import without_keys
from loadpath.rounding import in_prose
from loadpath.show.clauses import CLAUSES
from loadpath.show.figures.style import as_svg
from loadpath.show.html import show_data
from loadpath.show.own_check import own_check
from loadpath.show.session import session
from loadpath.show.shell import prepare_shell
from loadpath.show.tables import Columns, frame_rows, table_data
from loadpath.show.worked_check import show_check
from loadpath.show.working import Lines, working_rows
from loadpath.workbook import building_name, default_building, find_building

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_analyses: dict[Path, Analysis] = {}


def remember(analysis: Analysis) -> None:
    """Offer an analysis to the next `Page` of its building, which takes it if the files are still the same."""
    _analyses[analysis.source.path] = analysis


def _analysis_of(file: Path) -> Analysis:
    """The last analysis is used again only while every file behind it has the same content."""
    known = _analyses.get(file)
    if known is None or any(
        not path.is_file() or file_digest(path) != seen for path, seen in known.source.digests.items()
    ):
        known = _analyses[file] = analyze(file)
    return known


class _Prose(string.Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        if format_spec:
            return escape(format(value, format_spec))
        return escape(in_prose(value) if isinstance(value, float) else value)


def _with_numbers(math: str, values: dict[str, object]) -> str:
    def number(match: re.Match[str]) -> str:
        if not isinstance(value := values.get(match[2]), int | float):
            return match[0]
        return match[1] + (format(value, match[3]) if match[3] else in_prose(value)).replace(",", "{,}")

    return re.sub(r"((?:[=<>+\-(]|\\(?:[lg]eq?|times|cdot|approx))\s*)\{(\w+)(?::([^{}]*))?\}", number, math)


def _is_empty(what: Any) -> bool:
    """A table or an array is so if it has no entries."""
    return not (what.size if getattr(what, "ndim", 0) else what)


class Page:
    """Reads and analyzes a building, and shows its results on the notebook's page and in the PDF.

    With no building named, it takes the one in `LOADPATH_BUILDING`, or the one that the notebook belongs
    to, or the workbook's first.
    """

    def __init__(self, building: str | Path = "") -> None:
        file = find_building(building) if building else default_building()
        is_other = session.building not in (None, file)
        if is_other and not session.has_page:
            raise ValueError(
                f"this page is for {building_name(file)}, and not for the building of this report. "
                "Give show.Page the parameter building, from a cell of its own that is tagged parameters."
            )
        self.analysis = _analysis_of(file)
        self.building, session.has_page = self.analysis.building, True
        prepare_shell()
        if is_other:
            self.verdict("NOTE", f"This chapter also shows figures of another building, {self.building.project.name}.")

    def say(self, markdown: str, **values: object) -> None:
        """Markdown in which each `{name}` is a value: a number is rounded, and text stays text.

        In math, braces that belong to a command, a subscript or a power stay math.
        `{clause[wind cases]}` cites a clause in the building's edition.
        """
        clauses = {name: clause.cite(*self.building.editions) for name, clause in CLAUSES.items()}
        parts = re.split(r"((?<!\\)\$[^$]+\$)", markdown)
        parts[::2] = [_Prose().format(part, clause=clauses, **values) for part in parts[::2]]
        parts[1::2] = [_with_numbers(part, values) for part in parts[1::2]]
        show_data({"kind": "markdown", "source": "".join(parts)})

    def items(self, texts: Iterable[object], *, numbered: bool = False) -> None:
        """A list, each of whose items is printed as typed."""
        if lines := [
            f"{f'{number}.' if numbered else '-'} {escape(text)}" for number, text in enumerate(texts, start=1)
        ]:
            show_data({"kind": "markdown", "source": "\n".join(lines)})

    def heading(self, text: str, level: int = 2) -> None:
        """A heading in plain text, for a section that not every building has."""
        if text:
            show_data({"kind": "markdown", "source": f"{'#' * level} {escape(text)}"})

    def working(self, *lines: Lines) -> None:
        """Each value of the analysis, or list of them, with its formula, numbers, unit and clause."""
        if rows := list(working_rows(lines, self.analysis.origins.margin)):
            show_data({"kind": "working", "rows": rows})

    def table(
        self,
        caption: str,
        rows: Any,
        columns: Columns | None = None,
        *,
        governs: Any = None,
        total: Iterable[str] = (),
        mixed: bool = False,
        label: str = "",
        optional: Iterable[str] = (),
    ) -> None:
        """A numbered table of a DataFrame, or of any rows with `columns`. Without rows it shows nothing.

        `governs` is the row to mark, a test of a row, or the name of its attribute that says so. `total` names the
        headers to sum, and `optional` those to leave out if they are empty. `mixed` rounds each number by itself.
        Prose refers to the table as `[words](#label)`. An empty caption leaves it unnumbered.
        """
        is_frame = columns is None
        if columns is None:
            (rows, columns), total = frame_rows(rows), map(with_math, total)
        data = table_data(rows, columns, governs, total, mixed, is_frame=is_frame, optional=optional)
        if len(data["rows"]) > data["total"]:
            show_data(data | {"caption": caption, "label": label, "header": True})

    def facts(self, rows: Iterable[tuple[str, object]]) -> None:
        """An unnumbered list of Markdown labels and their values. A row without a value is left out."""
        pairs = [
            (Markup(label), in_prose(value) if isinstance(value, float) else value)
            for label, value in rows
            if value not in (None, "")
        ]
        if pairs:
            show_data(
                table_data(pairs, {"Item": 0, "Value": 1}, None, (), True)
                | {"caption": "", "label": "", "header": False}
            )

    def figure(self, figure: "Figure", caption: str, *, label: str = "") -> None:
        """A numbered matplotlib figure. Prose refers to it as `[words](#label)`."""
        show_data({"kind": "figure", "svg": as_svg(figure), "caption": caption, "label": label})

    def findings(self, which: str | Iterable[Finding]) -> None:
        """The findings of a chapter, by its name, or those given."""
        found = [f for f in self.analysis.findings if f.chapter == which] if isinstance(which, str) else list(which)
        rows = [
            {"word": finding.severity.upper(), "text": without_keys(finding.text), "clause": finding.clause}
            for finding in found
        ]
        is_alarm = any(finding.severity == "fails" for finding in found)
        if rows:
            show_data({"kind": "notice", "rows": rows, "alarm": is_alarm, "leads": isinstance(which, str)})

    def verdict(self, word: str, text: str) -> None:
        """A check's conclusion, in plain text, after the word for it."""
        show_data({"kind": "notice", "rows": [{"word": word, "text": text, "clause": ""}], "alarm": word != "OK"})

    def worked(self, check: CheckResult) -> None:
        """One of the analysis's checks in full, under its own heading."""
        show_check(self, check)

    def narrative(self) -> bool:
        """The building's `narrative.md`. Returns whether it has one."""
        if data := read_narrative(self.analysis.source.path.parent):
            show_data(data)
        return data is not None

    def check(self, name: str, demand: Any, capacity: Any, unit: str = "") -> None:
        """A check of your own, which counts in the summary, in results.json and for `--strict`.

        The two are numbers in `unit`, or quantities with units of their own.
        """
        made = own_check(name, demand, capacity, unit)
        session.checks.append(made)
        self.verdict(made.verdict, made.conclusion)

    def needs(self, what: object, otherwise: str = "") -> None:
        """If `what` is empty, say so and skip the rest of the chapter. With nothing to say, it is left out whole."""
        if _is_empty(what):
            show_data({"kind": "markdown", "source": escape(otherwise), "no_input": True, "skips": True})
            session.skipping = "chapter"

    def section(self, title: str = "", *, needs: object = True, level: int = 2) -> None:
        """Start a section, with a heading if it has a title. If what it `needs` is empty, skip to the next one."""
        needs = not _is_empty(needs)
        session.skipping = None if needs else "section"
        source = f"{'#' * level} {escape(title)}" if title and needs else ""
        show_data({"kind": "markdown", "source": source, "skips": not needs})

    def new_sheet(self, *, landscape: bool = False) -> None:
        """It stays turned until the next call, or the chapter's end."""
        show_data({"kind": "sheet", "landscape": landscape})

    def no_input(self, text: str) -> None:
        """As `needs`, but the later cells still run, and only those tagged `needs-input` are left out."""
        show_data({"kind": "markdown", "source": escape(text), "no_input": True})
