"""What must hold after any fault. The replay is worked out here, without the site's marking or scoring."""

from collections import Counter, defaultdict
from decimal import Decimal

from tests.faults.records import ATTEMPTS, CARRIED_PERCENT, PART_POINTS, read_results

TOLERANCE = 0.02
POINTS = {"correct": PART_POINTS, "carried": Decimal(PART_POINTS * CARRIED_PERCENT) / 100, "incorrect": 0}


def audit(classroom, flux_tolerance=TOLERANCE):
    results = classroom.site.ask(read_results, classroom.homework.item)
    sent = {(each.student.variant, each.part, each.text): each.times for each in classroom.sendings}
    stored = {(row.variant, row.part, row.text): row for row in results.submissions}

    copies = Counter((row.variant, row.part, row.text) for row in results.submissions)
    assert [answer for answer, count in copies.items() if count > 1] == [], "Answers were stored twice."
    assert stored.keys() <= sent.keys(), "Something was stored that nobody sent."

    acknowledged = [each for each in classroom.sendings if each.acknowledgement]
    assert acknowledged
    for each in acknowledged:
        row = stored.get((each.student.variant, each.part, each.text))
        assert row, f"{each.text} was acknowledged, and lost."
        attempt, verdict = each.acknowledgement
        assert attempt == row.attempt, f"{row} was acknowledged as attempt {attempt}."
        assert verdict in row.verdicts, f"{row} was acknowledged as {verdict}."

    by_part = defaultdict(list)
    for row in results.submissions:
        by_part[row.variant, row.part].append(row)
    for rows in by_part.values():
        assert len(rows) <= ATTEMPTS, f"The attempt limit was passed: {rows}"
        assert [row.attempt for row in rows] == list(range(1, len(rows) + 1))

    points = {}
    for student in classroom.homework.students:
        rows = {part: by_part[student.variant, part] for part in "qQ"}
        multiples = {part: [sent[row.variant, part, row.text] for row in rows[part]] for part in rows}
        verdicts = replay(multiples["q"], multiples["Q"], flux_tolerance)
        holding = {part: [row.verdicts[-1] if row.verdicts else "unmarked" for row in rows[part]] for part in rows}
        assert holding == verdicts, f"The verdicts on {multiples} differ from a replay."
        points[student.variant] = sum(max((POINTS[each] for each in part), default=0) for part in verdicts.values())
    assert results.points == points, "Scores differ from a replay."


def replay(fluxes, losses, flux_tolerance):
    """The loss is the flux times the area, so it follows from a flux that is the same multiple of the right one."""

    def loss_verdict(times):
        if abs(times - 1) <= TOLERANCE:
            return "correct"
        return "carried" if times in fluxes else "incorrect"

    return {
        "q": ["correct" if abs(times - 1) <= flux_tolerance else "incorrect" for times in fluxes],
        "Q": [loss_verdict(times) for times in losses],
    }
