from django.urls import path

from labunc.security import status, views

urlpatterns = [
    path("sign-in/", views.sign_in, name="sign-in"),
    path("sign-in/authenticator/", views.authenticator, name="authenticator"),
    path("sign-in/reset/", views.ask_for_reset, name="password-reset"),
    path("sign-in/reset/<int:pk>/<token>/", views.follow_reset_link, name="password-reset-link"),
    path("held/", views.held, name="held"),
    path("security/", views.policy, name="policy"),
    path("security/edit/", views.edit_policy, name="policy-edit"),
    path("security/<int:pk>/unlock/", views.unlock, name="person-unlock"),
    path("security/<int:pk>/authenticator/", views.remove_authenticator, name="authenticator-remove"),
    path("status/", status.status, name="status"),
    path("status/verify/", status.verify_now, name="status-verify"),
    path("status/back-up/", status.back_up_now, name="status-back-up"),
    path("status/jobs/<int:pk>/retry/", status.retry, name="job-retry"),
]
