from datetime import UTC, datetime, timedelta

from django.utils import timezone

from labunc.audit import trail
from labunc.documents import jobs
from labunc.documents.models import Job
from labunc.laboratory.models import Customer
from labunc.laboratory.services import save_laboratory


def test_the_queue_is_counted_and_one_that_stands_still_is_called_out(client, auditor):
    client.force_login(auditor)
    Job.objects.create(task="recent", subject=1)
    assert "due for over" not in client.get("/status/").text
    long_ago = timezone.now() - timedelta(hours=1)
    Job.objects.create(task="forgotten", subject=2, created_at=long_ago, due_at=long_ago)
    Job.objects.create(task="finished", subject=3, state="done")
    page = client.get("/status/")
    assert (page.context["waiting"], "forgotten 2, since" in page.text) == (2, True)
    assert "due for over five minutes" in page.text


def test_a_failed_job_shows_its_cause_and_a_reviewer_starts_it_again(client, lab, auditor, reviewer):
    entry = Job.objects.create(task="render", subject=1, state="failed", attempts=5, error="No <font>")
    client.force_login(auditor)
    assert "No &lt;font&gt;" in client.get("/status/").text
    assert client.post(f"/status/jobs/{entry.pk}/retry/").status_code == 403
    client.force_login(reviewer)
    client.post(f"/status/jobs/{entry.pk}/retry/")
    assert jobs.due().get().attempts == 0
    assert (lab.history().last().actor, lab.history().last().reason) == (reviewer, "render 1")


def test_the_last_verification_is_reported_sound_or_broken(client, auditor, customer):
    def verified():
        Job.objects.all().delete()
        assert "under way" in client.post("/status/verify/", follow=True).text
        jobs.sweep()
        return client.get("/status/").text

    client.force_login(auditor)
    assert trail.head().hash in verified()
    Customer.objects.update(name="Another Hospital")
    assert "did not hold. “Name” of the customer" in verified()
    assert "The audit trail did not hold" in client.get("/").text


def test_links_lead_to_the_status_the_policy_and_ones_authenticator(client, technician):
    client.force_login(technician)
    own_page = technician.get_absolute_url()
    for page, link in [("/", "/status/"), ("/status/", "/security/"), (own_page, "/sign-in/authenticator/")]:
        assert f'href="{link}"' in client.get(page).text


def test_times_in_its_tables_are_the_laboratorys(client, lab, manager):
    lab.time_zone = "Asia/Tokyo"
    save_laboratory(manager, lab, based_on=lab.version)
    since = datetime(2020, 1, 1, 20, tzinfo=UTC)
    Job.objects.create(task="render", subject=1, state="failed", error="No font", created_at=since)
    client.force_login(manager)
    assert "2020-01-02 05:00" in client.get("/status/").text
