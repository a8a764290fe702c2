// Written by scripts/messages.py; do not edit.

/** below2n.topics.scene.packing */
export interface PlayerData {
  scenes: string;
  id: string;
  subject: string;
  start?: string;
  linked?: string;
  question?: string;
  idea?: string;
  focus?: boolean;
  name?: string;
}

/** below2n.topics.scene.packing */
export interface SaveRunData {
  before: string;
  after: string;
  ready: boolean;
}

/** below2n.topics.scene.packing */
export interface StillData {
  scenes: string;
  id: string;
  height: number;
}

/** below2n.topics.scene.frames */
export interface Scene {
  title: string;
  panels: Array<Drawing>;
  frames?: Array<Frame>;
  code?: Array<string>;
  legend?: Partial<Record<"set" | "now" | "done" | "special" | "near" | "bad" | "faded" | "red" | "pair", string>>;
  tags?: Partial<Record<string, string>>;
  map?: MapData | null;
  note?: string;
  cards?: Array<Note | Chart | MapData | Article>;
  dial?: PackedDial | null;
  key?: string;
  opens?: boolean;
  table?: TableData | null;
}

/** below2n.course.lessons.progress */
export interface LessonBarData {
  lessons: Array<Listed>;
  place: Place;
  html: string;
  question: OwnQuestion | null;
  chosen?: boolean;
  attempt?: Attempt | null;
}

/** below2n.course.lessons.hand_in */
export interface HandIn {
  format: string;
  version: number;
  student: string;
  lessons: Partial<Record<string, Work>>;
}

/** below2n.course.graph.editing */
export interface EditorData {
  name: string;
  example: PlacedGraph;
  limits: EditorLimits;
  bound: number | null;
  tidied: Tidied | null;
}

/** below2n.course.graph.editing */
export interface Edits {
  stamp: number;
  graphs: Partial<Record<string, Edit>>;
  restoring: boolean;
  settings: string;
}

/** below2n.course.graph.editing */
export interface ServerState {
  session: string;
  stamp: number;
  replacements: Partial<Record<string, Replacement>>;
  settings: string;
  linked: boolean;
}

/** below2n.course.graph.live */
export interface LiveData {
  history: Array<Counts>;
  all_sets: string;
  vertices: Array<string>;
  start: string;
  views: Partial<Record<string, string>>;
  view: string;
  scenes: string;
  summary: string;
  worsens: boolean;
}

/** below2n.course.graph.hunt */
export interface Move {
  request: number;
  say: string;
  ended?: boolean;
  graph?: SavedGraph | null;
  panel?: LiveData | null;
}

/** below2n.course.graph.thumbnails */
export interface GalleryData {
  thumbnails: Array<Thumbnail>;
  chosen: string;
}

/** below2n.hosts.site.messages */
export interface Catalogue {
  pages: Partial<Record<string, string>>;
  elsewhere: Partial<Record<string, string>>;
  topics: Partial<Record<string, SiteTopic>>;
  lessons: Array<Listed>;
  migration: MigrationData;
  examples: Partial<Record<string, SavedGraph>>;
  scripts: Partial<Record<string, string>>;
  answers: Partial<Record<string, string>>;
  limits: EditorLimits;
  link_header: Partial<Record<string, string | number>>;
  link_limit: number;
  runtime: Runtime | null;
}

/** below2n.hosts.site.messages */
export interface StartPage {
  words: StartWords;
  pictures: Partial<Record<string, StillData>>;
}

/** below2n.hosts.site.messages */
export interface BackgroundPage {
  subtitle: string;
  pictures: Array<StillData>;
  notes: StillData;
}

/** below2n.hosts.site.messages */
export interface OpenedAddress {
  graphs: Partial<Record<string, PlacedGraph>>;
  fallback: PlacedGraph | null;
  settings: Partial<Record<string, any>>;
  position: string;
}

/** below2n.hosts.site.messages */
export interface GraphPage {
  example: PlacedGraph;
  thumbnails: Array<Thumbnail>;
  families: Partial<Record<string, string>>;
  gallery: Form;
  bound: NumberInput;
  boxes: Array<string>;
  live_settings: Array<string>;
}

/** below2n.hosts.site.messages */
export interface Example {
  graph: PlacedGraph;
  form: Form;
}

/** below2n.hosts.site.messages */
export interface FormAnswer {
  form: Form;
  graph?: PlacedGraph | null;
}

/** below2n.hosts.site.messages */
export interface SavedFile {
  text: string;
  mime: string | null;
}

/** below2n.hosts.site.messages */
export interface TopicPage {
  summary: string;
  menu?: Form | null;
  played?: Played | null;
  unsuited?: Unsuited | null;
}

/** below2n.course.downloads.menu */
export interface Downloads {
  run: SaveRunData;
  form: Form;
}

/** below2n.hosts.site.messages */
export interface LessonScreen {
  title: string;
  subtitle: string;
  bar: LessonBarData;
  settings?: Array<string>;
  challenge?: ChallengeData | null;
}

/** below2n.course.lessons.challenge */
export interface ChallengePanel {
  form: Form;
  score: [met: number, goals: number];
  picture: LiveData | null;
}

/** below2n.topics.scene.panels */
export interface Drawing {
  key: string;
  title: string;
  vertices: Array<Vertex>;
  edges: Array<Edge>;
  note?: string;
  pairs?: Array<Pair>;
  crowded?: boolean;
}

/** below2n.topics.scene.frames */
export interface Frame {
  say: string;
  marks?: Partial<Record<"set" | "now" | "done" | "special" | "near" | "bad" | "faded", Array<string>>>;
  layer?: string;
  line?: number;
  reads?: Array<[string, string]>;
  writes?: Array<[string, string]>;
  tags?: Partial<Record<string, string>>;
  panels?: string;
  finished?: boolean;
  ask?: Question | null;
  choice?: Choice | null;
  cards?: Array<number>;
  cursor?: [x: number, label: string] | null;
  cells?: Array<[row: number, column: number, use: "read" | "write" | "trail", value: string]>;
}

/** below2n.topics.scene.subset_map */
export interface MapData {
  caption: string;
  fixed: number;
  drawn: boolean;
  columns: Array<[number, string]>;
  subsets: string;
  table: string;
  cells: Array<[number, number]>;
  writes: Array<[number, number, number]>;
  layers: Array<[number, number, number, number]>;
  change?: MapChange | null;
  cut?: [size: number, possible: Array<number>, early: string, late: string] | null;
  kind: "map";
}

/** below2n.topics.scene.cards */
export interface Note {
  heading?: string;
  line?: string;
  table?: Array<Array<string>>;
  paragraphs?: Array<string>;
  marked_up_table?: boolean;
  kind: "note";
}

/** below2n.topics.scene.cards */
export interface Chart {
  title: string;
  x_title: string;
  y_title: string;
  series: Array<Plotted>;
  log?: boolean;
  rules?: Array<[x: number, label: string]>;
  direct?: boolean;
  kind: "chart";
}

/** below2n.topics.scene.cards */
export interface Article {
  passages: Array<Passage>;
  kind: "article";
}

/** below2n.topics.scene.frames */
export interface PackedDial {
  name: string;
  values: Array<number>;
  frames: Array<Frame>;
  steps: Array<Array<number>>;
  first: number;
  back?: string;
}

/** below2n.topics.scene.table */
export interface TableData {
  caption: string;
  heads: Array<string>;
  columns: Array<string>;
  rows: Array<[layer: number, labels: Array<string>, members: Array<number>]>;
}

/** below2n.course.lessons.progress */
export interface Listed {
  name: string;
  title: string;
  screens: Array<string>;
  digest: string;
}

/** below2n.course.lessons.progress */
export interface Place {
  lesson: string;
  screen: string;
}

/** below2n.course.lessons.progress */
export interface OwnQuestion {
  id: string;
  ask: string;
  choices: Array<[string, string]>;
  right: Array<string>;
  why: string;
}

/** below2n.course.lessons.progress */
export interface Attempt {
  score: [met: number, goals: number];
  drawing: PlacedGraph | null;
}

/** below2n.course.lessons.hand_in */
export interface Work {
  digest: string;
  screen: string;
  solved: boolean;
  answers: Partial<Record<string, string>>;
  graph?: SavedGraph;
}

/** below2n.course.graph.editing */
export interface PlacedGraph {
  saved: SavedGraph;
  places: Array<[number, number]>;
}

/** below2n.course.graph.editing */
export interface EditorLimits {
  vertices: number;
  name: number;
  bound: number;
}

/** below2n.course.graph.editing */
export interface Tidied {
  request: number;
  places: Array<[string, number, number]>;
}

/** below2n.course.graph.editing */
export interface Edit {
  revision: string;
  graph: SavedGraph;
}

/** below2n.course.graph.editing */
export interface Replacement {
  revision: string;
  graph: PlacedGraph;
}

/** below2n.course.graph.live */
export interface Counts {
  sets: string;
  tour: string;
  matchings: string;
}

/** below2n.course.graph.editing */
export interface SavedGraph {
  name: string;
  vertices: Array<string>;
  from: Array<number>;
  to: Array<number>;
  weights?: Array<string>;
  x?: Array<number>;
  y?: Array<number>;
}

/** below2n.course.graph.thumbnails */
export interface Thumbnail {
  key: string;
  title: string;
  about: string;
  places: Array<[number, number]>;
  edges: Array<[number, number]>;
}

/** below2n.hosts.site.messages */
export interface SiteTopic {
  title: string;
  pitch: string;
  example: string;
  settings: Array<string>;
}

/** below2n.course.migration */
export interface MigrationData {
  old_defaults: Partial<Record<string, any>>;
  old_examples: Partial<Record<string, string>>;
  first_examples: Partial<Record<string, string>>;
  first_screens: Partial<Record<string, Array<string>>>;
}

/** below2n.hosts.site.messages */
export interface Runtime {
  folder: string;
  worker: string;
  archive: string;
  sizes: Partial<Record<string, number>>;
}

/** below2n.course.start */
export interface StartWords {
  title: string;
  lead: string;
  to_lessons: string;
  to_graph: string;
  to_background: string;
  credit: string;
  paper: string;
  paper_address: string;
}

/** below2n.topics.base.forms */
export interface Form {
  items?: Array<Text | Select | NumberInput | Checkbox | Button | Drawing | Checklist | Form>;
  layout: "stack" | "row" | "pairs" | "card" | "folded" | "unfolded";
  title?: string;
  kind: "form";
}

/** below2n.topics.base.forms */
export interface NumberInput {
  label: string;
  key: string;
  low: number;
  high: number;
  value: number;
  style: "whole" | "decimal" | "slider";
  kind: "number";
}

/** below2n.hosts.site.messages */
export interface Played {
  player: PlayerData;
  status: Form;
}

/** below2n.course.presentation */
export interface Unsuited {
  form: Form;
  picture: StillData | null;
}

/** below2n.hosts.site.messages */
export interface ChallengeData {
  graphs: Partial<Record<string, PlacedGraph>>;
  settings: Partial<Record<string, any>>;
}

/** below2n.topics.scene.panels */
export interface Vertex {
  id: string;
  label: string;
  x: number;
  y: number;
  square?: boolean;
  twins?: Array<string>;
  appears?: number;
  merges?: [number, number, number] | null;
  place?: string;
}

/** below2n.topics.scene.panels */
export interface Edge {
  id: string;
  u: string;
  v: string;
  label?: string;
  kind?: "" | "red" | "arc";
  twins?: Array<string>;
  appears?: number;
  optional?: boolean;
  bend?: number;
}

/** below2n.topics.scene.panels */
export interface Pair {
  id: string;
  u: string;
  v: string;
  label?: string;
  merged?: boolean;
  twins?: Array<string>;
  appears?: number;
  bend?: number;
}

/** below2n.topics.scene.frames */
export interface Question {
  prompt: string;
  kind: "vertex" | "number" | "choice";
  right: Array<string>;
  reason: Reason;
  marks?: Partial<Record<"set" | "now" | "done" | "special" | "near" | "bad" | "faded", Array<string>>>;
  reads?: Array<[string, string]>;
  choices?: Array<string>;
  wrong?: Partial<Record<string, Reason>>;
  cells?: Array<[row: number, column: number, use: "read" | "write" | "trail", value: string]>;
}

/** below2n.topics.scene.frames */
export interface Choice {
  setting: string;
  prompt: string;
  names: Partial<Record<string, string>>;
  chosen: Array<string>;
  presets?: Partial<Record<string, Array<string>>>;
}

/** below2n.topics.scene.subset_map */
export interface MapChange {
  gained: Array<[number, number]>;
  lost: Array<[number, number]>;
  by_column: Array<number>;
}

/** below2n.topics.scene.cards */
export interface Plotted {
  name: string;
  x: Array<number>;
  y: Array<number>;
  text: Array<string>;
  look: [colour: "grey" | "blue" | "amber" | "green" | "purple", dash: "" | "solid" | "dash" | "dot", marker: "" | "circle" | "square" | "diamond" | "star" | "x", width: number, opacity: number];
}

/** below2n.topics.scene.cards */
export interface Passage {
  html: string;
  position?: string;
  hidden?: boolean;
}

/** below2n.topics.base.forms */
export interface Text {
  text: string;
  tone: "plain" | "html" | "caption" | "code" | "info" | "success" | "warning" | "error";
  lead?: string;
  kind: "text";
}

/** below2n.topics.base.forms */
export interface Select {
  label: string;
  key: string;
  options: Array<[value: any, label: string]>;
  value: any;
  style: "list" | "radio" | "switch" | "slider";
  kind: "select";
}

/** below2n.topics.base.forms */
export interface Checkbox {
  label: string;
  key: string;
  value: boolean;
  disabled?: boolean;
  kind: "checkbox";
}

/** below2n.topics.base.forms */
export interface Button {
  label: string;
  key: string;
  value?: any;
  primary?: boolean;
  disabled?: boolean;
  kind: "button";
}

/** below2n.topics.base.forms */
export interface Drawing {
  svg: string;
  about: string;
  kind: "drawing";
}

/** below2n.topics.base.forms */
export interface Checklist {
  headings: Array<string>;
  rows: Array<[boolean, Array<string>]>;
  kind: "checklist";
}

/** below2n.topics.scene.frames */
export interface Reason {
  say: string;
  marks?: Partial<Record<"set" | "now" | "done" | "special" | "near" | "bad" | "faded", Array<string>>>;
}
