FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/labunc
WORKDIR /source
COPY . .
# An isolated build would take the newest build tools instead of the pinned ones.
RUN /opt/labunc/bin/pip install --no-cache-dir --constraint requirements.lock hatchling \
    && /opt/labunc/bin/pip install --no-cache-dir --constraint requirements.lock --no-build-isolation .

FROM python:3.11-slim-bookworm
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-noto-cjk fonts-noto-core \
        libharfbuzz-subset0 libpango-1.0-0 libpangoft2-1.0-0 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --create-home --uid 10001 labunc \
    && install --directory --owner labunc --mode 700 /data
COPY --from=build /opt/labunc /opt/labunc
ENV PATH=/opt/labunc/bin:$PATH LABUNC_DATA_DIR=/data PYTHONUNBUFFERED=1
USER labunc
WORKDIR /home/labunc
VOLUME /data
EXPOSE 8000
CMD ["labunc", "serve", "--host", "0.0.0.0"]
