"""The register: every assumption, override and default, in one list."""

import re

from loadpath.analysis.ledger import Entry
from loadpath.building.source import Assumed, Source


def _subject(mark: Assumed, source: Source) -> str:
    """A mark on every item of a list names those that have the key, unless all do."""
    head, star, tail = mark.label.partition("[*]")
    item = re.compile(rf"{re.escape(head)}\[([^\]]*)\]")
    some, every = (
        [*dict.fromkeys(m[1] for leaf in own if (m := item.match(leaf.label)))] for own in (mark.leaves, source.leaves)
    )
    return f"{head}[{', '.join(some)}]{tail}" if star and 0 < len(some) < len(every) else mark.label


def _assumed(mark: Assumed, source: Source) -> Entry:
    texts = list(dict.fromkeys(leaf.text for leaf in mark.leaves))
    short = len(texts) == 1 and len(texts[0]) <= 40
    return Entry("assumed", _subject(mark, source), texts[0] if short else "see the input", mark.reason)


def _grouped(entries: list[Entry]) -> list[Entry]:
    """Entries that differ only in which item of a list they are about become one."""
    groups: dict[tuple[str, ...], tuple[Entry, list[str]]] = {}
    for entry in entries:
        match = re.fullmatch(r"([\w.]+)\[([^;]*)\](\.[\w.]+)", entry.subject)
        head, name, tail = match.groups() if match else (entry.subject, "", "")
        groups.setdefault((entry.kind, head, tail, entry.value, entry.reason), (entry, []))[1].append(name)
    return [
        Entry(entry.kind, f"{head}[{', '.join(names)}]{tail}", entry.value, entry.reason) if tail else entry
        for (_, head, tail, *_), (entry, names) in groups.items()
    ]


def register(source: Source, recorded: list[Entry]) -> tuple[Entry, ...]:
    """`recorded` are the overrides and defaults that the analysis met."""
    defaults = [Entry("default", leaf.label, leaf.text, "") for leaf in source.leaves if not leaf.is_given]
    entries = _grouped([*(_assumed(mark, source) for mark in source.assumed), *recorded, *defaults])
    return tuple(sorted(entries, key=lambda entry: ("override", "assumed", "default").index(entry.kind)))
