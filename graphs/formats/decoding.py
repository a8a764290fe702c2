"""From bytes to text: compression, byte-order marks, code pages and line ends."""

import codecs
import gzip
import io
import re
import zipfile
import zlib

from ..errors import InputError
from .limits import MAX_BYTES, check_size
from .source import Source
from .values import quote

BOMS = {  # UTF-32 first: its mark begins like that of UTF-16
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
CODE_PAGES = (  # where several fit equally well, the earlier is taken
    *("cp1252", "cp1250", "cp1251", "cp1253", "cp1254", "cp1257", "cp1255", "cp1256"),
    *("cp932", "gb18030", "big5", "cp949", "cp874", "koi8_r", "iso8859_2", "mac_roman", "cp850"),
)
WESTERN = ("àâçèéêëîïôùûœ", "äöüß", "áéíñóúü", "áâãàçéêíóôõú", "àèéìòù", "åäöæøé")
CENTRAL = ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áéíóöőúüű", "ăâîşţ", "čćđšž", "áäčďéíĺľňóôŕšťúýž")
ALPHABETS = (  # single languages first, then the mixtures that a map of Europe has
    *(("cp1252", letters) for letters in WESTERN),
    *(("cp1250", letters) for letters in CENTRAL),
    ("cp1254", "çğıöşü"),
    ("cp1252", "".join(WESTERN)),
    ("cp1250", "".join(CENTRAL)),
)
SIGNATURES = {
    b"\xd0\xcf\x11\xe0": "an old Excel (.xls) or password-protected Office file",
    b"%PDF-": "a PDF document",
    b"\x89PNG": "a PNG picture",
    b"\xff\xd8\xff": "a JPEG picture",
    b"BZh91AY": "a bzip2 archive",
    b"\xfd7zXZ": "an xz archive",
    b"\x93NUMPY": "a NumPy array",
    b"\x80\x04": "a Python pickle",
    b"\x80\x05": "a Python pickle",
    b"{\\rtf": "a rich text (RTF) document",
}
DAMAGE = (OSError, EOFError, ValueError, RuntimeError, zipfile.BadZipFile, zlib.error)
FENCE = re.compile(r"^```[\w+-]*+ *+$", re.MULTILINE)  # around text copied from Markdown
DECLARED = re.compile(rb"<\?xml[^>]{1,80}encoding=[\"']([\w-]+)")


def gunzip(data: bytes) -> bytes:
    try:
        inner = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
    except DAMAGE as error:
        raise InputError("The gzip file is damaged or cut short.") from error
    check_size(len(inner), "Once unzipped, the file")
    return inner


def unzip(data: bytes) -> dict[str, bytes]:
    """The files in a zip archive. Their stated sizes are checked first, and none may grow past."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(data))
    except DAMAGE as error:
        raise InputError("The zip or xlsx file is damaged or cut short.") from error
    members = [member for member in archive.infolist() if not member.filename.endswith("/")]
    check_size(sum(member.file_size for member in members), "Once unzipped, the file")
    if any(m.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for m in members):
        raise InputError("The zip file uses a compression other than deflate, which is not read.")
    try:
        return {member.filename: archive.open(member).read(member.file_size) for member in members}
    except DAMAGE as error:
        raise InputError("The zip or xlsx file is damaged or needs a password.") from error


def decode(data: bytes, source: Source) -> str:
    """The text of a file, with "\\n" as its only line end."""
    for signature, kind in SIGNATURES.items():
        if data.startswith(signature):
            raise InputError(f"This is {kind}, which is not read. Save the graph as CSV or xlsx.")
    encoding = source.options.encoding or marked_encoding(data)
    if encoding is None:
        encoding = guess_code_page(data, source)
    source.offer("encoding", encoding, CODE_PAGES if encoding in CODE_PAGES else ())
    try:
        text = data.decode(encoding)
    except LookupError as error:
        raise InputError(f"The encoding {quote(encoding)} is not known.") from error
    except ValueError as error:
        source.offer("encoding", encoding, CODE_PAGES)
        source.line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise InputError(f"The file is not valid text in the encoding {encoding}.") from error
    check_text(text)
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    return FENCE.sub("", text) if "```" in text else text


def check_text(text: str) -> None:
    if re.search("[\x00-\x08\ud800-\udfff]", text):
        raise InputError("The file holds binary data, not text in a format that is read.")


def marked_encoding(data: bytes) -> str | None:
    """The encoding, if the bytes leave no doubt about it."""
    for mark, encoding in BOMS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if abs(even - odd) > min(len(data), 4096) / 20:  # digits and line ends have one zero byte
        return "utf-16-be" if even > odd else "utf-16-le"
    if fits(data, "utf-8"):
        return "utf-8"
    if b"\0" in data:
        return "latin-1"  # which takes any bytes, for `check_text` to refuse
    if (declared := DECLARED.match(data)) and fits(data, declared[1].decode()):
        return declared[1].decode()
    return "utf-8" if is_damaged_utf8(data) else None


def is_damaged_utf8(data: bytes) -> bool:
    """A stray byte in UTF-8 is an error to show, and no reason to garble every other name."""
    text = data.decode("utf-8", "replace")
    foreign = len(text) - len(text.encode("ascii", "ignore"))
    return data.startswith(codecs.BOM_UTF8) or 4 * text.count("\ufffd") <= foreign


def fits(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except (ValueError, LookupError):
        return False
    return True


def guess_code_page(data: bytes, source: Source) -> str:
    """Judge by the words that are not ASCII: among thousands of numbers they would be lost."""
    first = re.search(rb"[\x80-\xff]", data)
    nearby = data[max(0, first.start() - 20 if first else 0) :][:200_000]
    found = re.findall(rb"[A-Za-z]{0,12}+[\x80-\xff][@-\xff]{0,60}", nearby)
    words = list(dict.fromkeys(found))[:200]
    sample = b" ".join(words)
    pages = [page for page in CODE_PAGES if fits(data, page)]
    page = latin_page(sample, pages) or likeliest_page(sample, pages)
    example = quote(words[0].decode(page, "replace"))
    source.note(f"The file is not UTF-8. The encoding {page} was guessed, which gives {example}.")
    return page


def latin_page(sample: bytes, pages: list[str]) -> str | None:
    """A few accents are too little for statistics: take the page on which they spell a language."""
    if re.search(rb"[\x80-\xff]{4}", sample):
        return None
    for page, letters in ALPHABETS:
        accented = {c.lower()[0] for c in sample.decode(page, "replace") if c.lower() > "\x7f"}
        if page in pages and accented <= set(letters + "\xa0–—‘’“”„€°"):
            return page
    return None


def likeliest_page(sample: bytes, pages: list[str]) -> str:
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=pages).best()
    return next((page for page in pages if best and page in best.could_be_from_charset), pages[0])
