"""Each cell of an executed notebook as Typst, with the images, tables and appendices met on the way."""

import base64
import re
from collections.abc import Iterator, Mapping
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from loadpath.building.files import digest
from loadpath.errors import BuildError
from loadpath.images import MEDIA_TYPES, ImageError, find_image, fitted, is_pdf
from loadpath.markup import MIME
from loadpath.report.places import IMAGES
from loadpath.report.typesetting import typst_blocks
from loadpath.report.typesetting.appendices import Appendices
from loadpath.report.typesetting.latex import Formulas
from loadpath.report.typesetting.typst_markdown import MarkdownWriter, Place, verbatim
from loadpath.report.typesetting.typst_math import string

Data = dict[str, Any]

_PLOT_LEFTOVER = re.compile(r"[\[(]?<(matplotlib|Axes|Figure|BarContainer)|Text\(|array\(\[+<Axes")
"""What the last line of a plotting cell leaves beside its plot."""
_FRAMED = re.compile(r"""\s*<(?:iframe|embed)\b[^>]*?\bsrc=["']([^"']+)["'][^>]*>\s*(?:</iframe>)?\s*""")
_ADDITIONS = re.compile(r"#(flowing-step|since|wide-formula|appendix)")
"""The functions of additions.typ, which an earlier release's template does not import."""


def with_import(typst: str) -> str:
    names = "appendix, appendix-link, flowing-step, since, wide-formula"
    return f'#import "additions.typ": {names}\n{typst}' if _ADDITIONS.search(typst) else typst


class CellWriter:
    """Cells come in order. Each has in its `loadpath` metadata its place, its chapter and its notebook's folder."""

    def __init__(self, building_folder: Path) -> None:
        self.building_folder = building_folder
        self.assets: dict[str, bytes] = {}
        """By file name beside the Typst source."""
        self.tables: list[tuple[str, Data]] = []
        """With the title of the chapter."""
        self.read: set[Path] = set()
        """The images and PDFs that were looked for."""
        self.formulas: dict[str, Formulas] = {}
        """By chapter."""
        self.appendices = Appendices(self.asset)
        self.is_landscape = False

    def asset(self, content: bytes, suffix: str) -> str:
        name = f"images/{digest(content)[:16]}.{suffix}"
        self.assets[name] = content
        return name

    def write(self, cell: Any) -> str:
        mark = cell.metadata.loadpath
        try:
            written = "".join(_Cell(self, cell).parts())
        except (ImageError, ValueError) as error:
            raise BuildError(f"{mark.place}: {error}") from None
        return with_import(written) + (
            self.new_sheet(landscape=False) if mark.get("last") and self.is_landscape else ""
        )

    def new_sheet(self, *, landscape: bool) -> str:
        self.is_landscape = landscape
        return f"#pagebreak(weak: true)\n#set page(flipped: {typst_blocks.value(landscape)})\n\n"


def _kept_together(blocks: list[str]) -> Iterator[str]:
    """A short table stays on the sheet of the verdict under it."""
    for block, following in pairwise([*blocks, ""]):
        is_short = block.count("#sheet-table(") == 1 and block.startswith("#sheet-table(") and block.count("\n") < 20
        is_held = is_short and following.startswith("#notice(")
        yield f"#block(sticky: true, above: 1.2em, below: 1.2em)[{block.strip()}]\n\n" if is_held else block


class _Cell(Place):
    def __init__(self, writer: CellWriter, cell: Any) -> None:
        self.writer, self.cell, self.mark = writer, cell, cell.metadata.loadpath
        self.formulas = writer.formulas.setdefault(self.mark.get("chapter"), Formulas())
        self.embedded: Mapping[str, str] = {
            f"attachment:{name}": f"data:,{''.join(next(iter(kinds.values())))}"
            for name, kinds in cell.get("attachments", {}).items()
        } | cell.metadata.get(IMAGES, {})

    def _file(self, source: str) -> bytes:
        address = self.embedded.get(source) or self.embedded.get(unquote(source), source)
        content, tried = find_image(address, (Path(self.mark.folder), self.writer.building_folder))
        self.writer.read.update(tried)
        return content

    def image(self, source: str) -> str:
        return self.writer.asset(*fitted(self._file(source), source))

    def appendix(self, source: str, title: str) -> str:
        return self.writer.appendices.add(self._file(source.partition("#")[0]), source, title)

    def table(self, data: Data) -> str:
        self.writer.tables.append((self.mark.title, data))
        return typst_blocks.table(data, landscape=self.writer.is_landscape)

    def parts(self) -> Iterator[str]:
        if self.cell.cell_type == "markdown":
            yield self._markdown({"source": self.cell.source})
        elif self.cell.cell_type == "raw":
            is_break = re.fullmatch(r"\s*\\(newpage|pagebreak|clearpage)\s*", self.cell.source)
            yield "#pagebreak(weak: true)\n\n" if is_break else verbatim(self.cell.source)
        outputs = (output for output in self.cell.get("outputs", ()) if output.get("name") != "stderr")
        for is_printed, run in groupby(outputs, key=lambda output: output.output_type == "stream"):
            own = list(run)
            yield from (
                [verbatim("".join(o.text for o in own))] if is_printed else _kept_together([*map(self._output, own)])
            )

    def _output(self, output: Any) -> str:
        self.embedded = output.get("metadata", {}).get(IMAGES, {})
        return self._shown(output.data)

    def _markdown(self, data: Data) -> str:
        self.embedded = data.get("images", self.embedded)
        origin = f"// file: {data['file']}\n" if "file" in data else ""
        writer = MarkdownWriter(self, nested=bool(origin), leads=not (origin or data.get("no_input")))
        return origin + writer.blocks(data["source"])

    def _own(self, data: Data) -> str:
        match data["kind"]:
            case "markdown":
                return self._markdown(data)
            case "table":
                return self.table(data)
            case "figure":
                file, name = self.writer.asset(data["svg"].encode(), "svg"), typst_blocks.value(data["label"] or None)
                return f"#sheet-figure({string(file)}, caption: {string(data['caption'])}, name: {name})\n\n"
            case "sheet":
                return self.writer.new_sheet(landscape=data["landscape"])
            case "skipped":
                return ""
        return typst_blocks.working(data) if data["kind"] == "working" else typst_blocks.notice(data)

    def _shown(self, data: Data) -> str:
        """In the best of the forms that it comes in."""
        text, html = data.get("text/plain", ""), data.get("text/html", "")
        if MIME in data:
            return self._own(data[MIME])
        if "text/latex" in data and "<table" not in html and "text/markdown" not in data:
            return self._latex(data["text/latex"])
        for suffix in ("svg", "png", "jpg"):
            if content := data.get(MEDIA_TYPES[suffix]):
                image = fitted(content.encode() if suffix == "svg" else base64.b64decode(content), "the output")
                return f"#sheet-figure({string(self.writer.asset(*image))})\n\n"
        if "text/markdown" in data:
            return self._markdown({"source": data["text/markdown"]})
        if (framed := _FRAMED.fullmatch(html)) and is_pdf(framed[1]):
            return self.appendix(framed[1], "") + "\n\n"
        rich = sorted(data.keys() - {"text/plain"})
        if html and (rich == ["text/html"] or "<table" in html):
            return MarkdownWriter(self).html(html)
        if rich:
            raise ValueError(
                f"its output ({', '.join(rich)}) cannot be typeset. Show it as Markdown, a table or an image, "
                "or tag the cell no-report."
            )
        return "" if _PLOT_LEFTOVER.match(text) else verbatim(text)

    def _latex(self, text: str) -> str:
        """Math with or without its delimiters, or words with any math among them."""
        inside = re.fullmatch(r"\s*(?:\$\$?|\\\[)([^$]*?)(?:\$\$?|\\\])\s*", text)
        if inside or ("$" not in text and re.search(r"[\\^_=]", text)):
            return MarkdownWriter(self).display_math(inside[1] if inside else text)
        return MarkdownWriter(self).blocks(text)
