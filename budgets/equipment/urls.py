from django.urls import path

from budgets.equipment import standard_views, views

urlpatterns = [
    path("instruments/", views.Instruments.as_view(), name="instruments"),
    path("instruments/add/", views.edit_instrument, name="instrument-add"),
    path("instruments/<int:pk>/", views.instrument, name="instrument"),
    path("instruments/<int:pk>/edit/", views.edit_instrument, name="instrument-edit"),
    path("instruments/<int:instrument>/events/add/", views.edit_event, name="instrument-event-add"),
    path("instrument-events/<int:pk>/edit/", views.edit_event, name="instrument-event-edit"),
    path("standards/", views.Standards.as_view(), name="standards"),
    path("standards/<int:pk>/", views.instrument, name="standard"),
    path("standards/add/", views.edit_instrument, {"standard": True}, name="standard-add"),
    path("standards/<int:standard>/calibrations/add/", views.edit_calibration, name="calibration-add"),
    path("standards/<int:standard>/checks/add/", views.edit_check, name="check-add"),
    path("standards/<int:pk>/chart/", standard_views.edit_chart, name="chart-edit"),
    path("standards/<int:pk>/release/", standard_views.sign_back_in, name="standard-release"),
    path("calibrations/<int:pk>/edit/", views.edit_calibration, name="calibration-edit"),
    path("checks/<int:pk>/edit/", views.edit_check, name="check-edit"),
]
