"""A list that is calculated a little at a time, and whose outcomes are kept for paging and download."""

from calculators.lines.account import Tally
from calculators.lines.line_list import LineList
from calculators.lines.rows import Outcome, calculate_row


class Job:
    def __init__(self, lines: LineList) -> None:
        self.lines = lines
        self.total = len(lines.table.rows)
        self.outcomes: list[Outcome] = []
        self.tally = Tally()

    def advance(self, rows: int) -> None:
        done = len(self.outcomes)
        for row in self.lines.table.rows[done : done + rows]:
            outcome = calculate_row(row, self.lines)
            self.outcomes.append(outcome)
            self.tally.count(outcome)
