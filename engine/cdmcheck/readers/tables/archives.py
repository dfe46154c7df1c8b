"""The zip archive of XML parts that an .xlsx or .ods file is."""

import io
import zipfile
from collections.abc import Callable, Mapping
from xml.parsers import expat

from cdmcheck.common.errors import UnreadableError
from cdmcheck.readers.limits import MAX_UNPACKED_BYTES

Attributes = dict[str, str]
_CHUNK = 1 << 20
_HEAD = 1 << 14
_DEEPEST = 1_000


class Archive:
    def __init__(self, content: bytes) -> None:
        self.zip = zipfile.ZipFile(io.BytesIO(content))
        self.parts = {part.filename.replace("\\", "/").lower(): part for part in self.zip.infolist()}
        # zipfile gives no more of a deflated part than the size that it declares.
        if any(part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for part in self.parts.values()):
            raise ValueError("no workbook is packed this way")
        self.unpacked = 0
        _check_size(sum(part.file_size for part in self.parts.values()))

    def __contains__(self, name: str) -> bool:
        return name.lower() in self.parts

    def parse(
        self,
        name: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None] | None = None,
        text: Callable[[str], None] | None = None,
    ) -> None:
        """Stream a part through the handlers, keeping none of it."""
        part = self.parts[name.lower()]
        self.unpacked += part.file_size
        _check_size(self.unpacked)
        parser = _parser(start, end, text)
        depth, is_checked = 0, False
        with self.zip.open(part) as file:
            while chunk := file.read(_CHUNK):
                # Counting brackets is quick, but CDATA, comments and UTF-16 make the count too high.
                depth += chunk.count(b"<") - 2 * chunk.count(b"</") - chunk.count(b"/>")
                if depth > _DEEPEST and not is_checked:
                    self.check_depth(part)
                    is_checked = True
                parser.Parse(chunk, False)
        parser.Parse(b"", True)

    def parse_with_prefixes(
        self,
        name: str,
        usual: Mapping[str, str],
        start: Callable[[str, Attributes], None],
        end: Callable[[str], None],
        text: Callable[[str], None],
    ) -> None:
        """As `parse`, with each namespace under its usual prefix, whichever the part's root gives it."""
        tags: list[Attributes] = []
        with self.zip.open(self.parts[name.lower()]) as file:
            _parser(lambda _, attributes: tags.append(attributes), None, None).Parse(file.read(_HEAD), False)
        declared = ((key.partition(":")[2], uri) for root in tags[:1] for key, uri in root.items() if "xmlns" in key)
        others = {prefix: usual[uri] for prefix, uri in declared if usual.get(uri, prefix) != prefix}

        def renamed(tag: str) -> str:
            prefix, _, rest = tag.rpartition(":")
            return f"{others[prefix]}:{rest}" if prefix in others else tag

        def start_renamed(tag: str, attributes: Attributes) -> None:
            start(renamed(tag), {renamed(key): value for key, value in attributes.items()})

        self.parse(name, start_renamed if others else start, (lambda tag: end(renamed(tag))) if others else end, text)

    def check_depth(self, part: zipfile.ZipInfo) -> None:
        open_tags: list[str] = []

        def start(tag: str, _: Attributes) -> None:
            open_tags.append(tag)
            if len(open_tags) > _DEEPEST:
                raise ValueError("the XML is nested too deep")

        with self.zip.open(part) as file:
            _parser(start, lambda _: open_tags.pop(), None).ParseFile(file)

    def elements(self, name: str, *tags: str) -> list[tuple[str, Attributes]]:
        """A part's elements of these tags, in order and without namespace prefixes."""
        found = []

        def start(tag: str, attributes: Attributes) -> None:
            if local(tag) in tags:
                found.append((local(tag), {local(key): value for key, value in attributes.items()}))

        if name in self:
            self.parse(name, start)
        return found


def local(name: str) -> str:
    return name.rpartition(":")[2]


def _parser(
    start: Callable[[str, Attributes], None], end: Callable[[str], object] | None, text: Callable[[str], None] | None
) -> expat.XMLParserType:
    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = _refuse_doctype
    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, text
    return parser


def _refuse_doctype(*_: object) -> None:
    raise ValueError("no workbook declares XML entities")


def _check_size(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        message = f"Unpacked, the workbook is larger than the limit of {MAX_UNPACKED_BYTES // 1_000_000} MB."
        raise UnreadableError(message, "Copy the sheets that matter into a new workbook, or save the table as CSV.")
