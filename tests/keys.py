"""Made-up keys and certificates, and a time-stamping authority on loopback."""

import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from asn1crypto import keys, tsp, x509 as asn1_x509
from certomancer.services import TimeStamper
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12

NOW = datetime.now(UTC)
FOR_TIME_STAMPS = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])


def issued(private, name, authority=None, *, until=NOW + timedelta(days=9), usage=None):
    subject, issuer = (x509.Name.from_rfc4514_string(f"CN={each}") for each in (name, "Test authority"))
    builder = x509.CertificateBuilder(
        issuer, subject, private.public_key(), x509.random_serial_number(), NOW - timedelta(days=9), until
    )
    if usage:
        builder = builder.add_extension(usage, critical=True)
    return builder.sign(authority or private, hashes.SHA256())


def key_file(private, certificate, chain=None):
    return pkcs12.serialize_key_and_certificates(None, private, certificate, chain, NoEncryption())


def key_valid_until(moment):
    private = ec.generate_private_key(ec.SECP256R1())
    return key_file(private, issued(private, "Test laboratory", until=moment))


class Authority:
    """Certomancer's RFC 3161 service. `stop` and `start` keep the port. `alter` changes each answer."""

    def __init__(self, *, usage=FOR_TIME_STAMPS):
        private = rsa.generate_private_key(65537, 2048)
        certificate = issued(private, "Test authority", until=NOW + timedelta(days=999), usage=usage)
        self.certificate = asn1_x509.Certificate.load(certificate.public_bytes(Encoding.DER))
        self.fingerprint = certificate.fingerprint(hashes.SHA256()).hex(":").upper()
        key = keys.PrivateKeyInfo.load(
            private.private_bytes(Encoding.DER, PrivateFormat.PKCS8, NoEncryption())
        )
        self.stamper = TimeStamper(self.certificate, key)
        self.alter, self.headers_seen = lambda answer: answer, []
        self.port, self.server = 0, None

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}/stamp"

    def start(self):
        self.server = ThreadingHTTPServer(("127.0.0.1", self.port), _Handler)
        self.server.authority, self.port = self, self.server.server_port
        threading.Thread(target=self.server.serve_forever, args=[0.02], daemon=True).start()

    def stop(self):
        if self.server:
            self.server.shutdown()
            self.server.server_close()
            self.server = None

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        authority = self.server.authority
        authority.headers_seen.append(self.headers)
        request = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        answer = authority.alter(authority.stamper.request_tsa_response(request).dump())
        self.send_response(200)
        self.send_header("Content-Type", "application/timestamp-reply")
        self.end_headers()
        self.wfile.write(answer)

    def log_message(self, *_):
        pass
