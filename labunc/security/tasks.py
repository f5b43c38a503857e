import logging

from django.contrib.sessions.backends.db import SessionStore

from labunc.audit.verify import Broken, verify
from labunc.documents import jobs
from labunc.security import reset
from labunc.security.models import Verification

logger = logging.getLogger(__name__)

VERIFY = "security.verify"

jobs.job(reset.MAIL)(reset.send)


@jobs.daily(VERIFY, slow=True)
def verify_trail(_: int) -> None:
    try:
        last = verify()
    except Broken as fault:
        logger.error("The audit trail does not hold. %s", fault)
        Verification.objects.create(fault=str(fault))
    else:
        Verification.objects.create(events=last.sequence if last else 0, head=last.hash if last else "")


@jobs.daily("security.forget_sessions")
def forget_sessions(_: int) -> None:
    SessionStore.clear_expired()
