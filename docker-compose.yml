# labunc behind your own TLS proxy. docs/deploying.md says what goes into .env.
name: labunc

x-logging: &logging
  driver: json-file
  options: {max-size: 10m, max-file: "5"}

x-labunc: &labunc
  build: .
  init: true
  restart: unless-stopped
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: *logging
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgresql://labunc@postgres/labunc
    PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    REDIS_URL: redis://redis:6379/0
    LABUNC_SECRET_KEY: ${LABUNC_SECRET_KEY:?set it in .env}
    LABUNC_AUDIT_KEY: ${LABUNC_AUDIT_KEY:?set it in .env}
    LABUNC_ALLOWED_HOSTS: ${LABUNC_HOST:?set it in .env}
    LABUNC_BEHIND_TLS: ${LABUNC_BEHIND_TLS:-1}
    LABUNC_BACKUP_PASSPHRASE: ${LABUNC_BACKUP_PASSPHRASE:-}
    LABUNC_BACKUP_DIR: ${LABUNC_BACKUP_DIR:-}
    LABUNC_BACKUPS_KEPT: ${LABUNC_BACKUPS_KEPT:-}
    LABUNC_TIMESTAMP_URL: ${LABUNC_TIMESTAMP_URL:-}
    LABUNC_LOCK_SECONDS: ${LABUNC_LOCK_SECONDS:-}
    LABUNC_API_RATE: ${LABUNC_API_RATE:-3000}
    LABUNC_MAIL_HOST: ${LABUNC_MAIL_HOST:-}
    LABUNC_MAIL_PORT: ${LABUNC_MAIL_PORT:-}
    LABUNC_MAIL_USER: ${LABUNC_MAIL_USER:-}
    LABUNC_MAIL_PASSWORD: ${LABUNC_MAIL_PASSWORD:-}
    LABUNC_MAIL_FROM: ${LABUNC_MAIL_FROM:-}
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}

services:
  migrate:
    <<: *labunc
    command: [labunc, prepare, --address, "https://${LABUNC_HOST:?set it in .env}"]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}

  web:
    <<: *labunc
    command: [gunicorn, labunc.wsgi, --bind, "0.0.0.0:8000", --workers, "2", --threads, "16", --timeout, "120",
              --no-control-socket]
    ports: ["127.0.0.1:${LABUNC_PORT:-8000}:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 15s
      timeout: 10s
      start_period: 60s

  worker:
    <<: *labunc
    command: [labunc, worker, --concurrency, "${LABUNC_WORKERS:-2}"]
    stop_grace_period: 1m
    healthcheck:
      test: [CMD-SHELL, "celery --broker $$REDIS_URL inspect ping --timeout 10 --destination celery@$$(uname -n)"]
      interval: 1m
      timeout: 30s
      start_period: 60s

  beat:
    <<: *labunc
    command: [celery, --app, labunc.celery, beat, --schedule, beat-schedule]
    healthcheck:
      test: [CMD-SHELL, "find . -maxdepth 1 -name 'beat-schedule*' -mmin -2 | grep -q ."]
      interval: 1m
      start_period: 60s

  postgres:
    image: postgres:15
    logging: *logging
    restart: unless-stopped
    environment:
      POSTGRES_USER: labunc
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes: ["records:/var/lib/postgresql/data"]
    healthcheck:
      # Over TCP: the server that initialises the volume listens on its socket alone.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, labunc]
      interval: 5s
      retries: 24

  redis:
    image: redis:7
    logging: *logging
    restart: unless-stopped
    # No volume: jobs are rows in PostgreSQL, and Redis only hurries them.
    command: [redis-server, --save, ""]
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  records:
  data:  # backups
