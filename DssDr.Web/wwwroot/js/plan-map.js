// Draws a plan with Leaflet, for PlanMap.razor. The shapes are those of MapScene.cs.
import * as L from "leaflet";
import { addGround, zoomButtons } from "./map-ground.js";
import { words } from "./words.js";

/**
 * @typedef {{ name: string, lat: number, lng: number }} Place
 * @typedef {{ label: string, colour: string, depots: Place[], stops: Place[], broken: boolean, hidden: boolean, way: string, back: Route | null }} Route
 * @typedef {{ label: string, depot: Place, store: Place, hidden: boolean }} LoneOrder
 * @typedef {{ depots: Place[], stores: Place[], tours: Route[], shipments: LoneOrder[], unplanned: LoneOrder[], earlier: Route[] }} Scene
 * @typedef {"Tour" | "Shipment" | "Unplanned"} Part
 * @typedef {{ invokeMethodAsync(method: string, ...args: unknown[]): Promise<unknown> }} DotNetObject
 */

/**
 * @param {HTMLElement | null} element Null where the page has moved on while this module loaded.
 * @param {import("./map-ground.js").GroundOptions} options
 * @param {DotNetObject} clicks
 */
export function createMap(element, options, clicks) {
  return new PlanMap(element ?? document.createElement("div"), options, clicks);
}

class PlanMap {
  #map;
  #clicks;
  #resizing;
  #chosenRenderer = L.svg({ pane: "chosen" });
  #all = L.layerGroup();
  #chosen = L.layerGroup();
  /** Lines along the roads, by a tour's way. @type {Map<string, L.LatLngTuple[]>} */
  #roads = new Map();
  /** What is drawn along each way. @type {[string, L.Polyline][]} */
  #lines = [];
  /** @type {Scene} */
  #scene = { depots: [], stores: [], tours: [], shipments: [], unplanned: [], earlier: [] };
  /** @type {[Part | null, number]} */
  #selection = [null, 0];
  /** The places to keep in view as the map changes size; none once the planner has moved it. @type {Place[]} */
  #focus = [];

  /**
   * @param {HTMLElement} element
   * @param {import("./map-ground.js").GroundOptions} options
   * @param {DotNetObject} clicks
   */
  constructor(element, options, clicks) {
    this.#clicks = clicks;

    // Leaflet 1.9 throws when a map is removed during a zoom animation, and drops a view that is set during one.
    const map = (this.#map = L.map(element, { zoomControl: false, zoomSnap: 0.25, minZoom: 2, maxZoom: 18, zoomAnimation: false }).setView([50, 10], 5));
    map.attributionControl.setPrefix("Leaflet");
    map.createPane("singles").style.zIndex = "410";
    map.createPane("chosen").style.zIndex = "420";
    map.addControl(zoomButtons("topright")).addLayer(this.#all).addLayer(this.#chosen);
    map.on("click", () => this.#selection[0] && clicks.invokeMethodAsync("SelectAsync", null, 0));
    map.on("dragstart zoomstart", () => (this.#focus = []));
    addGround(map, options);

    this.#resizing = new ResizeObserver(() => this.#show(this.#focus));
    this.#resizing.observe(element);
  }

  /** The selection comes with the scene, whose lists it points into. @param {Scene} scene @param {Part | null} part @param {number} index */
  draw(scene, part, index) {
    const follows = this.#scene.depots.length === 0 || this.#focus.length > 0;
    this.#selection = [part, index];
    this.#scene = scene;
    this.#all.clearLayers();
    this.#lines = [];
    scene.earlier.flatMap(tour => (tour.back ? [tour, tour.back] : [tour]))
      .forEach(tour => this.#along(tour, { className: "map-earlier", weight: 3, dashArray: "2 6" })
      .bindTooltip(text(tour.label), { sticky: true }).addTo(this.#all));
    scene.tours.forEach((tour, index) => tour.hidden || this.#drawTour(tour, index));
    scene.tours.forEach((tour, index) => tour.hidden || tour.stops.forEach((stop, i) =>
      this.#selectable(dot(stop, "map-stop", tour.colour), "Tour", index, `${stop.name}\n${words.stop.replace("#", `${i + 1}`)} · ${tour.label}`)));
    scene.shipments.forEach((order, index) => order.hidden || this.#drawLoneOrder(order, "Shipment", index));
    scene.unplanned.forEach((order, index) => order.hidden || this.#drawLoneOrder(order, "Unplanned", index));
    scene.stores.forEach(store => dot(store, "map-store").bindTooltip(text(store.name)).addTo(this.#all));
    scene.depots.forEach(depot => pin(depot, { className: "map-depot", iconSize: [16, 16] }).bindTooltip(text(depot.name)).addTo(this.#all));
    const places = this.#markSelection();
    if (follows) {
      this.#show(places);
    }
  }

  /** @param {Part | null} part @param {number} index */
  select(part, index) {
    this.#selection = [part, index];
    this.#show(this.#markSelection());
  }

  /** @param {string} way @param {L.LatLngTuple[]} road */
  followRoad(way, road) {
    this.#roads.set(way, road);
    this.#lines.forEach(([drawn, line]) => drawn === way && line.setLatLngs(road));
    this.#markSelection();
  }

  dispose() {
    this.#resizing.disconnect();
    this.#map.remove();
  }

  /** @param {Route} tour @param {number} index */
  #drawTour(tour, index) {
    if (tour.broken) {
      this.#along(tour, { className: "map-broken", weight: 8, opacity: 0.35, interactive: false }).addTo(this.#all);
    }
    const line = this.#along(tour, { color: tour.colour, weight: 1.75, opacity: 0.75, interactive: false }).addTo(this.#all);

    // A thin line is hard to hit, so a wide, unseen one takes the clicks.
    const target = this.#along(tour, { className: "map-tour", weight: 10, opacity: 0 })
      .on("mouseover", () => line.setStyle({ weight: 4, opacity: 1 }))
      .on("mouseout", () => line.setStyle({ weight: 1.75, opacity: 0.75 }));
    this.#selectable(target, "Tour", index, tour.label);
    target.getElement()?.setAttribute("data-tour", `${index + 1}`);
    if (tour.back) {
      this.#along(tour.back, { className: "map-back", color: tour.colour, weight: 1.5, opacity: 0.6, dashArray: "6 6", interactive: false }).addTo(this.#all);
      this.#selectable(this.#along(tour.back, { weight: 10, opacity: 0 }).addTo(this.#all).bringToBack(), "Tour", index, tour.back.label);
    }
  }

  /** @param {Route} tour @param {L.PolylineOptions} style */
  #along(tour, style) {
    const line = L.polyline(this.#roads.get(tour.way) ?? [...tour.depots, ...tour.stops], style);
    this.#lines.push([tour.way, line]);
    return line;
  }

  /** It sits beside its store, which may be a tour's stop as well. @param {LoneOrder} order @param {Part} part @param {number} index */
  #drawLoneOrder(order, part, index) {
    const icon = { className: `map-${part.toLowerCase()}`, iconSize: L.point(11, 11), iconAnchor: L.point(part === "Shipment" ? 0 : 11, 11) };
    this.#selectable(pin(order.store, icon, "singles"), part, index, `${order.store.name}\n${order.label}`);
  }

  /** @param {L.Layer} layer @param {Part} part @param {number} index @param {string} label */
  #selectable(layer, part, index, label) {
    layer.bindTooltip(text(label), { sticky: true, direction: "top", offset: [0, -8] }).addTo(this.#all).on("click", event => {
      L.DomEvent.stopPropagation(event);
      this.#clicks.invokeMethodAsync("SelectAsync", part, index);
    });
  }

  /** @returns {Place[]} The places of the selection, or all where there is none. */
  #markSelection() {
    const [part, index] = this.#selection;
    const { depots, stores, tours, shipments, unplanned, earlier } = this.#scene;
    this.#chosen.clearLayers();
    this.#map.getPane("mapPane")?.classList.toggle("has-selection", part !== null);
    if (part === null) {
      const stops = [...tours, ...earlier].filter(tour => !tour.hidden).flatMap(tour => tour.stops);
      return [...depots, ...stores, ...stops, ...[...shipments, ...unplanned].filter(order => !order.hidden).map(order => order.store)];
    }

    return part === "Tour" ? this.#markTour(tours[index]) : this.#markLoneOrder((part === "Shipment" ? shipments : unplanned)[index]);
  }

  /** Off the roads, the collection run between depots is dotted. The way back is dashed. @param {Route} tour */
  #markTour({ depots, stops, colour, way, back }) {
    const road = this.#roads.get(way);
    this.#line(back ? this.#roads.get(back.way) ?? back.stops : [], { color: colour, weight: 3, dashArray: "8 8" });
    this.#line(road ?? [...depots, ...stops], { className: "map-halo", weight: 8 });
    this.#line(road ? [] : depots, { color: colour, weight: 4, dashArray: "1 7" });
    this.#line(road ?? [...depots.slice(-1), ...stops], { color: colour, weight: 4 });
    stops.forEach((stop, i) => this.#number(stop, `${i + 1}`, colour));
    return [...depots, ...stops];
  }

  /** @param {LoneOrder} order */
  #markLoneOrder({ depot, store }) {
    if (store.lat === 0 && store.lng === 0) {
      return [];
    }

    this.#line([depot, store], { className: "map-single", weight: 2, dashArray: "6 6" });
    this.#number(store, "◆");
    return [depot, store];
  }

  /** @param {L.LatLngExpression[]} path @param {L.PolylineOptions} style */
  #line(path, style) {
    L.polyline(path, { ...style, renderer: this.#chosenRenderer, interactive: false }).addTo(this.#chosen);
  }

  /** @param {Place} place @param {string} number @param {string} [colour] */
  #number(place, number, colour = "") {
    const html = text(number);
    html.style.setProperty("--colour", colour);
    pin(place, { className: "map-number", html, iconSize: [24, 24] }).bindTooltip(text(place.name), { direction: "top", offset: [0, -8] }).addTo(this.#chosen);
  }

  /** @param {Place[]} places */
  #show(places) {
    this.#map.invalidateSize();
    if (places.length > 0 && this.#map.getSize().y > 0) {
      this.#map.fitBounds(L.latLngBounds(places), { paddingTopLeft: [48, 52], paddingBottomRight: [48, 76], maxZoom: 10, animate: false });
    }
    this.#focus = places;
  }
}

/** Leaflet reads a string as HTML; a name must stay text. @param {string} content */
function text(content) {
  return Object.assign(document.createElement("span"), { textContent: content });
}

/** @param {Place} place @param {string} className @param {string} [fillColor] */
function dot(place, className, fillColor) {
  return L.circleMarker(place, { className, fillColor, fillOpacity: 1, radius: 4.5, weight: 1.25 });
}

/** The lists beside the map are the way in by keyboard. @param {Place} place @param {L.DivIconOptions} icon */
function pin(place, icon, pane = "markerPane") {
  return L.marker(place, { icon: L.divIcon(icon), pane, keyboard: false });
}
