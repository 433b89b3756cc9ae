// The MQTT connection. It reconnects for ever, and renews its subscriptions when it does.

const RETRY_MILLISECONDS = 1500;
const TIMEOUT_SECONDS = 5;

export class Link {
  connected = false;
  /** Whether this visitor may send commands, or only watch. */
  mayCommand = false;
  /** Why there is no connection; empty while the first attempt lasts. */
  problem = "";
  #client;
  #filters = new Set();

  /**
   * @param {(topic: string, payload: object | null) => void} receive null clears a retained topic
   * @param {() => void} changed told when the connection comes or goes
   */
  constructor(receive, changed) {
    Object.assign(this, { receive, changed });
  }

  /** The server's secret changes with each of its starts, so every attempt asks for it anew. */
  async connect() {
    try {
      const session = await fetchSession();
      this.#client = await this.#open(session);
      this.mayCommand = session.rights === "command";
      this.connected = true;
      for (const filter of this.#filters) {
        this.#client.subscribe(filter);
      }
      this.changed();
    } catch (error) {
      this.#retry(error.message);
    }
  }

  /** Listens to exactly these topic filters from now on. */
  listenTo(filters) {
    const [before, after] = [this.#filters, new Set(filters)];
    this.#filters = after;
    if (this.connected) {
      for (const filter of [...before].filter((old) => !after.has(old))) {
        this.#client.unsubscribe(filter);
      }
      for (const filter of filters.filter((wanted) => !before.has(wanted))) {
        this.#client.subscribe(filter);
      }
    }
  }

  /** At QoS 0, so that nothing is kept to be sent after a reconnection, when it may be unwanted. */
  publish(topic, payload) {
    this.#client.send(topic, new TextEncoder().encode(JSON.stringify(payload)), 0, false);
  }

  #open({ path, user, password }) {
    const scheme = location.protocol === "https:" ? "wss" : "ws";
    const client = new globalThis.Paho.Client(`${scheme}://${location.host}${path}`, randomId());
    client.onMessageArrived = (message) => this.#deliver(message);
    client.onConnectionLost = () => this.#retry("The connection to the broker was lost.");
    return new Promise((resolve, reject) => {
      client.connect({
        userName: user,
        password,
        mqttVersion: 4,
        timeout: TIMEOUT_SECONDS,
        keepAliveInterval: 2 * TIMEOUT_SECONDS,
        onSuccess: () => resolve(client),
        onFailure: () => reject(new Error("The broker does not accept a connection.")),
      });
    });
  }

  /** Paho drops the connection if this throws, and anyone on the broker can publish anything. */
  #deliver({ destinationName, payloadBytes }) {
    try {
      const text = new TextDecoder().decode(payloadBytes);
      this.receive(destinationName, text === "" ? null : JSON.parse(text));
    } catch (error) {
      console.warn(`Ignored a message on ${destinationName}: ${error.message}`);
    }
  }

  #retry(problem) {
    this.connected = false;
    this.problem = problem;
    this.changed();
    setTimeout(() => this.connect(), RETRY_MILLISECONDS);
  }
}

/** Short enough for any broker's client ids. crypto.randomUUID would need HTTPS. */
export function randomId() {
  const bytes = crypto.getRandomValues(new Uint8Array(9));
  return `page${[...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("")}`;
}

async function fetchSession() {
  const options = { cache: "no-store", signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000) };
  const response = await fetch(`${location.origin}/session.json`, options).catch(() => {
    throw new Error("The dashboard's server does not answer.");
  });
  if (!response.ok) {
    throw new Error(`The server refused the sign-in (${response.status}). Reload the page.`);
  }
  return response.json();
}
