"""Upload, preview, import: one page for every kind of table."""

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponseBase
from django.shortcuts import redirect, render, resolve_url
from django.utils.translation import gettext

from budgets.imports import uploads
from budgets.imports.budget import BudgetTarget
from budgets.imports.calibrations import Calibrations
from budgets.imports.forms import UploadForm
from budgets.imports.models import Upload
from budgets.imports.preview import Preview
from budgets.imports.registers import Customers, Instruments, Standards
from budgets.imports.targets import Target
from labunc.audit import trail
from labunc.files.writing import MEDIA_TYPES
from labunc.pages import heavy
from labunc.pages.exports import table_response
from labunc.pages.views import Request, form_page, posted

TARGETS: dict[str, type[Target]] = {
    "budget": BudgetTarget,
    "customers": Customers,
    "instruments": Instruments,
    "standards": Standards,
    "calibrations": Calibrations,
}


def start(request: Request) -> HttpResponseBase:
    offered = {
        slug: each for slug, each in TARGETS.items() if not each.ability or request.user.can(each.ability)
    }
    return render(
        request, "imports/start.html", {"targets": {slug: each() for slug, each in offered.items()}}
    )


def table(request: Request, slug: str) -> HttpResponseBase:
    if slug not in TARGETS:
        raise Http404
    return import_page(request, TARGETS[slug]())


def import_page(request: Request, target: Target) -> HttpResponseBase:
    """All three steps, and the template to download, at the address of the view that calls it."""
    if target.ability:
        request.user.require(target.ability)
    if (kind := request.GET.get("template", "")) in MEDIA_TYPES:
        name = f"{target.title.removeprefix('Import ').removeprefix('a ')} template"
        return table_response(request, target.template_rows(), name, kind) or redirect(request.path)
    if "upload" not in request.GET:
        return _upload(request, target)
    if upload := uploads.held(request.user, request.GET["upload"]):
        return _preview(request, target, upload)
    messages.error(request, gettext("That file is no longer held. Choose it again."))
    return redirect(request.path)


def _upload(request: Request, target: Target) -> HttpResponseBase:
    form = UploadForm(posted(request), request.FILES or None)
    if form.attempt(lambda data: uploads.hold(request.user, **data)):
        return redirect(f"{request.path}?upload={form.outcome.pk}")
    page: dict[str, Any] = {"button": gettext("Preview"), "template": "imports/upload.html", "target": target}
    return form_page(request, form, target.title, back=target.back, **page)


def _preview(request: Request, target: Target, upload: Upload) -> HttpResponseBase:
    heavy.take_turn(heavy.DOCUMENT)
    preview = Preview(target, upload, posted(request))
    asked = "commit" in request.POST and preview.is_ready
    typed = {name: text for name, text in request.POST.items() if name in target.options.base_fields}
    options = target.options(
        request.POST if asked else None, initial=preview.found.get("initial", {}) | typed
    )

    def apply(data: dict[str, Any]) -> Any:
        assert preview.source
        with trail.writing():
            return target.apply(request.user, preview.source, data)

    if asked and request.POST.get("seen") != preview.seen:
        messages.warning(
            request, gettext("Nothing was imported yet: the preview has changed. Look it over first.")
        )
    elif asked:
        with preview.refusals():
            if options.attempt(apply):
                messages.success(request, options.outcome.message)
                return redirect(options.outcome.url)
    context = {"target": target, "preview": preview, "options": options, "back": resolve_url(target.back)}
    return render(request, "imports/preview.html", preview.found | context)
