// What lies under a plan: country outlines that ship with the app and, where a server is set, tiles on top of them.
import * as L from "leaflet";
import { feature } from "topojson-client";
import { words } from "./words.js";

/** @typedef {{ tileUrl: string | null, attribution: string | null, attributionUrl: string | null }} GroundOptions */

/** @type {Promise<L.LatLngTuple[][]> | undefined} */
let countries;

/**
 * The outlines stay under the tiles, so they also show wherever a tile fails to load.
 * @param {L.Map} map
 * @param {GroundOptions} options
 */
export function addGround(map, options) {
  if (options.tileUrl) {
    L.tileLayer(options.tileUrl, { attribution: credit(options), referrerPolicy: "strict-origin-when-cross-origin" }).addTo(map);
  }

  let removed = false;
  map.on("unload", () => (removed = true));
  map.createPane("outlines").style.zIndex = "150";
  (countries ??= loadCountries()).then(rings => {
    if (!removed) {
      const renderer = L.svg({ pane: "outlines", padding: 1 });
      L.polygon(rings, { renderer, className: "map-land", interactive: false, weight: 1, fillOpacity: 1, fillRule: "nonzero", attribution: words.outlines }).addTo(map);
    }
  }, () => (countries = undefined));
}

/** @param {L.ControlPosition} position */
export function zoomButtons(position) {
  return L.control.zoom({ position, zoomInTitle: words.zoomIn, zoomOutTitle: words.zoomOut });
}

/** Leaflet takes its credits as HTML. @param {GroundOptions} options */
function credit({ attribution, attributionUrl }) {
  const link = document.createElement("a");
  link.textContent = attribution;
  if (attributionUrl) {
    Object.assign(link, { href: attributionUrl, target: "_blank", rel: "noopener" });
  }
  return link.outerHTML;
}

async function loadCountries() {
  const world = await (await fetch(new URL("../lib/world-atlas/countries-50m.json", import.meta.url))).json();
  const shapes = /** @type {GeoJSON.FeatureCollection<GeoJSON.Polygon | GeoJSON.MultiPolygon>} */ (/** @type {unknown} */ (feature(world, world.objects.countries)));
  return shapes.features
    .flatMap(({ geometry }) => (geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat()))
    .map(unwrap);
}

/**
 * A ring that crosses the date line would otherwise be drawn right across the world.
 * @param {GeoJSON.Position[]} ring
 * @returns {L.LatLngTuple[]}
 */
function unwrap(ring) {
  let last = ring[0][0];
  return ring.map(([lng, lat]) => {
    last = lng + 360 * Math.round((last - lng) / 360);
    return [lat, last];
  });
}
