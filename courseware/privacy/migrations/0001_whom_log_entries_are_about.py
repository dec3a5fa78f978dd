"""Fill in whom the existing entries of the audit log are about."""

import re
from typing import Any

from django.db import migrations
from django.db.models import OuterRef, Subquery

OWNERS = {
    "courses.Enrolment": "user",
    "assignments.Extension": "student",
    "assignments.Variant": "student",
    "grading.Override": "student",
}
# Where the subject has been deleted, only its text is left: "Name (username)", or the username alone.
USERNAMES = {
    "extension": r"Extension for (?:([\w.@+-]+) on |.*? \(([\w.@+-]+)\) on )",
    "variant": r".* for (?:([\w.@+-]+)|.* \(([\w.@+-]+)\))$",
}


def fill_in(apps: Any, schema_editor: Any) -> None:
    unknown = apps.get_model("courses.AuditEntry").objects.filter(about=None)
    users = apps.get_model("accounts.User").objects
    for label, field in OWNERS.items():
        model = apps.get_model(label)
        owner = model._base_manager.filter(pk=OuterRef("subject_id")).values(field)
        unknown.filter(subject_type=model._meta.model_name).update(about=Subquery(owner))
    for entry in list(unknown.filter(subject_type="enrolment", action="deleted")):
        owner = users.filter(pk=entry.changes.get("user", [None])[0]).first()
        unknown.filter(subject_type="enrolment", subject_id=entry.subject_id).update(about=owner)
    for entry in list(unknown.filter(subject_type__in=USERNAMES)):
        if found := re.match(USERNAMES[entry.subject_type], entry.subject):
            unknown.filter(pk=entry.pk).update(about=users.filter(username=found[1] or found[2]).first())


class Migration(migrations.Migration):
    dependencies = [("courses", "0002_auditentry_about"), ("grading", "0001_initial")]

    operations = [migrations.RunPython(fill_in, migrations.RunPython.noop)]
