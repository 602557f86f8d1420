/** What the engine sends and takes. docs/api.md describes the routes. */

type Markup = [tag: string, attributes: Record<string, string>, children: (Markup | string)[]];

interface Line {
  sheet: string;
  cell: string;
  id: string;
  variant: string;
  verdict: string;
  label: string;
  utilisation: string;
  reason: string;
  found: string;
  caveats: string[];
}

interface Problem {
  sheet: string;
  cell: string;
  message: string;
}

interface Checked {
  job: string;
  name: string;
  tally: string;
  lines: Line[];
  results: { problems: Problem[]; warnings: Problem[] };
}

/** Of a task: how far it has come, or how one that "wythe open" started has ended. */
interface News {
  text?: string;
  percent?: number;
  job?: string;
  say?: string;
  fault?: string;
}

interface UnusedCell {
  sheet: string;
  cell: string;
  entry: string;
  reason: string;
  matters: boolean;
}

interface Working {
  line: Line;
  variants: string[];
  checks: { name: string; figures: string; utilisation: string; verdict: string }[];
  warnings: string[];
  unused: UnusedCell[];
  assumed: string[];
  notChecked: string[];
  tables: { caption: string; headers: string[]; rows: string[][]; answers: boolean }[];
  figures: { caption: string; svg: Markup }[];
  topics: { title: string; steps: { meaning: string; source: string; lines: Markup[] }[] }[];
}

interface Look {
  font: string;
  ink: string;
  fill: string;
  bold: boolean;
  size: number;
  align: "Left" | "Center" | "Right";
  rule: string;
}

interface Offer {
  code: string;
  title: string;
  schedules: { kind: string; purpose: string }[];
}

interface About {
  titles: { name: string; title: string }[];
  offers: Offer[];
}

/** One use of a cell function. An older Excel gives no addresses. */
interface Call {
  name: string;
  values: unknown[];
  addresses: string[] | undefined;
  resolve: (value: unknown) => void;
  reject: (error: unknown) => void;
}

interface SentSheet {
  name: string;
  top: number;
  left: number;
  values: unknown[][];
  merged: string[];
  hidden: number[];
  hiddenColumns: number[];
  struck: { row: number; column: number; whole: boolean }[];
  manual: { row: number; column: number }[];
  formats: unknown[][];
}

interface SheetPlan {
  name: string;
  use: "RESULTS" | "WORKING" | "HIDDEN";
  cells: unknown[][];
  formats: string[][];
  blocks: { look: string; row: number; column: number; rows: number; columns: number }[];
  links: { row: number; column: number; target: string }[];
  widths: number[];
  headerRows: number;
  keyColumns: number;
  bars: string;
  entry: {
    rows: number;
    helps: string[];
    dropDowns: { column: number; row: number; rows: number; choices: string[]; source: string }[];
    textColumns: number[];
    folded: number;
  };
}

interface Plans {
  looks: Record<string, Look>;
  sheets: SheetPlan[];
}
