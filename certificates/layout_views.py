"""The pages on which the laboratory sets how its certificates look, and what they say."""

from typing import Any

from django import forms
from django.http import HttpResponse
from django.utils.translation import gettext, gettext_lazy as _

from budgets.procedures.models import Version
from certificates import phrases, printing, specimen
from labunc.accounts.roles import Ability
from labunc.audit.canonical import digest
from labunc.documents import files, pdf
from labunc.documents.models import StoredFile
from labunc.documents.proofreading import passages, require_printable
from labunc.laboratory import services
from labunc.laboratory.models import Laboratory
from labunc.pages import wording
from labunc.pages.fields import text_field
from labunc.pages.forms import RecordForm
from labunc.pages.views import Request, edit
from labunc.signoff.models import Stage

PICTURES = {"logo": _("Logo"), "accreditation_mark": _("Accreditation mark")}


class PictureField(forms.FileField):
    def clean(self, data: Any, initial: Any = None) -> Any:
        found = super().clean(data, initial)
        return files.picture(found) if found and not isinstance(found, StoredFile) else found


class LayoutForm(RecordForm):
    class Meta(RecordForm.Meta):
        model = Laboratory
        fields = [
            *("number_pattern", "paper", "decimal_mark", "second_language", "statements"),
            *("annex_budget", "annex_scope", "annex_trail", "embed_calculations"),
        ]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        advice = gettext("PNG or JPEG, up to {size} MiB.").format(size=files.PICTURE_MIB)
        for name, label in PICTURES.items():
            self.fields[name] = PictureField(label=label, required=False, help_text=advice)
            if kept := getattr(self.instance, name):
                self.fields[f"no_{name}"] = forms.BooleanField(
                    label=gettext("Remove the {label}, {kept}").format(label=label.lower(), kept=kept),
                    required=False,
                )
        self.order_fields([*PICTURES, *(f"no_{name}" for name in PICTURES)])

    def clean(self) -> None:
        for name in PICTURES:
            if self.cleaned_data.get(name) or self.cleaned_data.get(f"no_{name}"):
                setattr(self.instance, name, self.cleaned_data.get(name))


class WordingForm(RecordForm):
    """Each phrase in English and in the second language. Only what differs from the shipped one is kept."""

    class Meta(RecordForm.Meta):
        model = Laboratory
        fields: list[str] = []

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        own = self.instance.phrases
        self.languages = [phrases.ENGLISH, *filter(None, [self.instance.second_language])]
        self.phrases = list(
            dict.fromkeys([*phrases.shipped(), *_of_procedures(), *own.get(self.languages[-1], {})])
        )
        for language in self.languages:
            texts = phrases.in_language(language) | own.get(language, {})
            for phrase in self.phrases:
                widget = forms.Textarea(
                    {"rows": 1 + len(phrase) // 60, "lang": language, "aria-label": f"{phrase} ({language})"}
                )
                initial = texts.get(phrase, phrase if language == phrases.ENGLISH else "")
                self.fields[_name(language, phrase)] = text_field(
                    phrase, max_length=4000, initial=initial, widget=widget
                )

    def rows(self) -> list[list[forms.BoundField]]:
        return [[self[_name(language, phrase)] for language in self.languages] for phrase in self.phrases]

    def clean(self) -> None:
        changed = {language: dict(self._changed(language)) for language in self.languages}
        self.instance.phrases = {key: each for key, each in (self.instance.phrases | changed).items() if each}

    def _changed(self, language: str) -> list[tuple[str, str]]:
        shipped, found = phrases.in_language(language), []
        for phrase in self.phrases:
            text = " ".join(self.cleaned_data.get(_name(language, phrase), "").split())
            if text and (blanks := wording.blanks(phrase)) != wording.blanks(text):
                kept = " and ".join(f"{{{each}}}" for each in sorted(blanks)) or "nothing"
                self.add_error(
                    _name(language, phrase),
                    gettext("This phrase has {kept} in curly brackets.").format(kept=kept),
                )
            elif text and text != shipped.get(phrase, phrase):
                found.append((phrase, text))
        return found


def edit_layout(request: Request, *, form_class: type[RecordForm], template: str) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    laboratory = Laboratory.get()
    if "preview" in request.POST and form_class(request.POST, request.FILES, instance=laboratory).is_valid():
        pictures = {name: files.data_address(getattr(laboratory, name)) for name in PICTURES}
        html = printing.html(specimen.content(laboratory), **pictures)
        require_printable(passages(laboratory), lambda: html)
        return files.download(pdf.render(html), "specimen.pdf", files.PDF, inline=True)
    return edit(request, form_class, laboratory, services.save_laboratory, back=laboratory, template=template)


def _name(language: str, phrase: str) -> str:
    return f"{language}-{digest(phrase)[:12]}"


def _of_procedures() -> list[str]:
    """What the procedures in use put on a certificate."""
    found = []
    for version in Version.objects.filter(stage=Stage.APPROVED):
        definition = version.definition
        labelled: list[Any] = [
            *definition.results,
            *definition.standards,
            *(each for each in definition.inputs if each.reported),
        ]
        found += [
            definition.document,
            definition.title,
            definition.method,
            *(each.label for each in labelled),
        ]
    return list(filter(None, found))
