from django.conf import settings

from labunc.backups import daily
from labunc.backups.archive import Refused
from labunc.documents import jobs
from labunc.security.upkeep import BACK_UP


def back_up_daily(_: int) -> None:
    if not settings.BACKUP_DIR:
        raise Refused("This process has no folder for backups. Set LABUNC_BACKUP_DIR for every worker.")
    daily.make(settings.BACKUP_DIR, keep=settings.BACKUPS_KEPT)


# A worker without the folder must know the job all the same, to say what it lacks.
register = jobs.daily if settings.BACKUP_DIR else jobs.job
register(BACK_UP, slow=True)(back_up_daily)
