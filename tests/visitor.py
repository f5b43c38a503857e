"""An HTTP client for a server that a test has started."""

import json
import re
from http.cookiejar import CookieJar
from urllib.error import HTTPError
from urllib.parse import urlencode, urljoin
from urllib.request import HTTPCookieProcessor, ProxyHandler, Request, build_opener

from tests.helpers import PATIENCE, wait_until


class Visitor:
    """Keeps cookies and follows redirects, as a browser does."""

    def __init__(self, server, token=None):
        self.url = server.url
        self.headers = {"Authorization": f"Bearer {token}"} if token else {}
        self.cookies = CookieJar()
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(self.cookies))

    def open(self, path, data=None, method=None, **headers):
        """The response, whatever its status, with its body in `content`."""
        request = Request(urljoin(self.url, path), data, self.headers | headers, method=method)
        try:
            response = self.opener.open(request, timeout=PATIENCE)
        except HTTPError as refusal:
            response = refusal
        with response:
            response.content = response.read()
        return response

    def get(self, path):
        response = self.open(path)
        assert response.status == 200, f"{path} answered {response.status}"
        return response.content

    def submit(self, path, **fields):
        fields["csrfmiddlewaretoken"] = re.search(rb'csrfmiddlewaretoken" value="(\w+)', self.get(path))[1]
        return self.open(path, urlencode(fields).encode())

    def send_form(self, button):
        """Send the form of a `tests.forms.Button`, as it has been filled in."""
        url, body, headers = button.request()
        return self.open(url, body, **headers)

    def certificates(self):
        return json.loads(self.get("/api/v1/certificates/"))["results"]

    def rendered_certificates(self):
        """Each certificate's PDF by its number, once none is still being rendered."""
        wait_until(lambda: all(each["status"] != "rendering" for each in self.certificates()), "the PDFs")
        listed = self.certificates()
        assert "issued" in {each["status"] for each in listed}
        return {each["number"]: self.get(f"/api/v1/certificates/{each['id']}/pdf/") for each in listed}
