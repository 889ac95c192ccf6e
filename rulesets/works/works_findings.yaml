format: 1
title: Where a cover does not answer what was found
order: 51
about: >-
  The manual chooses a cover by the ground, against erosion and weathering. Plants take seasons to
  root, and no thin cover holds a face that is shaken or moving. So the findings on a slope can call for more.
citation: hazardrules default
basis: assumed

inputs:
  site_failure: word
  planting: word
  wall_height_m: m
  no_wall_stands: word
  rhrs_history: number
  rockfalls_per_year: a year
  seismic_susceptibility: word
  seismic_triggering: word
  talus: word
  protection_applies: word
  ditch_holds: word
  mass_moves: word
  gradient: number
outputs:
  shaken_loose: {label: An earthquake is expected to bring rock down, type: yes_no}
  catch_as_well: {label: A cover needs catchment below it, type: yes_no}
  shaking_main: {label: "Against shaking, main", role: main, type: words, words: [anchor_wire_net]}
  shaking_alternative:
    label: Against shaking, alternative
    role: alternative
    type: words
    words: [sprayed_concrete_crib]
  loose_ground_main:
    label: For moving ground or talus, main
    role: main
    type: words
    words: [counterweight, cast_in_place_crib, ditch_cleaning]
  loose_ground_alternative:
    label: For moving ground or talus, alternative
    role: alternative
    type: words
    words: [counterweight, earth_removal, piling]

steps:
  shaken:
    kind: table
    hit: first
    overrides: yes
    output: shaken_loose
    rules:
      no_face: {when: {site_failure: [embankment, landslide, debris_flow]}, then: no}
      not_found: {when: {seismic_susceptibility: [low, moderate, blank]}, then: no}
      extreme: {when: {seismic_susceptibility: extremely_high}, then: yes}
      triggered: {when: {seismic_triggering: [possible, blank]}, then: yes}
      not_triggered: {when: any, then: no}
  catch:
    kind: table
    hit: first
    overrides: yes
    output: catch_as_well
    rules:
      no_face: {when: {site_failure: [embankment, landslide, debris_flow]}, then: no}
      shaken: {when: {shaken_loose: yes}, then: yes, because: "A cover stops weathering, not what an earthquake brings down."}
      talus: {when: {talus: [loose, oversteepened], protection_applies: yes}, then: yes, because: "Talus keeps shedding boulders, so they are caught at the toe."}
      seldom: {when: {rhrs_history: ["< 6", blank], rockfalls_per_year: [0, blank]}, then: no}
      unwalled: {when: {wall_height_m: blank, planting: yes}, then: yes, because: "Stones already fall here, and plants neither stop one nor hold the face before they root."}
      hard_cover: {when: {planting: no}, then: no, because: A hard cover holds the stones from the day that it is built.}
      no_wall: {when: {no_wall_stands: yes}, then: yes, because: "Stones already fall here, and no standard wall can hold the face."}
      walled: {when: any, then: no, because: A retaining wall takes the toe and holds the worst of the face.}
  shaking:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: [shaking_main, shaking_alternative]
    rules:
      planted_face:
        when: {shaken_loose: yes, planting: yes}
        then:
          shaking_main: [anchor_wire_net]
          shaking_alternative: [sprayed_concrete_crib]
        citation: Road-disaster manual, 8.1.3 (2) type 4 and 12.5.5
        because: Plants hold no stone in an earthquake, so the face is held by mesh.
  loose_ground:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: [loose_ground_main, loose_ground_alternative]
    rules:
      moving_fill:
        when: {site_failure: embankment, mass_moves: yes, gradient: [">= 0.8", blank]}
        then:
          loose_ground_main: [counterweight]
          loose_ground_alternative: [piling]
        citation: Road-disaster manual, 8.1.3 (1) and Table 8-1
        because: >-
          No cover holds a moving fill, so its toe is buttressed. A specialist must find the slip
          surface before this is designed.
      moving_steep_fill:
        when: {site_failure: embankment, mass_moves: yes, gradient: "< 0.8"}
        then:
          loose_ground_main: [cast_in_place_crib]
          loose_ground_alternative: [counterweight, piling]
        citation: Road-disaster manual, 11.2 (3)
        because: >-
          A steep fill that moves is held by a crib, anchored behind the slip surface. A specialist
          must find that surface first.
      moving_cut:
        when: {site_failure: cut_slope, mass_moves: yes}
        then:
          loose_ground_main: [counterweight]
          loose_ground_alternative: [earth_removal, piling]
        citation: Road-disaster manual, 8.1.3 (1) and Table 8-1
        because: >-
          No cover holds a moving cut, so its toe is buttressed. A specialist must find the slip
          surface before this is designed.
      talus_caught:
        when: {talus: loose, ditch_holds: yes}
        then:
          loose_ground_main: [ditch_cleaning]
        because: The ditch catches what this talus sheds, so long as it is kept empty. Do not dig into the toe.

tests:
  - {given: {site_failure: fall, planting: yes}, expect: {shaken_loose: no, catch_as_well: no, shaking_main: []}}
  - given: {site_failure: fall, planting: yes, seismic_susceptibility: very_high}
    expect: {catch_as_well: yes, shaking_main: [anchor_wire_net]}
  - given: {site_failure: fall, planting: no, seismic_susceptibility: extremely_high}
    expect: {catch_as_well: yes, shaking_main: []}
  - {given: {site_failure: fall, seismic_susceptibility: high, seismic_triggering: not_expected}, expect: {shaken_loose: no}}
  - {given: {site_failure: cut_slope, planting: yes, rhrs_history: 3}, expect: {catch_as_well: no}}
  - {given: {site_failure: cut_slope, planting: yes, rhrs_history: 9}, expect: {catch_as_well: yes}}
  - {given: {site_failure: cut_slope, planting: yes, rockfalls_per_year: 0.2}, expect: {catch_as_well: yes}}
  - {given: {site_failure: cut_slope, planting: no, rhrs_history: 81}, expect: {catch_as_well: no}}
  - {given: {site_failure: embankment, planting: yes, rhrs_history: 81}, expect: {shaken_loose: no, catch_as_well: no}}
  - {given: {site_failure: cut_slope, planting: yes, rhrs_history: 9, wall_height_m: 3, no_wall_stands: no}, expect: {catch_as_well: no}}
  - {given: {site_failure: cut_slope, planting: yes, rhrs_history: 9, wall_height_m: 3, no_wall_stands: yes}, expect: {catch_as_well: yes}}
  - {given: {site_failure: cut_slope, talus: loose, protection_applies: yes, planting: no}, expect: {catch_as_well: yes}}
  - {given: {site_failure: fall, talus: loose, ditch_holds: yes}, expect: {loose_ground_main: [ditch_cleaning]}}
  - {given: {site_failure: fall, talus: loose, ditch_holds: no}, expect: {loose_ground_main: []}}
  - {given: {site_failure: embankment, movement_history: minor}, expect: {loose_ground_main: []}}
  - {given: {site_failure: embankment, movement_history: steady_creep, gradient: 0.8}, expect: {loose_ground_main: [counterweight]}}
  - {given: {site_failure: embankment, movement_history: rapid, gradient: 0.79}, expect: {loose_ground_main: [cast_in_place_crib]}}
  - given: {site_failure: cut_slope, movement_history: steady_creep}
    expect: {loose_ground_main: [counterweight], loose_ground_alternative: [earth_removal, piling]}
