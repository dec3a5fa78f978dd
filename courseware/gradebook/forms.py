from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from django import forms

from courseware.gradebook.actions import Ruling
from courseware.grading.templatetags.marks import points as shown

# Extra credit may double a score, and may always reach this much. Anything more is taken for a typing slip.
LEAST_LIMIT = Decimal(10)
# What Override.points can store.
GREATEST_LIMIT = Decimal("999999.99")


class PointsField(forms.DecimalField):
    """Takes a decimal point or a decimal comma."""

    widget = forms.TextInput(attrs={"inputmode": "decimal", "autocomplete": "off", "class": "points"})
    default_error_messages = {
        "invalid": "Enter the points as a number, such as 7.5.",
        "max_decimal_places": "Give at most two decimal places, and no thousands separator.",
    }

    def __init__(self, **options: Any) -> None:
        super().__init__(required=False, decimal_places=2, **options)

    def to_python(self, value: Any) -> Any:
        number: Any = super().to_python(value.strip().replace(",", ".") if value else value)
        return number.copy_abs() if number is not None and number.is_zero() else number


class RulingForm(forms.Form):
    action = forms.ChoiceField(
        label="What to do",
        widget=forms.RadioSelect,
        initial="set",
        choices=[
            ("set", "Set the score"),
            ("excuse", "Excuse: leave it out of the points earned and the points possible"),
            ("undo", "Undo an override or excuse: go back to the marked score"),
        ],
    )
    points = PointsField()
    reason = forms.CharField(
        required=False,
        max_length=1000,
        widget=forms.Textarea(attrs={"rows": 3}),
        help_text="The student sees this. It is optional for an undo.",
    )

    def __init__(self, data: Mapping[str, Any] | None, possible: Decimal) -> None:
        super().__init__(data)
        limit = min(max(2 * possible, LEAST_LIMIT), GREATEST_LIMIT)
        self.fields["points"] = PointsField(
            min_value=0,
            max_value=limit,
            help_text=f"For setting the score. Extra credit can take it up to {shown(limit)}.",
            error_messages={
                "min_value": "A score cannot be negative.",
                "max_value": f"This is worth {shown(possible)} points. With extra credit, give at most {shown(limit)}.",
            },
        )

    def clean(self) -> None:
        action, points = self.cleaned_data.get("action"), self.cleaned_data.get("points")
        if action == "set" and points is None and "points" not in self.errors:
            self.add_error("points", "Enter the points to give.")
        if action in ("excuse", "undo") and points is not None:
            self.add_error("points", "Clear this box, or choose “Set the score”.")
        if action != "undo" and self.cleaned_data.get("reason") == "":
            self.add_error("reason", "Give a reason.")

    def ruling(self) -> Ruling:
        data = self.cleaned_data
        return Ruling(data["reason"], data["points"], excused=data["action"] == "excuse")
