"""The least that storing an answer can cost here: a view that inserts one row for a signed-in user."""

from django.http import HttpRequest, HttpResponse
from django.urls import path

from benchmarks.deadline.models import Note
from courseware import urls
from courseware.accounts.access import signed_in_user


def floor(request: HttpRequest) -> HttpResponse:
    Note.objects.create(user=signed_in_user(request), text=request.POST["answer"])
    return HttpResponse("stored")


# First, so that finding it costs no more than it must.
urlpatterns = [path("floor/", floor), *urls.urlpatterns]
