"""Finding the document's templates, the user's before the shipped ones, and running them in Jinja's sandbox."""

import re
import traceback
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import FunctionLoader, StrictUndefined, TemplateNotFound, TemplateSyntaxError, pass_context
from jinja2.bccache import Bucket, BytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from cdmcheck.common import formatting
from cdmcheck.common.errors import InputError, Place, suggest
from cdmcheck.common.resources import TEMPLATES
from cdmcheck.readers.text import decode, read_bytes
from cdmcheck.reports.document.blocks import LINE_BREAK, Block, Figure, Span, Text
from cdmcheck.reports.document.parsing import blocks_of
from cdmcheck.reports.document.slots import Slots
from cdmcheck.reports.document.typography import as_gap, as_symbol, in_words, rounded, shortened, typeset
from cdmcheck.reports.palette import LOOKS
from cdmcheck.reports.plain_text import writable

SHIPPED = TEMPLATES / "report"
_MOST_BYTES = 1_000_000


class _Compiled(BytecodeCache):
    """Compiling the templates takes longer than running them, and a server runs them again and again."""

    _code: dict[str, bytes] = {}

    def load_bytecode(self, bucket: Bucket) -> None:
        bucket.bytecode_from_string(self._code.get(bucket.key, b""))

    def dump_bytecode(self, bucket: Bucket) -> None:
        self._code[bucket.key] = bucket.bytecode_to_string()


class Templates:
    """For one document, in one thread."""

    def __init__(self, folder: Path | None, pictures: Callable[[Any], Any]) -> None:
        """`pictures` turns what a template passes to `figure` into the picture."""
        self._files = _files_in(SHIPPED) | (_own_files(folder) if folder else {})
        self._is_customised = folder is not None
        self._pictures = pictures
        self._slots = Slots()
        self._environment = ImmutableSandboxedEnvironment(
            loader=FunctionLoader(self._load),
            undefined=StrictUndefined,
            autoescape=True,
            # Asking for the context keeps Jinja from compiling one document's slots into a template.
            finalize=pass_context(lambda _, value: self._slots.hold(value)),
            bytecode_cache=_Compiled(),
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._environment.filters |= _FILTERS | {"symbol": as_symbol, "with_keys": in_words, "lines": self._lines}
        self._environment.globals |= {"gap": self._gap, "status": _status, "figure": self._figure}

    def source(self, name: str) -> str:
        return decode(read_bytes(self._files[name], _MOST_BYTES), str(self._files[name]))

    def blocks(self, name: str, context: Mapping[str, object]) -> list[Block]:
        try:
            markdown = self._environment.get_template(name).render(context)
        except InputError:
            raise
        # A user's template can raise anything that an expression can.
        except Exception as error:
            if not self._is_customised:
                raise
            raise self._blamed(error, name) from error
        return list(blocks_of(markdown, self._slots))

    def _load(self, name: str) -> tuple[str, str, Callable[[], bool]] | None:
        return (self.source(name), str(self._files[name]), lambda: True) if name in self._files else None

    def _blamed(self, error: Exception, name: str) -> InputError:
        paths = set(map(str, self._files.values()))
        frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in paths]
        place = Place(frames[-1].filename, frames[-1].lineno) if frames else Place(str(self._files[name]))
        message, fix = str(error), "Compare it with the shipped one, which `--export-templates DIR` writes."
        if isinstance(error, TemplateSyntaxError):
            place, message = Place(error.filename or place.file, error.lineno), error.message or ""
        elif isinstance(error, TemplateNotFound):
            message, fix = f"there is no template '{error.name}'", suggest(str(error.name), self._files)
        return InputError([place.problem("", f"The template cannot be used: {message.rstrip('.')}.", fix)])

    def _gap(self, *parts: object) -> Markup:
        return self._slots.hold(as_gap(*(span for part in parts for span in self._slots.text_of(part))))

    def _lines(self, values: Iterable[object]) -> Text:
        return tuple(span for value in values for span in (Span(LINE_BREAK), *self._slots.text_of(value)))[1:]

    def _figure(self, picture: object, caption: object) -> Figure:
        return Figure(self._pictures(picture), self._slots.text_of(caption))


def _files_in(folder: Path) -> dict[str, Path]:
    return {path.name: path for path in sorted(folder.glob("*")) if path.is_file()}


def _own_files(folder: Path) -> dict[str, Path]:
    """A copy of the whole `templates` folder has them one level down."""
    own, shipped = _files_in(folder) | _files_in(folder / SHIPPED.name), _files_in(SHIPPED)
    if not own.keys() & shipped.keys():
        fix = f"Name a file after the one that it replaces: {', '.join(shipped)}."
        raise InputError([Place(str(folder)).problem("", "The folder holds no template of the report.", fix)])
    return own


def _status(status: str, word: str = "", mark: bool = True) -> Span:
    look = LOOKS[status]
    return Span(f"{look.mark}\u00a0" * mark + writable(str(word or look.word)), bold=True, status=status)


def _unless_none(function: Callable[..., str]) -> Callable[..., str | None]:
    """None goes through, and is printed as a gap."""
    return lambda value, *more, **named: None if value is None else function(value, *more, **named)


def _fixed(figure: float, decimals: int) -> str:
    # Adding zero turns a rounded -0 into 0.
    return f"{round(figure, decimals) + 0:,.{decimals}f}"


def _as_figure(function: Callable[..., str]) -> Callable[..., str]:
    return lambda *values, **named: typeset(function(*values, **named))


_FIGURES: dict[str, Callable[..., str]] = {
    "number": formatting.number,
    "rounded": rounded,
    "given": lambda figure: shortened(formatting.number(figure, 12)),
    "percent": formatting.percent,
    "money": formatting.money,
    "rate": lambda share: f"{_fixed(100 * share, 2)}\u00a0%",
    "sum_of_money": lambda amount, currency="": re.sub(r"\.00\b", "", formatting.money(amount, currency), count=1),
    "amount": lambda figure: formatting.number(figure, 2) if 1e-6 < abs(figure) < 0.1 else _fixed(figure, 2),
    "tonnes": lambda figure: _fixed(figure, 0),
}
_FORMATS: dict[str, Callable[..., str]] = {
    **{name: _as_figure(function) for name, function in _FIGURES.items()},
    "count": formatting.count,
    "spelt": formatting.spelt,
    "grouped": lambda text: re.sub(r"^\d{4,}\b", lambda found: f"{int(found[0]):,}", text),
    "listed": formatting.join,
    "upper_first": formatting.upper_first,
    "lower_first": formatting.lower_first,
}
_FILTERS = {name: _unless_none(function) for name, function in _FORMATS.items()}
