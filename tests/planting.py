"""Faults for `zhja check` to find. A check reads all the shipped rules, so faults that can share a folder do."""

from pathlib import Path

ONLY_MINE = "without(fires, _). without(spares, _). without(expected, _)."  # `zhja check` runs ours in CI


def named(clause, example="", rule="mine"):
    """A well-formed named rule, whose clause is on line 1."""
    return f"{clause}\nsource({rule}, me, '').\nwording({rule}, 'mine', '私の', '我的').\n" + (
        f"fires({rule}, {example})." if example else ""
    )


def plant(folder: Path, texts):
    """Gives each text a file, and a rule id of its own in place of `mine`. Returns the files by text."""
    files = {}
    for number, text in enumerate(texts):
        files[text] = str(folder / f"fault{number}.pl")
        Path(files[text]).write_text(text.replace("mine", f"mine{number}"), encoding="utf-8")
    return files
