"""How many planted contradictions `zhja check` catches at their own line, and how many correct folders it blames.

    python benchmarks/contradictions.py [SET ...]

The sets are the folders of data/folders, all written by models. A contradictory folder's rules.pl opens with
`% line N: why`, where N is a line, FILE:N or several with commas; any of them counts. Others must get no finding.
"""

from __future__ import annotations

import re
import sys
from pathlib import Path

from zhja_logic import Finding, check_kb

SETS = Path(__file__).parent / "data" / "folders"
PARTS = ("lint", "lexicon", "examples", "proof", "engines")  # those of the default check, the quickest first


def planted_at(folder: Path) -> set[tuple[Path, int]]:
    stated = re.match(r"% line (\S+): ", (folder / "rules.pl").read_text(encoding="utf-8"))
    places = [place.rpartition(":") for place in stated[1].split(",")] if stated else []
    return {(folder / (file or "rules.pl"), int(line)) for file, _, line in places}


def first_finding(folder: Path) -> Finding | None:
    """At a planted line or, in a correct folder, anywhere."""
    places = planted_at(folder)
    findings = (found for part in PARTS for found in check_kb(folder, only=[part]).findings)
    return next((found for found in findings if not places or (Path(found.file), found.line) in places), None)


def main() -> None:
    for name in sys.argv[1:] or sorted(path.name for path in SETS.iterdir()):
        folders, flagged = sorted((SETS / name).iterdir()), 0
        for folder in folders:
            found = first_finding(folder)
            flagged += found is not None
            print(f"  {folder.name}: {f'{found.code}: {found.message}' if found else 'no finding'}", flush=True)
        print(f"{name}: {flagged} of {len(folders)} folders have a finding")


if __name__ == "__main__":
    main()
