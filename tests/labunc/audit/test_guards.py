"""The database itself refuses to lose records or alter frozen ones, whatever SQL it is given."""

import pytest
from django.apps import apps
from django.core.management import call_command
from django.db import IntegrityError, connection, models, transaction
from django.test.utils import isolate_apps

from budgets.calculator.models import Simulation
from budgets.imports.models import Upload
from labunc.accounts.models import Token
from labunc.accounts.services import make_token
from labunc.api.models import Receipt
from labunc.audit import guards
from labunc.audit.models import Event, Record
from labunc.audit.verify import verify
from labunc.documents.models import Job
from labunc.laboratory.models import Customer
from labunc.laboratory.services import save_customer
from labunc.security.models import Backup, Restoration, Verification


def execute(sql):
    with transaction.atomic(), connection.cursor() as cursor:
        connection.check_constraints()
        cursor.execute(sql)


def refused(sql):
    with pytest.raises(IntegrityError) as refusal:
        execute(sql)
    return "labunc refuses" in str(refusal.value)


@pytest.mark.parametrize(
    "sql",
    [
        "UPDATE audit_event SET reason = 'tidied'",
        "UPDATE audit_event SET actor_id = NULL",
        "UPDATE audit_event SET sequence = sequence + 100",
        "DELETE FROM audit_event WHERE sequence = 1",
        "DELETE FROM audit_event",
        "INSERT INTO audit_event SELECT * FROM audit_event WHERE sequence = 1 "
        "ON CONFLICT (sequence) DO UPDATE SET reason = 'tidied'",
        "DELETE FROM laboratory_customer",
        "UPDATE laboratory_installation SET example = TRUE",
    ],
)
def test_raw_sql_cannot_alter_the_trail_or_delete_a_record(sql, customer):
    assert refused(sql)
    assert verify()


def test_each_databases_own_ways_round_a_delete_trigger_are_closed(customer, technician):
    other = save_customer(technician, Customer(name="Other", address="There"))
    ways = {
        "postgresql": ["TRUNCATE audit_event", "TRUNCATE laboratory_customer CASCADE"],
        "sqlite": [
            "REPLACE INTO audit_event SELECT * FROM audit_event WHERE sequence = 1",
            f"UPDATE OR REPLACE laboratory_customer SET id = {customer.pk} WHERE id = {other.pk}",
            "UPDATE OR REPLACE accounts_user SET username = 'manager' WHERE username = 'technician'",
        ],
    }
    assert all(map(refused, ways[connection.vendor]))


def test_the_orm_is_refused_too(customer):
    with pytest.raises(IntegrityError, match="labunc refuses"), transaction.atomic():
        Event.objects.last().delete()


def test_a_frozen_record_changes_only_in_the_fields_that_it_leaves_open(lims):
    make_token(None, Token(user=lims, name="LIMS", read_only=True))
    assert refused("UPDATE accounts_token SET read_only = FALSE")
    execute("UPDATE accounts_token SET revoked = TRUE")
    assert Token.objects.get().revoked


def test_every_table_of_ours_but_queues_caches_and_logs_is_in_the_trail():
    ours = [m for m in apps.get_models() if m.__module__.startswith(("labunc", "budgets", "certificates"))]
    outside = {Backup, Event, Job, Receipt, Restoration, Simulation, Upload, Verification}
    assert {model for model in ours if not issubclass(model, Record)} == outside


def test_there_is_no_django_admin():
    assert not apps.is_installed("django.contrib.admin")


def test_migrate_puts_back_triggers_that_are_gone(transactional_db):
    assert guards.missing() == []
    guards.lift()
    assert Event._meta.db_table in {trigger.table for trigger in guards.missing()}
    call_command("migrate", verbosity=0)
    assert guards.missing() == []


def test_the_triggers_survive_migrating_down_and_up(transactional_db):
    call_command("migrate", "documents", "zero", verbosity=0)
    call_command("migrate", verbosity=0)
    assert guards.missing() == []


@isolate_apps("labunc.audit")
def test_a_partial_unique_index_refuses_only_what_it_covers(transactional_db, monkeypatch):
    class Slot(Record):
        name = models.CharField(max_length=10)
        open = models.BooleanField()

        class Meta:
            app_label = "audit"
            constraints = [
                models.UniqueConstraint(fields=["name"], condition=models.Q(open=True), name="one")
            ]

    with connection.schema_editor() as editor:
        editor.create_model(Slot)
    with monkeypatch.context() as patch:
        patch.setattr(guards, "_guarded", lambda: [Slot])
        guards.install()
    try:
        for is_open in (False, True, False):
            Slot.objects.create(name="a", open=is_open)
        insert = "REPLACE" if connection.vendor == "sqlite" else "INSERT"
        with pytest.raises(IntegrityError):
            execute(f"{insert} INTO audit_slot (version, name, open) VALUES (0, 'a', TRUE)")
        assert Slot.objects.count() == 3
    finally:
        guards.lift()
        execute("DROP TABLE audit_slot")
