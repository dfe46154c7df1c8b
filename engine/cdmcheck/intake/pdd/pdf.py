"""A PDF's pages: their text, where each character stands, and their pictures."""

import ctypes
import io
import threading
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

import pypdfium2
import pypdfium2.raw as pdfium

from cdmcheck.common.errors import InputError, Place
from cdmcheck.readers.text import check_size

# The longest registered PDDs have a few hundred pages.
MAX_PDF_BYTES = 100_000_000
MAX_PAGES = 1_500
MAX_CHARACTERS = 5_000_000

# PDFium must not be entered by two threads at once, even for different files.
LOCK = threading.RLock()

# Left, top, right and bottom, as fractions of the page from its top left corner.
Box: TypeAlias = tuple[float, float, float, float]

_GRID = 10_000
_LONGEST_SIDE = 4_000


def is_pdf(content: bytes) -> bool:
    return b"%PDF-" in content[:1024]


def refusal(name: str, message: str, fix: str) -> InputError:
    return InputError([Place(name).problem("", message, fix)])


class Page:
    """`text` has one character for each of PDFium's text positions."""

    def __init__(self, page: Any) -> None:
        self._page = page
        self._text_page = _text_page(page)
        self._raw = self._text_page.raw
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        self.text: str = self._text_page.get_text_range(errors="replace")
        if self.text and max(self.text) > "\uffff":
            # Equation editors write letters that take two positions.
            self.text = "".join(map(_padded, self.text))
        self._is_aligned = len(self.text) == self._text_page.count_chars()

    def origin(self, position: int) -> tuple[float, float]:
        """Where a character starts on its baseline, in points from the bottom left."""
        pdfium.FPDFText_GetCharOrigin(self._raw, self._index(position), self._x, self._y)
        return self._x.value, self._y.value

    def box(self, runs: Iterable[tuple[int, int]]) -> Box | None:
        corners = []
        for start, end in runs:
            first, last = self._index(start), self._index(end - 1)
            for number in range(self._text_page.count_rects(first, last - first + 1) if 0 <= first <= last else 0):
                left, bottom, right, top = self._text_page.get_rect(number)
                corners += [self._as_shown(left, top), self._as_shown(right, bottom)]
        if not corners:
            return None
        across, down = zip(*corners, strict=True)
        return min(across), min(down), max(across), max(down)

    def close(self) -> None:
        self._text_page.close()
        self._page.close()

    def _index(self, position: int) -> int:
        return position if self._is_aligned else int(pdfium.FPDFText_GetCharIndexFromTextIndex(self._raw, position))

    def _as_shown(self, x: float, y: float) -> tuple[float, float]:
        across, down = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDF_PageToDevice(self._page.raw, 0, 0, _GRID, _GRID, 0, x, y, across, down)
        return min(max(across.value / _GRID, 0), 1), min(max(down.value / _GRID, 0), 1)


def _text_page(page: Any) -> Any:
    """PDFium orders a line's words as the page is shown, which scrambles one that a viewer has turned on its side."""
    text_page, rotation = page.get_textpage(), page.get_rotation()
    if rotation and pdfium.FPDFText_GetCharAngle(text_page.raw, text_page.count_chars() // 2) == 0:
        text_page.close()
        page.set_rotation(0)
        text_page = page.get_textpage()
        page.set_rotation(rotation)
    return text_page


def _padded(letter: str) -> str:
    return letter if letter <= "\uffff" else min(unicodedata.normalize("NFKC", letter)[0], "\ufffd") + " "


class Pdf:
    def __init__(self, document: Any) -> None:
        self._document = document
        self.page_count = len(document)

    def page(self, number: int) -> Page:
        return Page(self._document[number - 1])

    def picture(self, number: int, width: int) -> Any:
        page = self._document[number - 1]
        return page.render(scale=min(width / page.get_width(), _LONGEST_SIDE / max(page.get_size()))).to_pil()


@contextmanager
def open_pdf(content: bytes, name: str) -> Iterator[Pdf]:
    check_size(content, name, MAX_PDF_BYTES)
    if not content:
        raise refusal(name, "The file is empty.", "Download or copy it again.")
    if not is_pdf(content):
        is_office = content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))
        fix = "If it is a Word document, save it as PDF." if is_office else "Give the PDD as a PDF."
        raise refusal(name, "This is not a PDF.", fix)
    with LOCK:
        document = None
        try:
            document = pypdfium2.PdfDocument(content)
            if len(document) > MAX_PAGES:
                message = f"The PDF has {len(document):,} pages, more than the limit of {MAX_PAGES:,}."
                raise refusal(name, message, "Leave out its annexes.")
            yield Pdf(document)
        except pypdfium2.PdfiumError as error:
            raise _unopened(content, name, document is None) from error
        finally:
            if document is not None:
                document.close()


def _unopened(content: bytes, name: str, at_opening: bool) -> InputError:
    if at_opening and pdfium.FPDF_GetLastError() in (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY):
        return refusal(name, "The PDF is encrypted.", "Open it with its password and save a copy without one.")
    if b"%%EOF" not in content[-2048:]:
        return refusal(name, "The PDF is cut off: its end is missing.", "Download or copy it again.")
    return refusal(name, "The PDF is damaged.", "Download it again, or print it to a new PDF.")


def page_picture(content: bytes, page: int, width: int = 1000) -> bytes:
    """The page as a PNG that is `width` pixels wide. Pages count from 1."""
    with open_pdf(content, "") as pdf:
        if not 1 <= page <= pdf.page_count:
            raise refusal("", f"The PDF has no page {page}.", f"Ask for one from 1 to {pdf.page_count}.")
        picture = pdf.picture(page, width).copy()
    file = io.BytesIO()
    picture.save(file, "PNG", compress_level=3)
    return file.getvalue()
