"""The next certificate number, the clock, and the daily backup."""

from certificates.models import NextNumber
from labunc.documents.models import Job
from labunc.security.upkeep import BACK_UP
from labunc.signoff.models import Signature
from tests.helpers import PASSWORD
from tests.submissions.case import REASON, ROLE_LOST, WRONG_PASSWORD, Case, stored

SIGNED = {"reason": REASON, "password": PASSWORD}


def set_backup_folder(laboratory):
    laboratory.settings.BACKUP_DIR = laboratory.settings.DATA_DIR


CASES = [
    Case("next-number", "manager", "Confirm and sign", SIGNED, stored(NextNumber), WRONG_PASSWORD),
    Case("clock", "manager", "Confirm and sign", SIGNED, stored(Signature), WRONG_PASSWORD),
    Case(
        "status-back-up",
        "manager",
        "Back up now",
        {},
        stored(Job, task=BACK_UP),
        ROLE_LOST,
        set_backup_folder,
        page="status",
    ),
]
