"""A backup to download, for a laboratory whose embedded database has no administrator."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import connection
from django.http import FileResponse, HttpResponseBase
from django.utils import timezone
from django.utils.translation import gettext, gettext_lazy as _

from labunc.accounts.forms import NewPasswordForm
from labunc.accounts.models import User
from labunc.accounts.roles import Ability
from labunc.audit import trail
from labunc.backups.archive import Refused
from labunc.backups.dump import back_up
from labunc.documents import files
from labunc.laboratory.models import Laboratory
from labunc.pages import heavy
from labunc.pages.forms import Form, password_field
from labunc.pages.views import Request, form_page, posted
from labunc.signoff.services import identify


class BackupForm(Form):
    passphrase = password_field(
        _("Passphrase for the file"), new=True, help_text=_("At least 10 characters.")
    )
    again = NewPasswordForm.base_fields["again"]
    password = password_field(_("Your password"))

    def clean(self) -> None:
        data = self.cleaned_data
        if len(data.get("passphrase", "")) < 10:
            self.add_error("passphrase", gettext("This is too short to guard the keys."))
        elif data.get("again") != data["passphrase"]:
            self.add_error("again", gettext("The two passphrases differ."))


def download(request: Request) -> HttpResponseBase:
    request.user.require(Ability.MANAGE)
    form = BackupForm(posted(request))
    if form.attempt(lambda data: _made(request.user, data["password"], data["passphrase"])):
        name = f"labunc-{timezone.localdate()}.backup"
        return FileResponse(form.outcome, as_attachment=True, filename=name, content_type=files.OTHER)
    advice = gettext(
        "One encrypted file with every record and the keys. Keep it on another machine. "
        "Without its passphrase nobody can restore it."
    )
    title, button = gettext("Back up"), gettext("Download the backup")
    return form_page(request, form, title, back="laboratory", button=button, advice=advice)


def _made(manager: User, password: str, passphrase: str) -> IO[bytes]:
    if connection.vendor != "sqlite":  # its keys are the operator's, and it may be too large for a request
        raise ValidationError(gettext("This database is backed up by its operator, with labunc backup."))
    identify(manager, password)
    heavy.take_turn(heavy.DOCUMENT)
    trail.note(manager, Laboratory.get(), "backed up")
    copy = TemporaryFile(dir=settings.DATA_DIR)  # noqa: SIM115  the response closes it
    with TemporaryDirectory(dir=settings.DATA_DIR) as folder:
        try:
            back_up(path := Path(folder, "backup"), passphrase)
        except Refused as refusal:
            raise ValidationError(str(refusal)) from refusal
        with path.open("rb") as made:
            shutil.copyfileobj(made, copy)
    copy.seek(0)
    return copy
