// The service words its messages for the command line. These are the page's names for its options and commands.

const CONTROLS = {
  set: "“Assume a value”",
  units: "“Units”",
  encoding: "“Encoding”",
  sheet: "“Sheet that holds the slopes”",
  map: "a map file",
  "joint-order": "“Columns of the joints file”",
  "agency-rating": "“Your own rating”",
  "estimate-ditch": "the ditch estimate",
  "estimate-length": "“Slopes with no length”",
  simulate: "“Rockfall trajectories”",
  crs: "“Coordinate system”, under Other tables",
  "elevation-unit": "“Heights of the terrain model”",
  nodata: "“Gaps in the terrain model”",
  dem: "the terrain model",
  roads: "a roads table",
  costs: "your own prices",
  currency: "“Currency”",
  "exchange-rate": "“Exchange rate”",
  "max-cost-per-life": "“Most to pay for a life saved”",
  maximise: "“Get the most”",
  first: "“Fund first”",
  force: "“Must be funded”",
  bar: "“Leave out”",
  "rank-by": "“Rank by”",
  "risk-model": "“Risk model”",
  stretch: "“Length of the worst stretches”",
  top: "“How many”",
};

/** @type {(text: string) => string} */
export function inOurWords(text) {
  return text
    .replace(/^--set [^=]+=.*?: /, "")
    .replace(/such as --[a-z-]+ /g, "such as ")
    .replace(/give --units metric(.*?) or --units us/, "choose metric$1 or US units")
    .replace("give --elevation-unit m or --elevation-unit ft", "choose metres or feet as --elevation-unit")
    .replace("give record_start and record_end,", "give the start and the end of the log of falls,")
    .replace("Try --maximise rhrs", "Under --maximise, try RHRS points removed")
    .replace(/(^|\. )?hazardrules design ([a-z-]+)/g, (_, start, name) => `${start === undefined ? "the" : `${start}The`} ${name.replace("-", " ")} calculator`)
    .replace("`hazardrules check` lists", "Check lists when that file is open")
    .replace("saved by `hazardrules assess`", "saved as JSON")
    .replace(/(?<![\w-])--([a-z-]+)/g, (flag, name) => new Map(Object.entries(CONTROLS)).get(name) ?? flag);
}
