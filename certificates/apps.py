from django.apps import AppConfig


class CertificatesConfig(AppConfig):
    name = "certificates"

    def ready(self) -> None:
        from budgets.runs.upstream import vetting
        from certificates.vetting import objections

        vetting.connect(objections)
