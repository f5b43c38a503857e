"""What `labunc serve` does to the database before it takes a request."""

from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection
from django.urls import reverse
from django.utils import timezone

from labunc import __version__, datadir
from labunc.audit import trail
from labunc.backups import schema
from labunc.backups.archive import Refused
from labunc.backups.dump import back_up
from labunc.documents import pdf
from labunc.documents.models import Job
from labunc.laboratory.models import Installation, Laboratory
from labunc.laboratory.services import mark_database, setup_key
from labunc.security.upkeep import BACK_UP

EXAMPLE_ACCOUNTS = ("technician", "reviewer", "manager", "auditor", "lims")


def prepare(url: str, *, example: bool, back_up_first: bool = True) -> None:
    """Refusals come before the migration, so that a database that is not ours to open is left as it was."""
    if advice := pdf.missing_libraries():
        raise SystemExit(advice)
    try:
        if why := why_database_is_unfit():
            raise SystemExit(why)
        _refuse_other_kind(example=example)
        trail.check_key()
        schema.applied()  # refuses a database that a later release has migrated
        if back_up_first:
            _back_up_before_migrating()
    except DatabaseError as error:
        raise SystemExit(f"The database {_database()} cannot be opened: {error}") from None
    except (ImproperlyConfigured, Refused) as error:
        raise SystemExit(str(error)) from None
    call_command("migrate", interactive=False, verbosity=0)
    mark_database(example=example)
    if example and not Laboratory.objects.exists():
        from labunc.example import build

        print("Building the example laboratory...", flush=True)
        build(_example_password(), url)
    _ask_for_todays_backup()


def why_database_is_unfit() -> str:
    """What would otherwise fail later, at the first Greek letter or the first search."""
    if connection.vendor != "postgresql":
        return ""
    with connection.cursor() as cursor:
        cursor.execute(
            "SELECT current_setting('server_encoding'), "
            "EXISTS (SELECT FROM pg_collation WHERE collname = 'und-x-icu')"
        )
        encoding, has_icu = cursor.fetchone()
    if encoding != "UTF8":
        return (
            f"The database {_database()} is encoded in {encoding}, and labunc needs UTF8. Make one with "
            "`createdb --encoding=UTF8 --locale=C --template=template0 NAME`. If this one holds records, "
            "move them with `labunc backup` and `labunc restore`."
        )
    return "" if has_icu else "This PostgreSQL was built without ICU, which labunc's search needs."


def way_in(url: str, *, example: bool) -> list[str]:
    """What to tell the person who started the server."""
    if example:
        return [f"  Accounts:     {', '.join(EXAMPLE_ACCOUNTS)}", f"  Password:     {_example_password()}"]
    if Laboratory.objects.exists():
        return []
    link = url + reverse("setup", args=[setup_key()])
    return ["Set up the laboratory and its first manager with this link. It works once.", f"  {link}"]


def _back_up_before_migrating() -> None:
    if not (trail.exists() and trail.head() and schema.pending()):
        return
    path = datadir.folder() / f"before-{__version__}-{timezone.now():%Y%m%dT%H%M%SZ}.backup"
    try:
        back_up(path, datadir.given("backup-passphrase"))
    except Refused as refusal:
        raise Refused(
            f"Nothing was migrated, since no backup could be made first. {refusal} "
            "If you have made one yourself, run `labunc prepare --no-backup`."
        ) from refusal
    print(f"This release migrates the database. It is first backed up to {path}", flush=True)


def _ask_for_todays_backup() -> None:
    """So that whoever has just switched backups on sees one, or its fault, before the morning."""
    if settings.BACKUP_DIR and (laboratory := Laboratory.objects.first()):
        Job.objects.get_or_create(task=BACK_UP, subject=laboratory.today().toordinal())


def _refuse_other_kind(*, example: bool) -> None:
    if Installation._meta.db_table not in connection.introspection.table_names():
        return
    if Installation.objects.filter(example=not example).exists():
        holds, remedy = ("real records", "without") if example else ("the example laboratory", "with")
        raise SystemExit(
            f"The database {_database()} holds {holds}, and the two kinds never mix. "
            f"Start {remedy} --demo, or point LABUNC_DATA_DIR or DATABASE_URL elsewhere."
        )


def _database() -> str:
    return str(connection.settings_dict["NAME"])


def _example_password() -> str:
    return datadir.secret("example-password", length=12)
