from django.apps import AppConfig


class CertificatesConfig(AppConfig):
    name = "certificates"

    def ready(self) -> None:
        from budgets.runs.services import submitting
        from budgets.runs.upstream import vetting
        from certificates.proofreading import on_submission
        from certificates.vetting import objections

        vetting.connect(objections)
        submitting.connect(on_submission)
