format: 1
title: Drainage
order: 56
about: >-
  Drainage goes alongside the other measures. We take a "high" slope, which needs berms, as 7 m or more.
  We assume that loose talus sheds no runoff and holds no berm, so it gets no ditches on its face.
basis: published

inputs:
  site_failure: word
  slope_height_m: m
  on_fill: word
  talus: word
  ground: word
  spring_water: word
  groundwater_depth_m: m
  wall_height_m: m
  no_wall_stands: word
outputs:
  ditches_alongside:
    label: Surface drainage, alongside
    role: alongside
    type: words
    words: [top_slope_ditch, side_ditch, berm_ditch, vertical_ditch]
  drains_alongside:
    label: Subsurface drainage
    role: alongside
    type: words
    words: [horizontal_drain_hole, closed_conduit]
  drains_alternative:
    label: Subsurface drainage, alternative
    role: alternative
    type: words
    words: [horizontal_drain_hole]
  toe_alongside:
    label: Drainage of the toe, alongside
    role: alongside
    type: words
    words: [gabion]

steps:
  ditches:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: ditches_alongside
    rules:
      cut:
        when: {site_failure: cut_slope}
        then: [top_slope_ditch, side_ditch]
        citation: Road-disaster manual, Table 10-1, 7.3.1 and 7.3.3
        because: >-
          Most cuts fail by surface water, so it is caught above the face and led away at the toe.
      fill:
        when: {site_failure: embankment}
        then: [side_ditch]
        citation: Road-disaster manual, 11.2 (1)
        because: Water that spills off the road scours a fill.
      high:
        when: {site_failure: [cut_slope, embankment], slope_height_m: ">= 7", talus: not loose}
        then: [berm_ditch, vertical_ditch]
        citation: Road-disaster manual, 10.2 (1), 11.2 (1), 7.3.2 and 7.3.4
        basis: assumed
        because: >-
          A high face sheds enough water to scour itself, so it is caught at berms and led down.
      sandy_cut:
        when: {on_fill: no, ground: sandy_soil, site_failure: [cut_slope, fall, blank], talus: not loose}
        then: [top_slope_ditch, berm_ditch]
        citation: Road-disaster manual, 8.1.3 (2) type 2 (a)
        because: A sandy cut is drained at its top and berms, however dry it is.
      wet_weak_soil:
        when: {ground: collapsible_soil, spring_water: extensive, site_failure: [cut_slope, embankment, fall, blank], talus: not loose}
        then: [berm_ditch]
        citation: Road-disaster manual, 8.1.3 (2) type 1 (a)
        because: Wet, weak soil needs a ditch on every berm.
      erodible_fall:
        when: {site_failure: fall, ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment, soft_rock, quick_weathering_rock], talus: not loose}
        then: [top_slope_ditch]
        citation: Road-disaster manual, 12.3 (1)
        because: Runoff loosens rock from any face but hard rock.
      high_erodible_fall:
        when: {site_failure: fall, ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment, soft_rock, quick_weathering_rock], slope_height_m: ">= 7", talus: not loose}
        then: [berm_ditch, vertical_ditch]
        citation: Road-disaster manual, 12.3 (1)
        basis: assumed
        because: >-
          A high face sheds enough water to loosen rock, so it is caught at berms and led down.
      landslide:
        when: {site_failure: landslide}
        then: [top_slope_ditch, vertical_ditch]
        citation: Road-disaster manual, Table 8-1
        basis: assumed
        because: Surface water is kept out of a landslide. A specialist must design it.
  drains:
    kind: table
    hit: first
    overrides: yes
    output: [drains_alongside, drains_alternative]
    rules:
      landslide:
        when: {site_failure: landslide}
        then:
          drains_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, Table 8-1
        because: Lowering the groundwater steadies a landslide. A specialist must design it.
      debris_flow:
        when: {site_failure: debris_flow, spring_water: [none, little]}
        then: {}
        citation: Road-disaster manual, Table 8-1
        because: A debris flow is not controlled by drains.
      dry_fall:
        when: {site_failure: fall, spring_water: none}
        then: {}
        citation: Road-disaster manual, Table 8-1 and 12.3 (1)
        because: There is no spring water to drain.
      dry:
        when: {spring_water: none, groundwater_depth_m: ["> 3", blank]}
        then: {}
        citation: Road-disaster manual, 7.4
        basis: assumed
        because: There is no spring water, and no shallow groundwater is recorded.
      in_rock:
        when: {ground: [soft_rock, hard_rock, quick_weathering_rock]}
        then:
          drains_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, 7.4.2 (1) and 8.3
        basis: assumed
        because: Water in rock is tapped by drilling, before the face is covered.
      depth_unknown:
        when: {groundwater_depth_m: blank}
        then:
          drains_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, 7.4.2 (1)
        because: Spring water is tapped by drain holes, which serve at any depth.
      shallow:
        when: {groundwater_depth_m: "<= 3"}
        then:
          drains_alongside: [closed_conduit]
          drains_alternative: [horizontal_drain_hole]
        citation: Road-disaster manual, 7.4 and 7.4.1
        because: Groundwater within 3 m of the surface can be reached by a trench drain.
      deep:
        when: {groundwater_depth_m: "> 3"}
        then:
          drains_alongside: [horizontal_drain_hole]
        citation: Road-disaster manual, 7.4 and 7.4.2 (1)
        because: Groundwater deeper than 3 m is beyond a trench, and is tapped by drilling.
  toe:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: toe_alongside
    rules:
      wet_soil:
        when: {site_failure: [cut_slope, embankment], spring_water: extensive, ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment], wall_height_m: blank}
        then: [gabion]
        citation: Road-disaster manual, 7.4.1 (2)
        because: Gabions at the toe drain a wet slope and keep its foot from washing out.
      wet_soil_with_no_wall:
        when: {spring_water: extensive, ground: [collapsible_soil, sandy_soil, hard_soil, gravelly_sediment], no_wall_stands: yes}
        then: [gabion]
        citation: Road-disaster manual, 7.4.1 (2)
        because: Gabions at the toe drain a wet slope and keep its foot from washing out.

tests:
  - given: {site_failure: cut_slope, slope_height_m: 6.9, ground: hard_soil}
    expect: {ditches_alongside: [top_slope_ditch, side_ditch]}
  - given: {site_failure: cut_slope, slope_height_m: 7}
    expect: {ditches_alongside: [top_slope_ditch, side_ditch, berm_ditch, vertical_ditch]}
  - given: {site_failure: embankment, on_fill: yes, slope_height_m: 3, ground: hard_soil}
    expect: {ditches_alongside: [side_ditch]}
  - given: {site_failure: blank, on_fill: no, ground: sandy_soil, slope_height_m: 3}
    expect: {ditches_alongside: [top_slope_ditch, berm_ditch]}
  - given: {site_failure: embankment, on_fill: yes, ground: collapsible_soil, spring_water: extensive, slope_height_m: 3}
    expect: {ditches_alongside: [side_ditch, berm_ditch], toe_alongside: [gabion]}
  - given: {site_failure: fall, ground: hard_rock, slope_height_m: 30}
    expect: {ditches_alongside: []}
  - given: {site_failure: fall, ground: soft_rock, slope_height_m: 6.9}
    expect: {ditches_alongside: [top_slope_ditch]}
  - given: {site_failure: fall, ground: soft_rock, slope_height_m: 7}
    expect: {ditches_alongside: [top_slope_ditch, berm_ditch, vertical_ditch]}
  - given: {site_failure: landslide}
    expect: {ditches_alongside: [top_slope_ditch, vertical_ditch], drains_alongside: [horizontal_drain_hole]}
  - {given: {site_failure: debris_flow, spring_water: little}, expect: {drains_alongside: []}}
  - given: {site_failure: fall, spring_water: none, groundwater_depth_m: 1}
    expect: {drains_alongside: []}
  - given: {site_failure: cut_slope, spring_water: none, groundwater_depth_m: 3.1}
    expect: {drains_alongside: []}
  - given: {site_failure: cut_slope, spring_water: none, ground: hard_soil, groundwater_depth_m: 3}
    expect: {drains_alongside: [closed_conduit]}
  - given: {site_failure: cut_slope, spring_water: little, ground: soft_rock, groundwater_depth_m: 1}
    expect: {drains_alongside: [horizontal_drain_hole]}
  - given: {site_failure: cut_slope, spring_water: extensive, ground: sandy_soil, groundwater_depth_m: 3}
    expect: {drains_alongside: [closed_conduit], drains_alternative: [horizontal_drain_hole]}
  - given: {site_failure: cut_slope, spring_water: extensive, ground: sandy_soil, groundwater_depth_m: 3.1}
    expect: {drains_alongside: [horizontal_drain_hole]}
  - given: {site_failure: cut_slope, spring_water: little, ground: hard_soil}
    expect: {drains_alongside: [horizontal_drain_hole]}
  - {given: {spring_water: extensive, ground: hard_soil, wall_height_m: 7, no_wall_stands: yes}, expect: {toe_alongside: [gabion]}}
  - {given: {site_failure: fall, ground: gravelly_sediment, slope_height_m: 90, talus: loose}, expect: {ditches_alongside: []}}
