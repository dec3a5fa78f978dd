"""A small web client that keeps cookies and follows the links and forms that the pages give it."""

import urllib.request
from html.parser import HTMLParser
from urllib.parse import urldefrag, urlencode, urljoin

from tests.install.processes import PATIENCE_S


class Page(HTMLParser):
    def __init__(self, response):
        super().__init__()
        self.url = response.url
        self.headers = response.headers
        self.body = response.read()
        self._elements = []
        if self.headers.get_content_type() == "text/html":
            self.feed(self.text)

    @property
    def text(self):
        return self.body.decode()

    def handle_starttag(self, tag, attrs):
        self._elements.append((tag, dict(attrs)))

    def find(self, tag, **wanted):
        """The attributes of each such element."""
        return [attrs for name, attrs in self._elements if name == tag and wanted.items() <= attrs.items()]

    def addresses(self, tag, attribute, **wanted):
        found = [attrs[attribute] for attrs in self.find(tag, **wanted) if attribute in attrs]
        return [urldefrag(urljoin(self.url, address)).url for address in found]


class Visitor:
    def __init__(self, site):
        self.home = site.address
        self._opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor()
        )

    def open(self, address="/", form=None):
        """Fetch a page of the site. Any error status raises."""
        url = urljoin(self.home, address)
        assert url.startswith(self.home), f"{url} is on another site."
        with self._opener.open(url, urlencode(form).encode() if form else None, timeout=PATIENCE_S) as response:
            return Page(response)

    def sign_in(self, username, password):
        """Fill in the form that the front page leads to, and say whether it was accepted."""
        page = self.open()
        assert page.find("input", type="password"), "The front page did not ask for a password."
        form = {field["name"]: field.get("value", "") for field in page.find("input", type="hidden")}
        self.open(page.url, form | {"login": username, "password": password})
        return not self.open().find("input", type="password")
