"""One address for correcting a problem: the forms, the preview, and applying it. Until then the text is in the form."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.template.defaultfilters import pluralize
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courseware.accounts.access import signed_in_user
from courseware.assignments.access import get_item
from courseware.assignments.models import Item
from courseware.bank.drafts import plain_lines
from courseware.bank.loading import load_version
from courseware.bank.models import ProblemVersion
from courseware.bank.sandbox import SandboxError
from courseware.courses.models import Enrolment
from courseware.regrading.actions import AlreadyMovedError, Decision, WorkChangedError, apply_regrade, preview_regrade
from courseware.regrading.corrections import (
    broken_checks,
    changed_lines,
    usable_versions,
    version_with,
    with_tolerances,
)
from courseware.regrading.fit import MisfitError
from courseware.regrading.forms import DecisionForm, TextForm, ToleranceForm
from courseware.regrading.plan import Plan, Planner
from solver.problem import ProblemError

MOVED = (
    "This problem was moved to another version while you worked on it, so nothing was done. Previewing again "
    "compares your text with that version."
)


@require_http_methods(["GET", "POST"])
@never_cache
def regrade_item(request: HttpRequest, item_id: int) -> HttpResponse:
    item, teacher = get_item(signed_in_user(request), item_id, leading=True)
    if request.method == "GET":
        return _forms(request, teacher, item)

    current = plain_lines(item.version.text)
    if request.POST.get("step") == "tolerances":
        tolerances = ToleranceForm(load_version(item.version), request.POST)
        if not tolerances.is_valid():
            return _forms(request, teacher, item, tolerances=tolerances)
        text = with_tolerances(current, tolerances.changed_percentages())
    elif request.POST.get("step") == "version" or "reissue" in request.POST:
        if (chosen := _chosen(request, item)) is None:
            return _forms(request, teacher, item, refusal="Choose one of the versions listed.")
        if "reissue" in request.POST:
            return redirect("reissue_item", item.pk, chosen.pk)
        text = plain_lines(chosen.text)
    else:
        form = TextForm(request.POST)
        if not form.is_valid():
            return _forms(request, teacher, item, file=form)
        text = form.cleaned_data["text"]
    return _correct(request, teacher, item, text)


def _chosen(request: HttpRequest, item: Item) -> ProblemVersion | None:
    """The version that the text started from, if not the item's. The text has that version's images."""
    return next((each for each in usable_versions(item) if str(each.pk) == request.POST.get("version")), None)


def _correct(request: HttpRequest, teacher: Enrolment, item: Item, text: str) -> HttpResponse:
    file, step = TextForm({"text": text}), request.POST.get("step")
    if request.POST.get("base") != str(item.version_id):
        return _moved(request, teacher, item, text)
    images = (_chosen(request, item) or item.version).images
    if (text, images) == (plain_lines(item.version.text), item.version.images):
        return _forms(request, teacher, item, refusal="You have changed nothing, so there is nothing to regrade.")
    if step == "edit":
        return _forms(request, teacher, item, file=file)
    try:
        version = version_with(item, text, images)
        decision = DecisionForm(request.POST if step == "apply" else None)
        if decision.is_valid():
            return _apply(request, teacher, item, version, decision)
        return _preview(request, teacher, item, version, preview_regrade(item, Planner(version)), decision)
    except ProblemError as error:
        lines = dict(enumerate(text.split("\n"), 1))
        return _forms(request, teacher, item, file=file, faults=[(each, lines.get(each.line)) for each in error.faults])
    except SandboxError as error:
        return _forms(request, teacher, item, file=file, refusal=str(error))
    except MisfitError as error:
        published = version if version.pk else None
        refusal = f"This version does not fit the work so far. {error}"
        return _forms(request, teacher, item, file=file, refusal=refusal, may_reissue=published)
    except AlreadyMovedError:
        return _moved(request, teacher, get_item(teacher.user, item.pk, leading=True)[0], text)


def _apply(
    request: HttpRequest, teacher: Enrolment, item: Item, version: ProblemVersion, form: DecisionForm
) -> HttpResponse:
    decision = Decision(request.POST.get("fingerprint", ""), **form.cleaned_data)
    try:
        plan = apply_regrade(teacher, item, version, decision)
    except WorkChangedError as error:
        return _preview(request, teacher, item, version, error.plan, form, is_repeated=True)
    fell = 0 if decision.forbid_decreases else plan.falls
    messages.success(request, f"Regraded: {plan.rises} score{pluralize(plan.rises)} went up and {fell} went down.")
    return redirect("regrade_item", item.pk)


def _moved(request: HttpRequest, teacher: Enrolment, item: Item, text: str) -> HttpResponse:
    if request.POST.get("step") == "apply" and text == plain_lines(item.version.text):
        messages.success(request, "This regrade has been applied.")
        return redirect("regrade_item", item.pk)
    return _forms(request, teacher, item, file=TextForm({"text": text}), refusal=MOVED)


def _forms(request: HttpRequest, teacher: Enrolment, item: Item, **shown: object) -> HttpResponse:
    context = {
        "teacher": teacher,
        "tab": "assignments",
        "item": item,
        "tolerances": ToleranceForm(load_version(item.version)),
        "file": TextForm(initial={"text": item.version.text}),
        "versions": usable_versions(item).exclude(pk=item.version_id).defer("text"),
        "regrades": item.regrades.select_related("author", "old_version", "new_version").order_by("-id"),
    }
    return render(request, "regrading/correct.html", context | shown)


def _preview(
    request: HttpRequest,
    teacher: Enrolment,
    item: Item,
    version: ProblemVersion,
    plan: Plan,
    form: DecisionForm,
    *,
    is_repeated: bool = False,
) -> HttpResponse:
    text = plain_lines(version.text)
    context = {
        "teacher": teacher,
        "tab": "assignments",
        "item": item,
        "text": text,
        "difference": changed_lines(plain_lines(item.version.text), text),
        "givens_changed": load_version(item.version).givens != load_version(version).givens,
        "broken_checks": broken_checks(load_version(version)),
        "plan": plan,
        "form": form,
        "is_repeated": is_repeated,
    }
    return render(request, "regrading/preview.html", context)
