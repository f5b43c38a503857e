"""The pages that need no sign-in. They show nothing that is not on the certificate's first page."""

from django import forms
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext_lazy as _

from certificates.models import Certificate
from labunc.audit.canonical import digest
from labunc.documents import files
from labunc.laboratory.models import Laboratory
from labunc.pages.views import posted


class CopyForm(forms.Form):
    copy = forms.FileField(
        label=_("Your copy, as a PDF"), help_text=_("It is compared with the original, and not kept.")
    )

    def clean_copy(self) -> str:
        return digest(files.any_kind(self.cleaned_data["copy"]).content)


@login_not_required
def certificate(request: HttpRequest, key: str) -> HttpResponse:
    record = get_object_or_404(Certificate, key=key)
    form = CopyForm(posted(request), request.FILES or None)
    context = {
        **{
            name: getattr(record, name)
            for name in ("number", "issued_on", "state", "is_overtaken", "pdf_sha256")
        },
        "item": record.content["item"]["name"],
        "successor": (successor := record.issued_successor()) and successor.number,
        "form": form,
        "same": form.cleaned_data["copy"] == record.pdf_sha256 if form.is_valid() else None,
    }
    response = render(request, "certificates/public.html", context)
    response["X-Robots-Tag"] = "noindex"
    return response


@login_not_required
def laboratory(request: HttpRequest) -> HttpResponse:
    keys = get_object_or_404(Laboratory).seal_keys()
    return render(request, "certificates/public_laboratory.html", {"keys": keys})
