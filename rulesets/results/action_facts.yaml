format: 1
title: ""
table: computed
# What the action rules are told about a site. Bands are named by their place, so that an agency may
# rename or add to its own.
columns:
  rhrs_band_at_least: {label: RHRS band with every blank at its best, words: [worst, between, best]}
  rhrs_band_at_most: {label: RHRS band with every blank at its worst, words: [worst, between, best]}
  usmp_band_place: {label: USMP condition among its bands, words: [worst, between, best]}
  usmp_preliminary_least: {label: USMP preliminary score at least, range: ">= 0"}
  block_fails: {label: A block or wedge fails under the design loads or can topple, type: yes_no}
  fails_without_earthquake: {label: A block or wedge fails with no earthquake, type: yes_no}
  referred: {label: No standard measure is enough, type: yes_no}
  crashes_listed: {label: Crashes on the events sheet, range: ">= 0"}
  crashes_since_survey: {label: Crashes since the survey, range: ">= 0"}
  closures_listed: {label: Closures of the road on the events sheet, range: ">= 0"}
  falls_awaiting_period: {label: Falls on the road that a period of record would count, range: ">= 0"}
  least_call_of_any_period: {label: Further call of the risk with any period of record, words: [act_now, investigate, plan_works, survey, routine]}
  events_since_survey: {label: Events since the survey, range: ">= 0"}
  times_rated_size: {label: Largest fall on the road since the survey over the rated size, range: ">= 0"}
  danger_noted: {label: The notes warn of a failure or tell of a crash, type: yes_no}
