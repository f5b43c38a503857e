"""Django settings. What a laboratory may set comes from the environment: see docs/operating.md."""

import os
import re
from pathlib import Path
from typing import Any

import dj_database_url
import font_source_sans_pro
from csp.constants import NONE, SELF

from labunc import datadir
from labunc.api.settings import REST_FRAMEWORK, SPECTACULAR_SETTINGS  # noqa: F401

DATA_DIR = datadir.folder()
PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates/ and static/ inside the package; a checkout has them beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
FONT_DIR = Path(font_source_sans_pro.__file__).parent / "files"

DEBUG = False
SECRET_KEY = datadir.secret("secret-key")
AUDIT_KEY = datadir.secret("audit-key")
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("LABUNC_ALLOWED_HOSTS", "").replace(",", " ").split(),
]

INSTALLED_APPS = [
    "labunc.accounts",  # first, so that its audited changepassword replaces Django's
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.forms",
    "django_filters",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "labunc.audit",
    "labunc.pages",
    "labunc.documents",
    "labunc.laboratory",
    "labunc.security",
    "labunc.signoff",
    "budgets.equipment",
    "budgets.procedures",
    "budgets.scope",
    "budgets.runs",
    "budgets.beta",
    "budgets.studies",
    "budgets.calculator",
    "budgets.imports",
    "budgets.validation",
    "budgets.comparisons",
    "certificates",
    "certificates.impact",
    "labunc.api",
    "labunc.notices",
    "labunc.backups",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "labunc.security.middleware.ContentSecurityPolicy",
    "labunc.security.middleware.limit_size",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "labunc.security.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "labunc.laboratory.middleware.local_time",
    "labunc.pages.language.of_pages",
    "labunc.pages.heavy.Middleware",
    "labunc.documents.middleware.ExplainMissingGlyphs",
    "labunc.documents.middleware.readable_text",
]

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [NONE],
        **{f"{kind}-src": [SELF] for kind in ("script", "style", "font", "connect", "frame")},
        "img-src": [SELF, "data:"],  # plots and QR codes
        "form-action": [SELF],
        "frame-ancestors": [SELF],
        "base-uri": [NONE],
    }
}

BEHIND_TLS = os.environ.get("LABUNC_BEHIND_TLS", "").lower() not in ("", "0", "false", "no")
if BEHIND_TLS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]  # health checks do not come through the proxy
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

ROOT_URLCONF = "labunc.urls"
WSGI_APPLICATION = "labunc.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": [
                *("django.templatetags.i18n", "django.templatetags.static", "labunc.pages.parts"),
                *("labunc.pages.figures", "labunc.pages.budget", "budgets.runs.tables"),
                "labunc.audit.showing",
            ],
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "labunc.laboratory.middleware.context",
            ],
        },
    }
]
FORM_RENDERER = "labunc.pages.forms.Renderer"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static", ("fonts", FONT_DIR)]
WHITENOISE_USE_FINDERS = True  # no collectstatic step

# The longest wait for the write lock, and on PostgreSQL the longest silence of its holder.
LOCK_SECONDS = datadir.count("lock-seconds", default=30)
DATABASES: dict[str, Any]
if os.environ.get("DATABASE_URL"):
    DATABASES = {"default": dj_database_url.config(conn_max_age=60, conn_health_checks=True)}
else:
    DATABASES = {"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_DIR / "labunc.sqlite3"}}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    DATABASES["default"]["OPTIONS"] = {
        # SQLite ignores select_for_update, so a transaction takes the write lock when it begins.
        "transaction_mode": "IMMEDIATE",
        "timeout": LOCK_SECONDS,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
PASSWORD_RESET_TIMEOUT = 3600

LANGUAGE_CODE = "en"  # of commands, jobs and the API
PAGE_LANGUAGE = os.environ.get("LABUNC_LANGUAGE") or LANGUAGE_CODE
LOCALE_PATHS = [DATA_DIR / "locale"]
USE_I18N = True
TIME_ZONE = "UTC"
FORMAT_MODULE_PATH = "labunc.pages.formats"

# A grid of readings passes Django's 1,000 fields early; the size of the body is the limit instead.
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 2**20
DATA_UPLOAD_MAX_NUMBER_FIELDS = 200_000
LARGEST_REQUEST = 100 * 2**20

REDIS_URL = os.environ.get("REDIS_URL", "")
CELERY_BROKER_URL = REDIS_URL or "memory://"
# Without these, a Redis that accepts and never answers holds a request for over a minute.
CELERY_BROKER_TRANSPORT_OPTIONS = {"socket_timeout": 5, "socket_connect_timeout": 1}
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
JOB_LEASE_SECONDS = 60
SWEEP_SECONDS = float(os.environ.get("LABUNC_SWEEP_SECONDS") or 10)
CELERY_BEAT_SCHEDULE = {
    "sweep": {"task": "documents.sweep", "schedule": SWEEP_SECONDS, "options": {"expires": 30}}
}
CELERY_BEAT_SYNC_EVERY = 1  # beat's health check reads the age of its schedule file

# Without a folder, labunc makes no daily backup.
BACKUP_DIR = Path(name).expanduser().absolute() if (name := os.environ.get("LABUNC_BACKUP_DIR")) else None
BACKUPS_KEPT = datadir.count("backups-kept", default=14)

# Without an address, seals carry no time stamp.
TIMESTAMP_URL = datadir.given("timestamp-url").strip()
if TIMESTAMP_URL and not re.fullmatch(r"https?://[^\s/]+(/\S*)?", TIMESTAMP_URL):
    raise SystemExit("LABUNC_TIMESTAMP_URL must be an address that starts with http:// or https://.")

# Without a host, labunc sends no mail.
EMAIL_HOST = os.environ.get("LABUNC_MAIL_HOST", "")
EMAIL_PORT = int(os.environ.get("LABUNC_MAIL_PORT") or 587)
EMAIL_HOST_USER = os.environ.get("LABUNC_MAIL_USER", "")
EMAIL_HOST_PASSWORD = datadir.given("mail-password")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = EMAIL_PORT not in (25, 465) and EMAIL_HOST not in ("localhost", "127.0.0.1")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = os.environ.get("LABUNC_MAIL_FROM") or "labunc@localhost"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        "fontTools": {"level": "ERROR"},
    },
}
