// Connects, keeps the stations' latest data, and shows the page that the address names.

import { setText } from "../common/dom.js";
import { Link } from "./link.js";
import { overview } from "./overview.js";
import { ROOT, STATION_NAME, Station } from "./station.js";
import { stationPage } from "./station-page.js";

const OF_EVERY_STATION = ["status", "state", "alarms", "feeders"];
const OF_THE_OPEN_STATION = ["job", "scene", "parts", "throughput", "position", "reply"];

const stations = new Map();
const link = new Link(receive, requestUpdate);
let page;
let updateIsDue = false;

function stationNamed(name) {
  if (!stations.has(name)) {
    stations.set(name, new Station(name, link));
  }
  return stations.get(name);
}

function receive(topic, payload) {
  const [name, leaf] = topic.split("/").slice(2);
  if (STATION_NAME.test(name)) {
    stationNamed(name).receive(leaf, payload);
    requestUpdate();
  }
}

/** However many messages arrive, the page changes once a frame. */
function requestUpdate() {
  if (!updateIsDue) {
    updateIsDue = true;
    requestAnimationFrame(update);
  }
}

function update() {
  updateIsDue = false;
  const status = document.getElementById("link");
  setText(status, describeLink());
  status.classList.toggle("lost", !link.connected && link.problem !== "");
  page.update();
}

function describeLink() {
  if (link.connected) {
    return link.mayCommand ? "Connected" : "Connected · watching only";
  }
  return link.problem ? `▲ ${link.problem} Trying again…` : "Connecting…";
}

/** "#/NAME" is a station; anything else is the overview. */
function openPage() {
  const name = location.hash.slice(2);
  const isStation = STATION_NAME.test(name);
  document.title = "Stations · Placewright";
  page = isStation ? stationPage(stationNamed(name)) : overview(stations);
  document.querySelector("main").replaceChildren(page.element);
  link.listenTo([
    ...OF_EVERY_STATION.map((leaf) => `${ROOT}/+/${leaf}`),
    ...(isStation ? OF_THE_OPEN_STATION.map((leaf) => `${ROOT}/${name}/${leaf}`) : []),
  ]);
  update();
}

window.addEventListener("hashchange", openPage);
// A file dropped beside the page would otherwise replace the dashboard.
for (const type of ["dragover", "drop"]) {
  window.addEventListener(type, (event) => event.preventDefault());
}
// Data grows stale without any message.
setInterval(requestUpdate, 1000);
openPage();
link.connect();
