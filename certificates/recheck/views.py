import re

from django.http import HttpResponse
from django.shortcuts import render

from certificates.recheck import findings
from labunc.accounts.roles import Ability
from labunc.pages.views import Request

AT_ONCE = 1000  # certificates that one page examines


def recheck(request: Request) -> HttpResponse:
    request.user.require(Ability.MANAGE)
    after = request.GET.get("after", "")
    report = findings.recheck(after=int(after) if re.fullmatch("[0-9]{1,15}", after) else 0, limit=AT_ONCE)
    return render(request, "recheck/recheck.html", {"report": report})
