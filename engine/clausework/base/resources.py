"""Where the grammar and the built-in packs lie."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_CHECKOUT = _PACKAGE.parent.parent

# A wheel carries them inside the package; a checkout keeps them at its top.
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _CHECKOUT

GRAMMAR = _DATA / "grammar" / "formula.lark"
PROVISIONS = _DATA / "provisions"
