FROM python:3.11-slim

ENV PIP_NO_CACHE_DIR=1 PYTHONUNBUFFERED=1 LINKARM_DATA_DIR=/data

# The requirements first, so that a change to the code reuses their layer.
COPY requirements.txt /src/
RUN pip install -r /src/requirements.txt
COPY . /src/
RUN pip install --no-deps /src \
    && useradd --system --uid 999 --home-dir /data linkarm \
    && install -d -o linkarm -m 700 /data

USER 999
WORKDIR /data
VOLUME /data
EXPOSE 8000
HEALTHCHECK --interval=30s --timeout=10s --start-period=60s \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8000); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]

ENTRYPOINT ["linkarm"]
CMD ["serve", "--bind", "0.0.0.0:8000"]
