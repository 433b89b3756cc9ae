// The machine view's colours.

export const PALETTE = {
  outline: "#aab5c0",
  label: "#536270",
  rack: "#e2e7ec",
  feeder: "#5d7f9e",
  otherJob: "#bcc6cf",
  alarm: "#d92020",
  board: "#12372c",
  copper: "#e0b354",
  beam: "#17212b14",
  ink: "#263442",
  head: "#fdfefe",
  white: "#fff",
};

const TRIPS = [
  "#4cc9f0",
  "#ffb703",
  "#ff7096",
  "#9be564",
  "#c8a2ff",
  "#ff8c42",
  "#f4f1de",
  "#2ee6b8",
  "#7c9eff",
  "#f9f871",
];

/** Trips that follow each other differ; the colours repeat after ten. */
export function tripColour(trip) {
  return TRIPS[(trip + TRIPS.length - 1) % TRIPS.length];
}

/** The colour of a site that is still empty: its trip's, sunk into the board. */
export function paleTripColour(trip) {
  return PALE_TRIPS[(trip + TRIPS.length - 1) % TRIPS.length];
}

const PALE_TRIPS = TRIPS.map((colour) => `${colour}59`);
