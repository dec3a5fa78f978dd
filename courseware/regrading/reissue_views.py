"""Previewing a reissue and applying it."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from courseware.accounts.access import signed_in_user
from courseware.assignments.access import get_item
from courseware.assignments.editing import RefusedError
from courseware.regrading import reissue
from courseware.regrading.actions import AlreadyMovedError
from courseware.regrading.corrections import changed_lines, usable_versions
from courseware.regrading.forms import ReissueForm

MOVED = "This problem was moved to another version since your preview, so nothing was done. Look again."
OUTDATED = (
    "Scores have changed since your preview, so nothing was done. This is what a reissue would do now. "
    "If you confirm, it goes ahead even if students answer in the meantime."
)


@require_http_methods(["GET", "POST"])
@never_cache
def reissue_item(request: HttpRequest, item_id: int, version_id: int) -> HttpResponse:
    item, teacher = get_item(signed_in_user(request), item_id, leading=True)
    version = get_object_or_404(usable_versions(item), pk=version_id)
    if version.pk == item.version_id:
        messages.success(request, f"“{version.title}” is on version {version.number} in this assignment.")
        return redirect("assignment_problems", item.assignment_id)
    form = ReissueForm(request.POST if request.method == "POST" else None)
    if request.method == "POST" and request.POST.get("base") != str(item.version_id):
        form.add_error(None, MOVED)
    if form.is_valid():
        try:
            reissue.apply_reissue(teacher, item, version, form.decision())
        except AlreadyMovedError:
            return redirect(request.path)
        except reissue.PreviewOutdatedError:
            form.add_error(None, OUTDATED)
        except RefusedError:
            pass  # The page gives the reason.
        else:
            messages.success(request, f"Reissued: everybody now gets version {version.number}, with new numbers.")
            return redirect("assignment_problems", item.assignment_id)
    affected = reissue.preview_reissue(item)
    context = {
        "teacher": teacher,
        "tab": "assignments",
        "item": item,
        "version": version,
        "difference": changed_lines(item.version.text, version.text),
        "affected": affected,
        "losing": sum(bool(each.share) and not each.is_out_of_time for each in affected),
        "out_of_time": sum(each.is_out_of_time for each in affected),
        "fingerprint": reissue.fingerprint(affected),
        "refusal": reissue.reissue_refusal(item),
        "form": form,
        "is_repeated": OUTDATED in form.non_field_errors(),
    }
    return render(request, "regrading/reissue.html", context)
