from django.urls import include, path, re_path
from rest_framework.routers import SimpleRouter

from labunc.api import pages
from labunc.api.routes import (
    about,
    attachments,
    calculate,
    certificates,
    charts,
    comparators,
    comparisons,
    customers,
    equipment,
    events,
    nonconformities,
    procedures,
    runs,
    saved,
    scope,
    studies,
    validations,
)

router = SimpleRouter()
for prefix, routes, name in [
    ("customers", customers.Customers, "customer"),
    ("instruments", equipment.Instruments, "instrument"),
    ("standards", equipment.Standards, "standard"),
    ("calibrations", equipment.Calibrations, "calibration"),
    ("checks", equipment.Checks, "check"),
    ("instrument-events", equipment.InstrumentEvents, "instrument-event"),
    ("control-charts", charts.ControlCharts, "control-chart"),
    ("library", procedures.Library, "library"),
    ("procedures", procedures.Procedures, "procedure"),
    ("beta", procedures.Beta, "beta"),
    ("comparator-studies", comparators.ComparatorStudies, "comparator-study"),
    ("runs", runs.Runs, "run"),
    ("attachments", attachments.Attachments, "attachment"),
    ("studies", studies.Studies, "study"),
    ("scope", scope.Scope, "scope"),
    ("scope-lines", scope.Lines, "scope-line"),
    ("comparisons", comparisons.Comparisons, "comparison"),
    ("certificates", certificates.Certificates, "certificate"),
    ("nonconformities", nonconformities.Nonconformities, "nonconformity"),
    ("saved-budgets", saved.SavedBudgets, "saved-budget"),
    ("validations", validations.Validations, "validation"),
    ("events", events.Events, "event"),
    ("calculate", calculate.Calculate, "calculate"),
]:
    router.register(prefix, routes, f"api-{name}")

urlpatterns = [
    path("", include(router.urls)),
    path("me/", about.About.as_view({"get": "me"}), name="api-me"),
    # Tools add ?format=json to this one.
    path("schema/", about.About.as_view({"get": "openapi"}, reads_query=True), name="api-schema"),
    path("docs/", pages.docs, name="api-docs"),
    # Also for a missing last slash: a client that followed a redirect would GET, and write nothing.
    re_path("", pages.no_route, name="api-no-route"),
]
