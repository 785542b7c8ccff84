"""Turn text in any of the usual encodings, with any line ends, into UTF-8 with line feeds."""

from __future__ import annotations

import codecs
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial

from ...base.problems import Place, Problem, RegcapError

UTF8, WINDOWS = "UTF-8", "Windows-1252"
_MARKS = {
    codecs.BOM_UTF32_LE: "UTF-32",
    codecs.BOM_UTF32_BE: "UTF-32",
    codecs.BOM_UTF16_LE: "UTF-16",
    codecs.BOM_UTF16_BE: "UTF-16",
}
_SAVE_AS = "Save it as 'CSV UTF-8', or name its code page with --encoding."
_UTF8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_CHUNK = 1 << 22


def wide_encoding(start: bytes) -> str | None:
    """By its mark, or by the zero that stands beside each Latin letter."""
    if marked := next((name for mark, name in _MARKS.items() if start.startswith(mark)), None):
        return marked
    even, odd = start[:200:2], start[1:200:2]
    for zeros, letters, name in ((odd, even, "UTF-16-LE"), (even, odd, "UTF-16-BE")):
        if zeros.count(0) > len(zeros) * 0.6 and letters.count(0) < len(letters) * 0.1:
            return name
    return None


def narrow_chunks(read: Callable[[int], bytes], name: str, size: int = 0) -> tuple[str | None, Iterator[bytes]]:
    """The wide encoding, if it is one, and the content in chunks in which a line end is one byte.

    The first chunk takes in `size` bytes, which saves joining the chunks of a file that is wanted whole.
    """
    first = read(max(size, _CHUNK))
    wide = wide_encoding(first)

    def chunks() -> Iterator[bytes]:
        rest = iter(partial(read, _CHUNK), b"")
        if not wide:
            yield first
            yield from rest
            return
        decoder = codecs.getincrementaldecoder(wide)()
        try:
            yield decoder.decode(first).encode()
            yield from (decoder.decode(chunk).encode() for chunk in rest)
            decoder.decode(b"", final=True)
        except UnicodeError:
            message = f"this {wide} text is cut off or damaged."
            raise RegcapError(Problem("cut-off", message, "Save it again.", Place(name))) from None

    return wide, chunks()


def as_utf8(content: bytes, start: Place, code_page: str | None) -> tuple[bytes, str | None]:
    """Also says which encoding it had, unless it is ASCII and so fits them all."""

    def refusal(message: str, offset: int) -> RegcapError:
        place = Place(start.file, (start.line or 1) + content.count(b"\n", 0, offset))
        return RegcapError(Problem("file", message, _SAVE_AS, place))

    if (zero := content.find(0)) >= 0:
        raise refusal("this is not text.", zero)
    if content.isascii():
        return _line_feeds(content), None
    try:
        content.decode()
        return _line_feeds(content), UTF8
    except UnicodeDecodeError as error:
        if error.reason == "unexpected end of data" and _UTF8_LETTER.search(content):
            raise refusal("the file is cut off within a letter.", error.start) from None
        # One name would be read in two ways, and no longer offset itself.
        if not code_page and (content.startswith(codecs.BOM_UTF8) or _UTF8_LETTER.search(content)):
            raise refusal("this line is not UTF-8 text, though others are.", error.start) from None
    try:
        return _line_feeds(content.decode(code_page or WINDOWS).encode()), code_page or WINDOWS
    except UnicodeDecodeError as error:
        raise refusal(f"this is neither UTF-8 nor {code_page or WINDOWS} text.", error.start) from None


def one_encoding(found: Iterable[str | None], name: str) -> str:
    if len(kinds := sorted(set(filter(None, found)))) > 1:
        raise RegcapError(Problem("file", f"it mixes {' and '.join(kinds)} text.", _SAVE_AS, Place(name)))
    return kinds[0] if kinds else UTF8


def _line_feeds(content: bytes) -> bytes:
    content = content.removesuffix(b"\x1a")
    if b"\r" not in content or content.count(b"\r") == content.count(b"\r\n"):
        return content
    return content.replace(b"\r\r\n", b"\n").replace(b"\r\n", b"\n").replace(b"\r", b"\n")
