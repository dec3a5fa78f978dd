from django import template
from django.conf import settings

register = template.Library()


@register.inclusion_tag("account/sso_button.html")
def sign_on_button(then: str | None) -> dict[str, object]:
    provider = settings.SIGN_ON_PROVIDER
    return {"name": provider.name if provider else "", "then": then}
