# From the root of the checkout: docker build -f deploy/Dockerfile -t dssdr .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY scripts/setup scripts/
RUN scripts/setup
COPY . .
RUN dotnet publish DssDr.Web --use-current-runtime --output /app

# OR-Tools needs glibc, so this cannot be an Alpine image.
FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /opt/dssdr
RUN ln -s /opt/dssdr/DssDr.Web /usr/local/bin/dssdr && install -d -m 700 -o "$APP_UID" /data
ENV DssDr__DataDirectory=/data Logging__Console__FormatterName=json
USER $APP_UID
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["dssdr"]
