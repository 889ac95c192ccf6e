format: 1
title: What the record of events and the notes call for
order: 174
about: >-
  A rating is an opinion, and an event is a fact. Every event on the sheet counts here, with or
  without a period of record. One counts as since the survey unless the two dates show otherwise.
citation: hazardrules default
basis: assumed

inputs:
  site_kind: word
  crashes_listed: number
  crashes_since_survey: number
  closures_listed: number
  least_call_of_any_period: word
  events_since_survey: number
  times_rated_size: number
  danger_noted: word
outputs:
  action_by_record: {label: Called for by the record of events, words: [act_now, investigate, plan_works, survey, routine]}
  action_by_notes: {label: Called for by the notes, words: [act_now, investigate, plan_works, survey, routine]}
constants:
  longest_record_years:
    label: Longest period of record, in years
    value: 100
    because: Falls with no period are spread over this long, which gives the least rate that they could mean.

steps:
  record:
    kind: table
    hit: first
    overrides: yes
    output: action_by_record
    rules:
      intolerable_anyway:
        when: {least_call_of_any_period: act_now}
        then: act_now
        because: The falls have no period of record, but even over the longest their risk is intolerable.
      new_crash:
        when: {crashes_since_survey: "> 0"}
        then: investigate
        because: Nothing shows that the crash came before the survey, so the rating may not allow for it.
      ground_failed:
        when: {site_kind: [fill, landslide, debris_flow], events_since_survey: "> 0"}
        then: investigate
        because: Nothing shows that the failure came before the survey, so the rated movement and damage may be out of date.
      too_many_anyway:
        when: {least_call_of_any_period: investigate}
        then: investigate
        because: The falls have no period of record, but even over the longest their risk is above the limit.
      crash_unread:
        when: {crashes_listed: blank, closures_listed: [0, blank], least_call_of_any_period: [survey, routine]}
        then: survey
      closure_unread:
        when: {crashes_listed: 0, closures_listed: blank, least_call_of_any_period: [survey, routine]}
        then: survey
      closed:
        when: {closures_listed: "> 0"}
        then: investigate
        because: What has closed the road could have struck a vehicle, however the site is rated.
      earlier_crash:
        when: {crashes_listed: "> 0"}
        then: investigate
        because: Nothing shows that what caused the crash was dealt with.
      many_anyway:
        when: {least_call_of_any_period: plan_works}
        then: plan_works
        because: The falls have no period of record, but even over the longest their risk is near the limit.
      no_size: {when: {times_rated_size: blank}, then: routine}
      outgrown:
        when: {times_rated_size: ">= 2"}
        then: survey
        because: Rock of twice the rated size has reached the road, so the rating is in doubt.
      as_rated: {when: any, then: routine}
  notes:
    kind: table
    hit: first
    output: action_by_notes
    rules:
      warning: {when: {danger_noted: yes}, then: investigate}
      quiet: {when: {danger_noted: no}, then: routine}

tests:
  - {given: {least_call_of_any_period: routine, closures_listed: 1, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: investigate}}
  - {given: {least_call_of_any_period: routine, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: survey}}
  - {given: {least_call_of_any_period: act_now, closures_listed: 1, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: act_now}}
  - {given: {least_call_of_any_period: investigate, closures_listed: 0, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: investigate}}
  - {given: {least_call_of_any_period: plan_works, closures_listed: 0, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: plan_works}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_listed: 1, crashes_since_survey: 1, events_since_survey: 1}, expect: {action_by_record: investigate}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_listed: 1, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: investigate}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, site_kind: fill, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 1}, expect: {action_by_record: investigate}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_since_survey: 0, events_since_survey: 1}, expect: {action_by_record: survey}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 1, times_rated_size: 2}, expect: {action_by_record: survey}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 1, times_rated_size: 1.9}, expect: {action_by_record: routine}}
  - {given: {least_call_of_any_period: routine, closures_listed: 0, crashes_listed: 0, crashes_since_survey: 0, events_since_survey: 0}, expect: {action_by_record: routine}}
  - {given: {danger_noted: yes}, expect: {action_by_notes: investigate}}
  - {given: {danger_noted: no}, expect: {action_by_notes: routine}}
