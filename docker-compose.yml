# Put POSTGRES_PASSWORD and REDIS_PASSWORD in a file named .env, then: docker compose up --detach
# See docs/running.md.
name: qanat

x-qanat: &qanat
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 40s
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_healthy }
  environment:
    DATABASE_URL: postgresql://qanat:${POSTGRES_PASSWORD:?Set it in .env}@postgres:5432/qanat
    REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis:6379
    PUBLIC_URL: ${PUBLIC_URL:-}
    SMTP_URL: ${SMTP_URL:-}
    QANAT_MAIL_FROM: ${QANAT_MAIL_FROM:-}
    QANAT_PROXIES: ${QANAT_PROXIES:-}
    QANAT_METRICS_TOKEN: ${QANAT_METRICS_TOKEN:-}
    QANAT_THREADS: ${QANAT_THREADS:-}
    QANAT_CONCURRENCY: ${QANAT_CONCURRENCY:-}
    QANAT_LONG_RUN_SECONDS: ${QANAT_LONG_RUN_SECONDS:-}
    QANAT_RUN_MEMORY_MB: ${QANAT_RUN_MEMORY_MB:-}
    QANAT_LOG_LEVEL: ${QANAT_LOG_LEVEL:-}

services:
  # The portal and the workers take their health check from the image.
  portal:
    <<: *qanat
    command: [serve, --no-worker]
    ports: ['${QANAT_LISTEN:-127.0.0.1:3000}:3000']

  worker:
    <<: *qanat
    command: [worker]
    deploy:
      replicas: ${QANAT_WORKERS:-2}

  postgres:
    image: postgres:18
    command: [postgres, -c, max_connections=300]
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: qanat
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --locale-provider=builtin --builtin-locale=C.UTF-8
    volumes: ['postgres:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=qanat]
      interval: 5s
      retries: 24

  redis:
    image: redis:7
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?Set it in .env}
    restart: unless-stopped
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set it in .env}
    volumes: ['redis:/data']
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      retries: 24

volumes:
  postgres:
  redis:
