// Updates that leave elements in place, so that focus, a tap or typing survives new data.

/**
 * Makes a function that renders into `parent`, but only when its argument has changed.
 *
 * @template T
 * @param {Element} parent
 * @param {(data: T) => (Node | string | false | undefined)[]} render
 * @returns {(data: T) => void}
 */
export function whenChanged(parent, render) {
  let shown = null;
  return (data) => {
    const wanted = JSON.stringify(data);
    if (wanted !== shown) {
      shown = wanted;
      parent.replaceChildren(...render(data).filter(Boolean));
    }
  };
}

/**
 * Makes a function that shows a list in `parent`, with one lasting child for each key.
 *
 * @template T
 * @param {Element} parent
 * @param {(item: T) => string} keyOf
 * @param {(item: T) => {element: Element, update: (item: T) => void}} create
 * @returns {(items: T[]) => void}
 */
export function keyedList(parent, keyOf, create) {
  let children = new Map();
  return (items) => {
    const kept = new Map(items.map((item) => [keyOf(item), item]));
    for (const [key, { element }] of children) {
      if (!kept.has(key)) {
        element.remove();
      }
    }
    children = new Map([...kept].map(([key, item]) => [key, children.get(key) ?? create(item)]));
    [...children].forEach(([key, { element, update }], index) => {
      update(kept.get(key));
      if (parent.children[index] !== element) {
        parent.insertBefore(element, parent.children[index] ?? null);
      }
    });
  };
}
