from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from courseware.assignments.models import Assignment
from courseware.assignments.schedule import Schedule
from courseware.courses.models import Course, Enrolment
from courseware.gradebook.exports.fill_in import Filling, likely_assignment
from courseware.gradebook.exports.lms import CANVAS, Identifier, Lms
from courseware.gradebook.exports.lms_download import LmsDownload
from courseware.gradebook.exports.new_files import best_identifier
from courseware.gradebook.finding import in_section, section_choices
from courseware.gradebook.forms import GREATEST_LIMIT, PointsField


class NewFileForm(forms.Form):
    """Without data, it holds what most instructors want: everybody, and whatever is past its due date."""

    def __init__(
        self,
        data: Mapping[str, Any] | None,
        lms: Lms,
        course: Course,
        assignments: Sequence[Assignment],
        students: Sequence[Enrolment],
    ) -> None:
        due = [each for each in assignments if Schedule(each).is_late or Schedule(each).has_closed] or assignments
        usual = {"assignments": [each.pk for each in due], "identifier": best_identifier(lms, students).header}
        super().__init__(data or usual)
        self._lms, self._assignments, self._students = lms, assignments, students
        self.fields["assignments"] = forms.TypedMultipleChoiceField(
            choices=[(each.pk, each.title) for each in assignments],
            coerce=int,
            widget=forms.CheckboxSelectMultiple,
            error_messages={"required": "Tick at least one assignment."},
        )
        if sections := section_choices(course):
            self.fields["section"] = forms.ChoiceField(required=False, choices=sections)
        if lms is not CANVAS:
            self.fields["identifier"] = forms.ChoiceField(
                label=f"{lms.label} finds students by", choices=[(each.header, each.header) for each in lms.identifiers]
            )

    def assignments(self) -> list[Assignment]:
        return [each for each in self._assignments if each.pk in self.cleaned_data["assignments"]]

    def students(self) -> list[Enrolment]:
        return [each for each in self._students if in_section(each, self.cleaned_data.get("section", ""))]

    def identifier(self) -> Identifier:
        chosen = (each for each in self._lms.identifiers if each.header == self.cleaned_data.get("identifier"))
        return next(chosen, self._lms.identifiers[0])


class FillingForm(forms.Form):
    """Which assignment goes into each column of a download. Without data, they are matched by title."""

    def __init__(self, data: Mapping[str, Any] | None, source: LmsDownload, assignments: Sequence[Assignment]) -> None:
        guesses: dict[str, object] = {}
        for column in source.columns:
            likely = likely_assignment(column, assignments)
            guesses[f"fill_{column.index}"] = likely.pk if likely else ""
        super().__init__(guesses if data is None else data)
        self._source, self._assignments = source, {str(each.pk): each for each in assignments}
        choices = [("", "Leave it alone"), *((key, each.title) for key, each in self._assignments.items())]
        for column in source.columns:
            self.fields[f"fill_{column.index}"] = forms.ChoiceField(label=column.title, required=False, choices=choices)
            if column.points is None:
                self.fields[f"points_{column.index}"] = PointsField(
                    label=f"Maximum of {column.title}",
                    help_text="" if source.lms.ceiling else "Leave it empty to keep the assignment’s points.",
                    min_value=Decimal("0.01"),
                    max_value=source.lms.ceiling or GREATEST_LIMIT,
                )

    def columns(self) -> list[dict[str, object]]:
        return [
            {
                "column": column,
                "fill": self[f"fill_{column.index}"],
                "points": self[f"points_{column.index}"] if column.points is None else None,
            }
            for column in self._source.columns
        ]

    def clean(self) -> None:
        chosen = [column for column in self._source.columns if self.cleaned_data.get(f"fill_{column.index}")]
        if not chosen:
            raise ValidationError("Choose an assignment for at least one column.")
        for column in chosen:
            name = f"points_{column.index}"
            # Guessing could put a grade out of Moodle's range.
            if self._source.lms.ceiling and self.cleaned_data.get(name, 0) is None:
                self.add_error(name, f"Enter this item’s maximum grade in {self._source.lms.label}.")

    def fillings(self) -> list[Filling]:
        return [
            Filling(column, self._assignments[key], self.cleaned_data.get(f"points_{column.index}", column.points))
            for column in self._source.columns
            if (key := self.cleaned_data[f"fill_{column.index}"])
        ]
