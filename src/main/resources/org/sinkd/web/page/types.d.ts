// What the daemon sends (MapJson, HealthJson, Readings and SurveyApi), in metres, seconds, dBm and degrees.

interface Point {
  x: number;
  y: number;
}
interface Area {
  min: Point;
  max: Point;
}

interface Site {
  name: string;
  simulated: boolean;
  tracker: string;
  period: number;
  /** How many anchors the calibration covers. */
  calibrated: number;
  area: Area;
  anchors: (Point & { id: string })[];
  zones: { name: string; polygon: Point[] }[];
  plan?: Area;
}

interface Tag extends Point {
  id: string;
  name?: string;
  radius: number;
  speed: number;
  /** How many anchors heard it in the last period. */
  anchors: number;
  zone: string | null;
  /** On a simulated site only. */
  truth?: Point;
}

interface Reading {
  id: string;
  rssi: number | null;
  range: number | null;
  azimuth: number | null;
  /** The distance in the plane that the range, or else the RSSI, implies. */
  ring: number | null;
  /** Counter-clockwise from +x. */
  bearing: number | null;
}

interface AnchorHealth {
  id: string;
  online: boolean;
  silence: number | null;
  reports: number;
  battery: number | null;
}

interface Health {
  uptime: number;
  problems: string[];
  warnings: string[];
  tracking: { tags: number; report_rate: number; dropped: Record<string, number>; load: number };
  radios: { port: string; protocol: string; state: string; problem: string | null }[];
  anchors: AnchorHealth[];
  broker?: { connected: boolean; published: number; events_waiting: number };
}

interface SiteEvent {
  time: string;
  type: string;
  subject: string;
  detail: string;
}

interface Leg {
  id: number;
  places: Point[];
  seconds: number;
  samples: number;
  dropped: number;
  anchors: number;
}
interface Errors {
  mean: number;
  median: number;
  p90: number;
}

interface Fit {
  held_out?: { places: number; before: Errors; after: Errors };
  warnings: { message: string }[];
  failed: boolean;
}

interface Survey {
  tag: string;
  folder: string;
  legs: Leg[];
  suggestion: Point;
  fit?: Fit;
  applied: boolean;
  can_roll_back: boolean;
}

interface Recording {
  places: Point[];
  passed: number;
  fraction: number;
  awaits_pass: boolean;
  anchors: { id: string; samples: number }[];
}

interface SurveyStatus {
  obstacle?: string;
  problem?: string;
  survey?: Survey;
  recording?: Recording;
  fitting?: { stage: string; fraction: number };
}

/** The events of /api/stream. */
type Message =
  | { name: "site"; data: Site }
  | { name: "health"; data: Health }
  | { name: "tags"; data: { tags: Tag[] } }
  | { name: "events"; data: { events: SiteEvent[] } }
  | { name: "readings"; data: { anchors: Reading[] } }
  | { name: "survey"; data: SurveyStatus };

// What the page keeps.

interface Track {
  tag: Tag;
  /** A colour's name in theme.css. */
  colour: string;
  /** Oldest first, with times from performance.now(). */
  trail: (Point & { time: number })[];
}

interface State {
  site?: Site;
  health?: Health;
  floorPlan?: HTMLImageElement;
  floorPlanProblem?: string;
  tracks: Map<string, Track>;
  events: SiteEvent[];
  selected?: string;
  readings: Reading[];
  status: SurveyStatus;
}

/** What the survey adds to the map. */
interface Overlay {
  tag: string;
  legs: Leg[];
  /** A spot, or a walk's waypoints, yet to be recorded. */
  places: Point[];
  /** How many of them the walker has been at. */
  passed: number;
  suggestion?: Point;
}

type Child = Node | string | false | null | undefined;
