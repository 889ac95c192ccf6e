format: 1
title: Where measures short of building may be used
order: 67
about: >-
  Each output named offer_X says whether the measure X competes in a programme. These measures are
  no remedy, so an assessment does not list them, except for ditch cleaning below talus.
  The catalogue's capacities apply to them too.
citation: hazardrules default
basis: assumed

inputs:
  road_falls_per_year: a year
  rock_falls: word
  site_failure: word
  catchment_before: word
  within_ditch_capacity: word
  ditch_holds: word
  roadside_space_m: m
  slope_angle_deg: deg
  space_beyond_landing_m: m
  has_failing_block: word
  volume_beyond_capacity: word
  energy_beyond_capacity: word
outputs:
  sheds_rock: {label: Rock or debris comes onto the road, type: yes_no}
  offer_warning_signs: {label: Warning signs may be used, type: yes_no}
  offer_patrols: {label: Patrols may be used, type: yes_no}
  offer_ditch_cleaning: {label: Ditch cleaning may be used, type: yes_no}
  offer_concrete_barrier: {label: A concrete barrier may be used, type: yes_no}
  offer_monitoring: {label: Monitoring may be used, type: yes_no}

steps:
  sheds:
    kind: table
    hit: first
    overrides: yes
    output: sheds_rock
    rules:
      by_site: {when: {rock_falls: yes}, then: yes}
      no_rate: {when: {road_falls_per_year: blank}, then: no}
      by_rate: {when: any, then: yes}
  watching_the_road:
    kind: table
    hit: first
    overrides: yes
    output: [offer_warning_signs, offer_patrols]
    rules:
      rock: {when: {sheds_rock: yes}, then: {offer_warning_signs: yes, offer_patrols: yes}}
      ground:
        when: {site_failure: [cut_slope, embankment, landslide, debris_flow]}
        then: {offer_warning_signs: yes, offer_patrols: yes}
      otherwise: {when: any, then: {offer_warning_signs: no, offer_patrols: no}}
  cleaning:
    kind: table
    hit: first
    output: offer_ditch_cleaning
    rules:
      a_ditch:
        when: {sheds_rock: yes, catchment_before: [moderate, limited], within_ditch_capacity: yes}
        then: yes
        because: There is a ditch that lets rock by, and the fall is one that a ditch can take.
      otherwise: {when: any, then: no}
  barrier:
    kind: table
    hit: first
    overrides: yes
    output: offer_concrete_barrier
    rules:
      struck_in_flight:
        when: {slope_angle_deg: "> 60", space_beyond_landing_m: "< 0"}
        then: no
        because: Rock would clear the barrier before it first hit the ground, as it would a fence.
      room: {when: {rock_falls: yes, ditch_holds: no, roadside_space_m: ">= 1.5"}, then: yes}
      otherwise: {when: any, then: no}
  monitoring:
    kind: table
    hit: first
    overrides: yes
    output: offer_monitoring
    because: Ground and large blocks mostly move before they fail. Single falls give no warning.
    rules:
      ground: {when: {site_failure: [embankment, landslide]}, then: yes}
      block: {when: {has_failing_block: yes}, then: yes}
      mass: {when: {rock_falls: yes, volume_beyond_capacity: yes}, then: yes}
      huge_rock: {when: {rock_falls: yes, energy_beyond_capacity: yes}, then: yes}
      otherwise: {when: any, then: no}

tests:
  - {given: {rock_falls: yes}, expect: {offer_warning_signs: yes, offer_patrols: yes}}
  - {given: {rock_falls: no, road_falls_per_year: 2}, expect: {sheds_rock: yes}}
  - {given: {rock_falls: no, site_failure: landslide}, expect: {sheds_rock: no, offer_patrols: yes, offer_monitoring: yes}}
  - {given: {sheds_rock: no, site_failure: fall}, expect: {offer_patrols: no, offer_ditch_cleaning: no}}
  - {given: {sheds_rock: yes, catchment_before: limited, within_ditch_capacity: yes}, expect: {offer_ditch_cleaning: yes}}
  - {given: {rock_falls: yes, ditch_holds: no, roadside_space_m: 2, slope_angle_deg: 50}, expect: {offer_concrete_barrier: yes}}
  - {given: {slope_angle_deg: 80, space_beyond_landing_m: -1}, expect: {offer_concrete_barrier: no}}
  - {given: {roadside_space_m: 1, slope_angle_deg: 50}, expect: {offer_concrete_barrier: no}}
  - {given: {site_failure: fall, has_failing_block: yes}, expect: {offer_monitoring: yes}}
  - {given: {site_failure: fall, has_failing_block: no, rock_falls: yes, volume_beyond_capacity: yes}, expect: {offer_monitoring: yes}}
  - given: {site_failure: fall, has_failing_block: no, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: yes}
    expect: {offer_monitoring: yes}
  - {given: {site_failure: fall, has_failing_block: no, rock_falls: no}, expect: {offer_monitoring: no}}
