from django.urls import path

from budgets.procedures import views

urlpatterns = [
    path("procedures/", views.Procedures.as_view(), name="procedures"),
    path("procedures/<int:pk>/", views.procedure, name="procedure"),
    path("procedures/<int:pk>/submit/", views.submit, name="procedure-submit"),
    path("procedures/<int:pk>/retire/", views.retire, name="procedure-retire"),
    path("procedures/<int:pk>/revise/", views.revise, name="procedure-revise"),
    path("procedures/<int:pk>/update/", views.revise_from_library, name="procedure-update"),
    path("procedures/<int:pk>/record/", views.record, name="procedure-record"),
    path("procedures/<int:pk>/export/", views.export, name="procedure-export"),
]
