format: 1
title: What moving ground and the Unstable Slope Management Program (USMP) rating call for
order: 172
about: >-
  USMP's condition counts traffic and length, which alone can make a sound fill poor. So a fill or
  slide is judged by its condition together with the damage to the road.
citation: hazardrules default
basis: assumed

inputs:
  site_kind: word
  moving_fast: word
  movement_history: word
  movement_noted: word
  slide_effects: word
  usmp_band_place: word
outputs:
  action_by_movement: {label: Called for by movement of the ground, words: [act_now, investigate, plan_works, survey, routine]}
  action_by_usmp: {label: Called for by USMP, words: [act_now, investigate, plan_works, survey, routine]}

steps:
  movement:
    kind: table
    hit: first
    overrides: yes
    output: action_by_movement
    rules:
      fast: {when: {moving_fast: yes}, then: act_now}
      noted:
        when: {movement_history: blank, movement_noted: yes}
        then: investigate
        because: The notes speak of movement, and nobody has recorded how fast it is.
      still_rock: {when: {movement_history: blank, site_kind: rock_slope}, then: routine}
      yearly: {when: {movement_history: [yearly_event, rapid]}, then: investigate}
      creeping:
        when: {movement_history: steady_creep}
        then: investigate
        because: Nothing can be designed to hold the ground until it is known how deep it moves, and why.
      minor: {when: {movement_history: minor}, then: routine}
  usmp:
    kind: table
    hit: first
    overrides: yes
    output: action_by_usmp
    rules:
      poor_rock: {when: {site_kind: rock_slope, usmp_band_place: worst}, then: plan_works}
      other_rock: {when: {site_kind: rock_slope}, then: routine}
      damage_unrated: {when: {slide_effects: blank}, then: survey}
      severe_damage: {when: {slide_effects: severe_offset}, then: investigate}
      poor_and_offset: {when: {usmp_band_place: worst, slide_effects: not crack}, then: investigate}
      poor: {when: {usmp_band_place: worst}, then: plan_works}
      fair_and_offset: {when: {usmp_band_place: between, slide_effects: not crack}, then: plan_works}
      slight: {when: any, then: routine}

tests:
  - {given: {moving_fast: yes, movement_history: rapid}, expect: {action_by_movement: act_now}}
  - {given: {site_kind: fill, movement_noted: yes}, expect: {action_by_movement: [act_now, investigate]}}
  - {given: {site_kind: debris_flow, moving_fast: no, movement_noted: yes}, expect: {action_by_movement: investigate}}
  - {given: {site_kind: rock_slope, movement_noted: no}, expect: {action_by_movement: routine}}
  - {given: {site_kind: fill, movement_history: yearly_event}, expect: {action_by_movement: investigate}}
  - {given: {site_kind: fill, movement_history: steady_creep}, expect: {action_by_movement: investigate}}
  - {given: {site_kind: fill, movement_history: minor, movement_noted: yes}, expect: {action_by_movement: routine}}
  - {given: {site_kind: rock_slope, usmp_band_place: worst}, expect: {action_by_usmp: plan_works}}
  - {given: {site_kind: rock_slope, usmp_band_place: between}, expect: {action_by_usmp: routine}}
  - {given: {site_kind: fill, usmp_band_place: worst}, expect: {action_by_usmp: survey}}
  - {given: {site_kind: fill, slide_effects: severe_offset}, expect: {action_by_usmp: investigate}}
  - {given: {site_kind: fill, usmp_band_place: worst, slide_effects: slight_offset}, expect: {action_by_usmp: investigate}}
  - {given: {site_kind: fill, usmp_band_place: worst, slide_effects: crack}, expect: {action_by_usmp: plan_works}}
  - {given: {site_kind: fill, usmp_band_place: between, slide_effects: slight_offset}, expect: {action_by_usmp: plan_works}}
  - {given: {site_kind: fill, usmp_band_place: between, slide_effects: crack}, expect: {action_by_usmp: routine}}
  - {given: {site_kind: fill, usmp_band_place: best, slide_effects: slight_offset}, expect: {action_by_usmp: routine}}
