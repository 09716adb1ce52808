"""What a study hands to the manual."""

from collections.abc import Iterable

# A study's figures, by the names of their places in the manual.
Figures = dict[str, str]
MISSED = "**This is short of what the text here says.**"


def table(titles: Iterable[object], rows: Iterable[Iterable[object]]) -> str:
    def line(cells: Iterable[object]) -> str:
        return "| " + " | ".join(f"{cell:.3f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |\n"

    heads = list(titles)
    return line(heads) + line("---" for _ in heads) + "".join(map(line, rows)) + "\n"


def finding(text: str, holds: bool = True) -> str:
    """One item of a list. `holds` says whether it bears out what the manual concludes from it."""
    return f"- {text}.{'' if holds else ' ' + MISSED}\n"
