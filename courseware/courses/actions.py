"""Writes to deadlines, roles and grade policy, each logged in its own transaction."""

from datetime import UTC, datetime
from decimal import Decimal

from django.db import transaction

from courseware.accounts.models import User
from courseware.courses.models import AuditedModel, AuditEntry

Values = dict[str, object]


@transaction.atomic
def save_audited(row: AuditedModel, *, actor: User | None) -> None:
    before = _stored_values(row) if row.pk else {}
    row.save()
    after = _stored_values(row)
    if before != after:
        _log(row, AuditEntry.Action.CHANGED if before else AuditEntry.Action.CREATED, actor, before, after)


@transaction.atomic
def delete_audited(row: AuditedModel, *, actor: User | None) -> None:
    _log(row, AuditEntry.Action.DELETED, actor, _stored_values(row), {})
    row.delete()


def _stored_values(row: AuditedModel) -> Values:
    stored = type(row)._default_manager.select_for_update().values(*row.audited_fields).get(pk=row.pk)
    return {name: _as_json(value) for name, value in stored.items()}


def _as_json(value: object) -> object:
    if isinstance(value, datetime):
        return value.astimezone(UTC).isoformat()
    return str(value) if isinstance(value, Decimal) else value


def _log(row: AuditedModel, action: AuditEntry.Action, actor: User | None, before: Values, after: Values) -> None:
    AuditEntry.objects.create(
        actor=actor,
        course=row.audited_course(),
        action=action,
        subject_type=type(row).__name__.lower(),
        subject_id=row.pk,
        subject=str(row),
        changes={
            name: [before.get(name), after.get(name)]
            for name in row.audited_fields
            if before.get(name) != after.get(name)
        },
    )
