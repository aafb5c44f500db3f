// Draws single places with Leaflet, for PinMap.razor.
import * as L from "leaflet";
import { addGround, zoomButtons } from "./map-ground.js";

/** @typedef {{ id: string, label: string, lat: number, lng: number, look: string, colour: string | null, text: string | null, draggable: boolean }} Pin */

/**
 * @param {import("./rate-grid.js").DotNetObject} calls
 * @param {HTMLElement | null} element Null where the page has moved on while this module loaded.
 * @param {import("./map-ground.js").GroundOptions} options
 */
export function create(calls, element, options) {
  const map = L.map(element ?? document.createElement("div"), { zoomControl: false, zoomSnap: 0.25, minZoom: 2, maxZoom: 18, zoomAnimation: false }).setView([50, 10], 5);
  const layer = L.layerGroup().addTo(map);
  /** @type {Map<string, L.Marker>} */
  let markers = new Map();
  map.addControl(zoomButtons("topleft")).attributionControl.setPrefix("Leaflet");
  map.on("click", ({ latlng }) => calls.invokeMethodAsync("PointAsync", latlng.lat, latlng.wrap().lng));
  addGround(map, options);
  const resizing = new ResizeObserver(() => map.invalidateSize());
  resizing.observe(map.getContainer());

  /** Leaflet reads a string as HTML, so names go in as elements. @param {Pin} pin */
  function mark(pin) {
    const html = Object.assign(document.createElement("span"), { className: `pin ${pin.look}`, textContent: pin.text });
    html.dataset.place = pin.id;
    html.style.setProperty("--colour", pin.colour);
    const icon = L.divIcon({ html, className: "pin-holder", iconSize: [18, 18], tooltipAnchor: [8, 0] });
    const marker = L.marker(pin, { icon, keyboard: false, draggable: pin.draggable, zIndexOffset: ["", "numbered"].includes(pin.look) ? 0 : 1000 });
    return marker
      .bindTooltip(Object.assign(document.createElement("span"), { textContent: pin.label }))
      .on("click", () => calls.invokeMethodAsync("ChooseAsync", pin.id))
      .on("dragend", () => calls.invokeMethodAsync("DragAsync", pin.id, marker.getLatLng().lat, marker.getLatLng().wrap().lng))
      .addTo(layer);
  }

  return {
    /** Only the first pins move the view. @param {Pin[]} pins */
    draw(pins) {
      if (markers.size === 0 && pins.length > 0) {
        map.fitBounds(L.latLngBounds(pins), { padding: [24, 24], maxZoom: 10, animate: false });
      }
      layer.clearLayers();
      markers = new Map(pins.map(pin => [pin.id, mark(pin)]));
    },
    /** @param {string} id */
    show(id) {
      const marker = markers.get(id);
      if (marker) {
        map.setView(marker.getLatLng(), Math.max(map.getZoom(), 12), { animate: false });
        marker.openTooltip();
      }
    },
    dispose() {
      resizing.disconnect();
      map.remove();
    },
  };
}
