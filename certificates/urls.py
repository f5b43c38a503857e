from django.urls import path

from certificates import layout_views, number_views, public, views
from certificates.recheck.views import recheck

urlpatterns = [
    path("review/", views.Queue.as_view(), name="queue"),
    path("runs/<int:pk>/", views.review, name="run"),
    path("runs/<int:pk>/draft/", views.draft, name="draft"),
    path("runs/<int:pk>/draft/pdf/", views.draft, {"as_pdf": True}, name="draft-pdf"),
    path("certificates/", views.Certificates.as_view(), name="certificates"),
    path("recheck/", recheck, name="recheck"),
    path("certificates/<int:pk>/", views.certificate, name="certificate"),
    path("certificates/<int:pk>/pdf/", views.document, {"kind": "pdf"}, name="certificate-pdf"),
    path("certificates/<int:pk>/dcc/", views.document, {"kind": "dcc"}, name="certificate-dcc"),
    path("certificates/<int:pk>/retry/", views.retry, name="certificate-retry"),
    path("certificates/<int:pk>/derive/", views.derive_again, name="certificate-derive"),
    path("certificates/<int:pk>/dossier/", views.everything, name="certificate-dossier"),
    path("certificates/<int:pk>/label/", views.label, name="certificate-label"),
    path("certificates/<int:pk>/replace/", views.replace, name="certificate-replace"),
    path("certificates/<int:pk>/withdraw/", views.withdraw, name="certificate-withdraw"),
    path(
        "laboratory/layout/",
        layout_views.edit_layout,
        {"form_class": layout_views.LayoutForm, "template": "certificates/layout.html"},
        name="layout",
    ),
    path(
        "laboratory/wording/",
        layout_views.edit_layout,
        {"form_class": layout_views.WordingForm, "template": "certificates/wording.html"},
        name="wording",
    ),
    path("laboratory/next-number/", number_views.set_next_number, name="next-number"),
    path("c/", public.laboratory, name="public-laboratory"),
    path("c/<slug:key>/", public.certificate, name="public-certificate"),
]
