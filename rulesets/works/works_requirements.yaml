format: 1
title: What a package must not go without
order: 57
about: >-
  These rules read the package after selection and the prohibitions, and add what it lacks, so that
  no change to a selection table can slip past them.
basis: published

inputs:
  with_recutting: word
  ground: word
  with_refilling: word
  with_concrete_spraying: word
  with_cast_in_place_crib: word
  on_fill: word
  spring_water: word
  with_subsurface_drainage: word
  gradient: number
  with_vegetation: word
  with_structure: word
  with_any_work: word
  with_more_than_plants_and_drains: word
  site_failure: word
  talus: word
outputs:
  companion_alongside:
    label: Companion measure, alongside
    role: alongside
    type: words
    words: [berm_ditch, vertical_ditch, horizontal_drain_layer, pc_anchor, seed_mud_spraying]
  drains_first:
    label: Drainage behind shotcrete, first
    role: first
    type: words
    words: [horizontal_drain_hole]
  required_main:
    label: Required measure, main
    role: main
    type: words
    words: [cast_in_place_crib, route_relocation]
  required_alongside:
    label: Required measure, alongside
    role: alongside
    type: words
    words: [horizontal_drain_hole]

steps:
  companion:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: companion_alongside
    rules:
      recut_berms:
        when: {with_recutting: yes, ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment, soft_rock, quick_weathering_rock]}
        then: [berm_ditch, vertical_ditch]
        citation: Road-disaster manual, 10.2 (1) and 12.3 (1)
        because: Every berm of a flattened slope gets a ditch, unless the face is hard rock.
      recut_cover:
        when: {with_recutting: yes, site_failure: cut_slope, ground: [collapsible_soil, sandy_soil], spring_water: [none, little], with_vegetation: no}
        then: [seed_mud_spraying]
        citation: Road-disaster manual, Tables 10-1 and 8-4
        basis: assumed
        because: Loose soil erodes once it is cut back, so the new face is seeded.
      refill_drains:
        when: {with_refilling: yes}
        then: [horizontal_drain_layer, berm_ditch]
        citation: Road-disaster manual, 11.2 (1) and 7.4.2 (3)
        because: Wherever a fill is rebuilt it gets drain layers, and a ditch on each berm.
      anchored_crib:
        when: {with_cast_in_place_crib: yes, on_fill: yes}
        then: [pc_anchor]
        citation: Road-disaster manual, 11.2 (3)
        because: A crib on a steep fill resists earth pressure only if it is anchored.
  before_spraying:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: drains_first
    citation: Road-disaster manual, 8.3 (1)
    rules:
      springs:
        when: {with_concrete_spraying: yes, spring_water: [little, extensive]}
        then: [horizontal_drain_hole]
        because: Spring water is drained before shotcrete is applied, since it can hardly be reached afterwards.
      shallow_water:
        when: {with_concrete_spraying: yes, spring_water: none, with_subsurface_drainage: yes}
        then: [horizontal_drain_hole]
        basis: assumed
        because: Shallow groundwater is taken as a spring to come, and is drained before shotcrete is applied.
  required:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: [required_main, required_alongside]
    rules:
      drain_the_springs:
        when: {spring_water: extensive, with_subsurface_drainage: no}
        then:
          required_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, 8.1.3 (1) and 7.4.2 (1)
        because: Extensive spring water is always drained, and drain holes serve at any depth.
      drain_the_seeps:
        when: {site_failure: [cut_slope, embankment], spring_water: little, with_subsurface_drainage: no}
        then:
          required_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, 7.4 and 7.4.2 (1)
        because: Spring water is drained, and drain holes serve in any ground.
      steep_planted_face:
        when: {gradient: "< 0.8", with_vegetation: yes, with_structure: no}
        then:
          required_main: [cast_in_place_crib]
        citation: Road-disaster manual, 10.2 (3)
        basis: assumed
        because: Plants cannot hold a face steeper than 0.8:1 without a structure.
      steep_face:
        when: {gradient: "< 0.8", with_any_work: yes, with_more_than_plants_and_drains: no}
        then:
          required_main: [cast_in_place_crib]
        citation: Road-disaster manual, 10.2 (3)
        basis: assumed
        because: Plants and drains alone cannot hold a face steeper than 0.8:1.
      steep_wet_face:
        when: {gradient: "< 0.8", spring_water: extensive, with_any_work: no}
        then:
          required_main: [cast_in_place_crib]
        citation: Road-disaster manual, 10.2 (3)
        basis: assumed
        because: Drains alone cannot hold a face steeper than 0.8:1.
      nothing_else:
        when: {site_failure: given, with_any_work: no, talus: not loose}
        then:
          required_main: [route_relocation]
        citation: Road-disaster manual, 10.2 (7)
        basis: assumed
        because: Every other measure is ruled out at this site.

tests:
  - given: {with_recutting: yes, ground: soft_rock, with_refilling: no, with_cast_in_place_crib: no}
    expect: {companion_alongside: [berm_ditch, vertical_ditch]}
  - {given: {with_recutting: yes, ground: hard_rock}, expect: {companion_alongside: []}}
  - given: {with_refilling: yes}
    expect: {companion_alongside: [horizontal_drain_layer, berm_ditch]}
  - given: {with_cast_in_place_crib: yes, on_fill: yes}
    expect: {companion_alongside: [pc_anchor]}
  - given: {spring_water: extensive, with_subsurface_drainage: no}
    expect: {required_alongside: [horizontal_drain_hole]}
  - given: {gradient: 0.79, with_vegetation: yes, with_structure: no}
    expect: {required_main: [cast_in_place_crib]}
  - given: {gradient: 0.8, with_vegetation: yes, with_structure: no, with_any_work: yes}
    expect: {required_main: []}
  - given: {site_failure: debris_flow, spring_water: little, with_subsurface_drainage: no}
    expect: {required_alongside: []}
  - given: {site_failure: cut_slope, spring_water: little, with_subsurface_drainage: no}
    expect: {required_alongside: [horizontal_drain_hole]}
  - {given: {with_concrete_spraying: yes, spring_water: little}, expect: {drains_first: [horizontal_drain_hole]}}
  - given: {with_concrete_spraying: yes, spring_water: none, with_subsurface_drainage: yes}
    expect: {drains_first: [horizontal_drain_hole]}
  - given: {with_recutting: yes, site_failure: cut_slope, ground: sandy_soil, spring_water: none, with_vegetation: no}
    expect: {companion_alongside: [berm_ditch, vertical_ditch, seed_mud_spraying]}
  - given: {gradient: 0.79, with_any_work: yes, with_more_than_plants_and_drains: no}
    expect: {required_main: [cast_in_place_crib]}
  - given: {gradient: 0.8, with_any_work: yes, with_more_than_plants_and_drains: no}
    expect: {required_main: []}
  - given: {site_failure: blank, gradient: 0.79, spring_water: extensive, with_any_work: no}
    expect: {required_main: [cast_in_place_crib]}
  - given: {site_failure: blank, gradient: 0.8, spring_water: extensive, with_any_work: no}
    expect: {required_main: []}
  - given: {site_failure: fall, gradient: 1, with_any_work: no}
    expect: {required_main: [route_relocation]}
  - given: {site_failure: fall, gradient: 1.4, with_any_work: no, talus: loose}
    expect: {required_main: []}
