const COLOURS = 6;
const TRAIL_MS = 20_000;
const LONGEST_TRAIL = 100;

let tagsSeen = 0;

/**
 * The tracks of the tags now present, each carrying on from where it was.
 * @param {Map<string, Track>} before
 * @param {Tag[]} tags
 * @param {number} now in milliseconds
 */
export function follow(before, tags, now) {
  /** @type {Map<string, Track>} */
  const tracks = new Map();
  for (const tag of tags) {
    const { colour, trail } = before.get(tag.id) ?? { colour: `tag-${tagsSeen++ % COLOURS}`, trail: [] };
    const recent = trail.filter(({ time }) => now - time < TRAIL_MS).slice(-LONGEST_TRAIL);
    const last = recent.at(-1);
    if (last?.x !== tag.x || last.y !== tag.y) recent.push({ x: tag.x, y: tag.y, time: now });
    tracks.set(tag.id, { tag, colour, trail: recent });
  }
  return tracks;
}

/**
 * Where to draw a tag that glides to each new fix.
 * @param {Track} track
 * @param {number} now
 * @param {number} glide milliseconds; 0 to jump
 * @returns {Point}
 */
export function shownAt({ tag, trail }, now, glide) {
  const [from, to] = trail.slice(-2);
  if (!from || !to || now >= to.time + glide) return tag;
  const left = (1 - Math.max(0, now - to.time) / glide) ** 2;
  return { x: to.x + (from.x - to.x) * left, y: to.y + (from.y - to.y) * left };
}

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
