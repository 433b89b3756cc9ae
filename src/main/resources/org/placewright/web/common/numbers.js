// Numbers as people read them, written the same way in every locale.

/** "12,345.6" */
export function decimal(value, digits = 0) {
  return Number(value).toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** "45 s", "12 min 05 s" or "3 h 07 min" */
export function duration(seconds) {
  const whole = Math.round(seconds);
  const twoDigits = (value) => String(value).padStart(2, "0");
  if (whole < 60) {
    return `${whole} s`;
  }
  if (whole < 3600) {
    return `${Math.floor(whole / 60)} min ${twoDigits(whole % 60)} s`;
  }
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)} h ${twoDigits(minutes % 60)} min`;
}

export function clamp(value, least, most) {
  return Math.min(most, Math.max(least, value));
}

/**
 * Round values for an axis: about `count` of them, and none closer together than `leastStep`.
 *
 * @returns {{value: number, text: string}[]}
 */
export function ticks(from, to, count, leastStep = 1e-6) {
  const rough = Math.max((to - from) / count, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const digits = Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
  const found = [];
  for (let index = Math.ceil(from / step); index * step <= to + step * 1e-9; index++) {
    found.push({ value: index * step, text: decimal(index * step, digits) });
  }
  return found;
}
