"""The results of a run, as Markdown and as JSON."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path


@dataclass(frozen=True)
class Cell:
    text: str
    value: float | None = None
    floor: float | None = None
    ceiling: float | None = None

    @property
    def misses_target(self) -> bool:
        if self.value is None:
            return False
        too_low = self.floor is not None and self.value < self.floor
        return too_low or (self.ceiling is not None and self.value > self.ceiling)

    def markdown(self) -> str:
        text = self.text
        if self.floor is not None:
            text += f" / {self.floor:g}"
        if self.ceiling is not None:
            text += f" / ≤{round(self.ceiling, 2):g}"
        return f"**{text} !**" if self.misses_target else text


@dataclass(frozen=True)
class Table:
    title: str
    # The cells by row label, then by column label.
    rows: dict[str, dict[str, Cell]] = field(default_factory=dict)

    def put(self, row: str, column: str, cell: Cell) -> None:
        self.rows.setdefault(row, {})[column] = cell

    def markdown(self) -> str:
        columns = list(dict.fromkeys(column for cells in self.rows.values() for column in cells))
        grid = [["", *columns]]
        for label, cells in self.rows.items():
            grid.append([label, *(cells.get(column, Cell("")).markdown() for column in columns)])
        label_width, *widths = (max(3, *map(len, texts)) for texts in zip(*grid, strict=True))
        grid.insert(1, ["-" * label_width, *("-" * (width - 1) + ":" for width in widths)])
        lines = [
            " | ".join([label.ljust(label_width), *map(str.rjust, texts, widths)])
            for label, *texts in grid
        ]
        return f"## {self.title}\n\n" + "".join(f"| {line} |\n" for line in lines)


@dataclass(frozen=True)
class Report:
    environment: dict[str, str]
    tables: list[Table] = field(default_factory=list)
    # A peer's wrong answer is a note. A wrong answer or none from delhier is a failure.
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)

    def add(self, *tables: Table) -> None:
        """Prints at once, so that a long run shows each section as it ends."""
        for table in tables:
            if table.rows:
                self.tables.append(table)
                print(table.markdown(), flush=True)

    def summary(self) -> str:
        cells = [
            cell for table in self.tables for row in table.rows.values() for cell in row.values()
        ]
        lines = [
            f"Cells that miss their target, marked `!`: {sum(c.misses_target for c in cells)}.",
            "`~`: from a loop that stopped at the time limit. `>`: stopped unfinished.",
            *self.notes,
            *(f"**FAILED** {failure}" for failure in self.failures),
            ", ".join(f"{name} {value}" for name, value in self.environment.items()),
        ]
        return "## Summary\n\n" + "\n".join(f"- {line}" for line in lines)

    def save(self, path: Path) -> None:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(asdict(self), indent=1) + "\n")


def load_tables(path: Path) -> list[Table]:
    return [
        Table(
            table["title"],
            {
                label: {column: Cell(**cell) for column, cell in cells.items()}
                for label, cells in table["rows"].items()
            },
        )
        for table in json.loads(path.read_text())["tables"]
    ]
