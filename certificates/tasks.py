from budgets.runs import kinds
from certificates import dcc, printing, proof, services, vetting
from certificates.content import Content
from certificates.models import RENDER, Certificate
from labunc.audit import trail
from labunc.documents import jobs, pdf
from labunc.laboratory import sealing


@jobs.job(RENDER)
def render(pk: int) -> None:
    certificate = Certificate.objects.get(pk=pk)
    if certificate.status == Certificate.Status.RENDERING:
        _postpone_if_stale(certificate)
        content = certificate.content
        xml = dcc.xml(content)
        embedded = _embedded(content, xml)
        document = sealing.seal_or_postpone(lambda: pdf.render(printing.html(content), embedded=embedded))
        with trail.writing():
            _postpone_if_stale(certificate)  # again: rendering and the time stamp have taken seconds
            services.attach(certificate, pdf=document, dcc=xml)


def _postpone_if_stale(certificate: Certificate) -> None:
    if why := vetting.why_not_issue(certificate):
        raise jobs.Postponed(why)


def _embedded(content: Content, xml: bytes) -> list[pdf.Embedded]:
    found = [pdf.Embedded(proof.DCC, "Digital Calibration Certificate", "Alternative", xml)]
    if content["layout"]["embed_calculations"]:
        calculations = kinds.kind(content["kind"]).calculations(content["evaluation"])
        text = proof.written(content["evaluation"], calculations)
        found.append(pdf.Embedded(proof.CALCULATIONS, "What the results were computed from", "Source", text))
    return found
