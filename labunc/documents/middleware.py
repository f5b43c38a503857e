"""Pages show text as the PDFs print it, and say why a PDF cannot be printed."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from labunc.documents import glyphs, markup

View = Callable[[HttpRequest], HttpResponse]


def readable_text(view: View) -> View:
    """List it after CommonMiddleware, which measures the response."""

    def middleware(request: HttpRequest) -> HttpResponse:
        response = view(request)
        if not response.streaming and response.get("Content-Type", "").startswith("text/html"):
            page = response.content.decode(response.charset)
            # Most pages need nothing, which is quicker to see in one pass than node by node.
            if markup.readable(page) != page:
                response.content = markup.make_readable(page)
        return response

    return middleware


class ExplainMissingGlyphs(MiddlewareMixin):
    """For every PDF that is made on request."""

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, glyphs.MissingGlyphs):
            return None
        return render(request, "documents/unprintable.html", {"causes": error.messages}, status=422)
