// What the page reads of the service's answers. hazardrules/service/answers.py has them in full.
declare namespace Api {
  type Scalar = string | number | boolean | null;
  type UnitSystem = "metric" | "us";

  interface Problem {
    severity: "error" | "warning";
    code: string;
    sheet: string | null;
    cell: string | null;
    slope_id: string | null;
    column: string | null;
    value: string | null;
    message: string;
  }

  interface HeaderReading {
    letter: string;
    text: string;
    column: string | null;
    unit: string | null;
    needs_unit: boolean;
    read_as: string;
    samples: string[];
  }

  interface TableReading {
    table: string;
    sheet: string;
    rows: number;
    headers: HeaderReading[];
  }

  interface Sheets {
    sheets: string[];
    tables: TableReading[];
  }

  interface MapInUse {
    columns: Record<string, string>;
    values: Record<string, Record<string, string>>;
    set: Record<string, string>;
    units: UnitSystem | null;
  }

  interface Needs {
    inputs: { column: string; slopes: number; absent: boolean }[];
    next_step: string | null;
    routes: Record<string, number>;
    unrated_ditches: number;
  }

  interface Check extends Sheets {
    input_name: string;
    unit_system: UnitSystem;
    slope_ids: string[];
    notes: string[];
    problems: Problem[];
    needs: Needs;
    totals: Record<string, string>;
    map: MapInUse;
    map_file: string;
    report: { html: string; extracts: string };
  }

  /** As in hazardrules/service/jobs/extracts/cutting.py. */
  interface Extracts {
    pieces: string[];
    common: number[];
    spans: [first: number[], last: number[]][];
  }

  interface WhatIf {
    unit_system: UnitSystem;
    slope: SlopeExplanation;
    problems: Problem[];
    moved: Record<string, { text: string; why: string }>;
  }

  /** What the report's frame says that it lists. With no positions, that is every slope. */
  interface Listed {
    lead: { title: string; sentences: object[] };
    subtitle: string;
    footer: string;
    rankingJson: string;
    rankingCaption: string;
    columns: { name: string; title: string }[];
    positions?: number[];
  }

  /** The page makes its own, with no code, where no answer came from the service. */
  interface ProblemDocument extends Partial<Sheets> {
    detail: string;
    code?: string;
    problems?: Problem[];
  }

  interface Shown {
    group: string;
    heading: string;
    text: string;
    tone: string | null;
  }

  interface SlopeExplanation {
    position: number;
    results: Record<string, Scalar>;
    inputs: Record<string, Scalar>;
    joints: Record<string, Scalar>[];
    profile: Record<string, Scalar>[];
    unread: Partial<Record<string, string>>;
    total: string;
    verdict: { outcome: string; grade: string | null; at_least: boolean; caveats: string[] };
    risk: { text: string; tone: string | null; remarks: string[] };
    fatalities: string | null;
    shown: Partial<Record<string, Shown>>;
    working: object[];
  }

  interface Explanation {
    unit_system: UnitSystem;
    slopes: SlopeExplanation[];
    problems: Problem[];
  }

  interface Spelling {
    name: string;
    unit: string;
    symbol: string;
  }

  interface ColumnDeclaration extends Record<UnitSystem, Spelling & { factor: number }> {
    name: string;
    stem: string;
    label: string;
    help: string;
    group: string;
    type: string;
    choices: string[];
    descriptions: string[];
    purposes: string[];
    digits_only: boolean;
    units: Spelling[];
  }

  /** The columns of each table. */
  type Declared = Record<string, ColumnDeclaration[]>;

  interface Calculator {
    name: string;
    title: string;
    about: string;
    inputs: ColumnDeclaration[];
    required: string[];
    replaced_by: Partial<Record<string, string>>;
    table: { name: string; help: string } | null;
  }

  interface Calculation {
    verdict: string;
    note: string;
    drawings: object[];
    working: { notes: string[] }[];
  }

  type Change = Partial<Record<"slope_id" | "corridor" | "change" | "old" | "new" | "cause", string | null>>;

  interface Comparison extends Record<"slopes" | "corridors" | "inputs" | "moved", Change[]> {
    actions: Change[] | null;
    old: string;
    new: string;
    counts: Record<string, number>;
    notes: string[];
  }

  type Rule = Record<"rule" | "citation" | "basis" | "statement" | "because", string>;

  interface RuleStep {
    name: string;
    gives: string[];
    rules: Rule[];
    sentences: string[];
    how: string;
  }

  interface RuleSet {
    name: string;
    family: string;
    title: string;
    about: string;
    agency: boolean;
    rules: number;
    steps: RuleStep[];
  }

  interface Health {
    token_needed: boolean;
    limits: { upload_mb: number; slopes: number };
  }

  interface PlannedSlope extends Record<`rhrs_${"total" | "min" | "max"}${"" | "_after"}`, number | null> {
    rank: number;
    slope_id: string;
    plan_status: string;
    plan_detail: string | null;
    plan_reason: string | null;
    plan_place: string | null;
    plan_measures: string | null;
    needed_measures: string | null;
    needed_cost: number | null;
    interim_measures: string | null;
    interim_cost: number | null;
    benefit_cost_ratio: number | null;
    risk_note: string | null;
    lives_per_year: number | null;
    lives_per_year_after: number | null;
  }

  interface Plan {
    cautions: string[];
    notes: string[];
    headlines: { label: string; text: string }[];
    totals: {
      currency: string;
      maximise: "benefit" | "lives" | "rhrs";
      budgets: number[];
      spent: number[];
      lives_per_year_after: number | null;
      points_removed: number;
      benefit_per_year: number | null;
    };
    programme: (PlannedSlope & { plan_year: number; plan_works: string; plan_cost: number })[];
    act_now_waiting: PlannedSlope[];
    not_funded: PlannedSlope[];
    still_intolerable: PlannedSlope[];
    not_considered: PlannedSlope[];
    curve: { series: string; spent: number; remaining: number }[];
  }

  /** The JSON that each path gives. */
  interface Answers {
    check: Check;
    columns: Declared;
    compare: Comparison;
    design: Calculator[];
    explain: Explanation;
    health: Health;
    "page/slope": object;
    "page/what-if": WhatIf;
    "page/what-if/calculation": WhatIf;
    plan: Plan;
    rules: RuleSet[];
    [path: `design/${string}`]: Calculation;
    [path: `rules/${string}`]: RuleSet & { text: string };
  }
}
