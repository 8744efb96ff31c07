# The image holds the package that `npm pack` makes, with no source and no build tools.
FROM node:22-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm ci && npm pack --ignore-scripts --pack-destination /tmp
RUN npm install --prefix /opt/qanat /tmp/qanat-*.tgz

FROM node:22-bookworm-slim
COPY --from=build /opt/qanat /opt/qanat
# Without DATABASE_URL, the embedded database lives in /data.
RUN install --directory --owner node --group node /data
ENV PATH=/opt/qanat/node_modules/.bin:$PATH HOST=0.0.0.0 PORT=3000 QANAT_HEALTH_PORT=3000 QANAT_DATA_DIR=/data
USER node
EXPOSE 3000
HEALTHCHECK --interval=15s --timeout=10s --start-period=60s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/health`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["qanat"]
CMD ["serve"]
