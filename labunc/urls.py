from django.urls import include, path

from labunc.audit.views import Trail
from labunc.backups import views as backups
from labunc.documents.views import file
from labunc.health import healthz
from labunc.home import home
from labunc.search import search
from labunc.signoff.views import confirm_clock

handler500 = "labunc.health.server_error"

urlpatterns = [
    path("", home, name="home"),
    path("", include("labunc.accounts.urls")),
    path("", include("labunc.laboratory.urls")),
    path("", include("budgets.equipment.urls")),
    path("", include("budgets.procedures.urls")),
    path("", include("budgets.editor.urls")),
    path("", include("budgets.scope.urls")),
    path("", include("budgets.runs.urls")),
    path("", include("budgets.beta.urls")),
    path("", include("budgets.calculator.urls")),
    path("", include("budgets.studies.urls")),
    path("", include("budgets.imports.urls")),
    path("", include("budgets.validation.urls")),
    path("", include("budgets.comparisons.urls")),
    path("", include("certificates.urls")),
    path("", include("certificates.impact.urls")),
    path("", include("labunc.security.urls")),
    path("laboratory/backup/", backups.download, name="backup"),
    path("laboratory/clock/", confirm_clock, name="clock"),
    path("files/<int:pk>/", file, name="file"),
    path("search/", search, name="search"),
    path("trail/", Trail.as_view(), name="trail"),
    path("healthz", healthz),
    path("api/v1/", include("labunc.api.urls")),
]
