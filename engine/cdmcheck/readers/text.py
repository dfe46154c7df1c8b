"""Reading a file's bytes and turning them into text."""

import codecs
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from cdmcheck.common.errors import InputError, Place

# UTF-32's little-endian mark starts with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OTHER_CODE_PAGES = ["gb18030", "cp1251", "cp1252", "cp932", "cp949", "cp950", "cp1253", "cp1256", "cp874"]
_SAMPLE_WORDS = 2_000
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]")
_FOREIGN_WORD = re.compile(rb"[A-Za-z]{0,3}[\x80-\xff][@-~\x80-\xff]{0,200}")
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{3}|^[\x80-\xff]{2}$|(?:[\x81-\x83].){3}")
_COMMON_CHINESE = re.compile(rb"[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]")
_HANGUL = re.compile(rb"[\xb0-\xc8][\xa1-\xfe]")
_FEWEST_HANGUL = 8
_CYRILLIC = re.compile(
    rb"[A-Za-z\xab\x93]*(?:[\xc0-\xff\xa8\xaa\xaf\xb2]*[\xe0-\xff\xb3\xb8\xba\xbf]*|[\x96\x97\xb0\xb9])[@-~\xbb\x94]*"
)
# Letters such as ł, ą and ż, which the Western code page would show as ³, ¹ and ¿ inside a word.
_CENTRAL_EUROPEAN = re.compile(rb"[\xa3\xaf\x8c\x8f][a-z\xe0-\xff]|[A-Za-z][\xb3\xb9\xbf\x9f][a-z\xe0-\xff]")


def read_bytes(path: Path, limit: int) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError([place.problem("", f"The file cannot be read ({reason}).", "Check its path.")]) from error
    check_size(content, str(path), limit)
    return content


def check_size(content: bytes, name: str, limit: int) -> None:
    if len(content) > limit:
        message = f"The file is larger than the limit of {limit // 1_000_000} MB."
        raise InputError([Place(name).problem("", message, "Check that it is the right file, or split it.")])


def decode(content: bytes, name: str) -> str:
    """Text with plain line ends, from Unicode or a Windows code page."""
    encoding = next((encoding for mark, encoding in _MARKS if content.startswith(mark)), "utf-8-sig")
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        text = _decode_unmarked(content, name)
    # DOS ends a file with Ctrl-Z, and files that were joined keep their marks.
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").removesuffix("\x1a")


def _decode_unmarked(content: bytes, name: str) -> str:
    _refuse_stray_byte(content, name)
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if not _BINARY.search(text):
            return text
    raise InputError([Place(name).problem("", "The file is not text in a known encoding.", "Save it as UTF-8.")])


def _refuse_stray_byte(content: bytes, name: str) -> None:
    """One bad byte must not make all the rest of a UTF-8 file be read in another encoding."""
    text = content.decode("utf-8", "replace")
    bad, zeros = text.count("\ufffd"), text.count("\0")
    foreign = len(text) - len(text.encode("ascii", "ignore")) - bad
    if 0 < zeros < len(text) / 50 if zeros else foreign >= 3 * bad > 0:
        line = text.count("\n", 0, text.index("\0" if zeros else "\ufffd")) + 1
        fix = "Remove it, and save the file as UTF-8."
        raise InputError([Place(name, line).problem("", "The file has a byte here that is not text.", fix)])


def _likely_encodings(content: bytes) -> Iterator[str]:
    """Our files are nearly all ASCII, which misleads statistics, so the shape of the few other bytes comes first."""
    if b"\0" in content:
        yield "utf-16-le" if content[1::2].count(0) > content[::2].count(0) else "utf-16-be"
        return
    words = [found[0] for found in islice(_FOREIGN_WORD.finditer(content), _SAMPLE_WORDS)]
    if _is_korean(words):
        yield "cp949"
    if _is_chinese(words):
        yield "gb18030"
    if 2 * sum(bool(_OTHER_SCRIPT.search(word)) for word in words) < len(words):
        if any(map(_CENTRAL_EUROPEAN.search, words)):
            yield "cp1250"
        yield from ("cp1252", "cp1250")
    if all(map(_CYRILLIC.fullmatch, words)):
        yield "cp1251"
    from charset_normalizer import from_bytes

    yield from (match.encoding for match in from_bytes(b" ".join(words), cp_isolation=_OTHER_CODE_PAGES))
    yield "cp1252"


def _is_korean(words: list[bytes]) -> bool:
    """Hangul takes up about half the codes of common Chinese, so only a run of them that avoids the rest tells."""
    characters = set(re.findall(rb"[\x80-\xff].?", b" ".join(words)))
    return len(characters) >= _FEWEST_HANGUL and all(map(_HANGUL.fullmatch, characters))


def _is_chinese(words: list[bytes]) -> bool:
    # Two accented letters inside a Latin word, as in Conceição, also make a Chinese character.
    if all(re.fullmatch(rb"[A-Za-z]*[a-z][\x80-\xff]{2}[a-z]+", word) for word in words):
        return False
    characters = re.findall(rb"[\x80-\xff].?", b" ".join(words))
    return sum(bool(_COMMON_CHINESE.fullmatch(character)) for character in characters) > 0.6 * len(characters)
