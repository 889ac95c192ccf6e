format: 1
title: What kind of site it is
about: The facts that the other rules for measures read.
citation: hazardrules default
basis: assumed

inputs:
  failure_type: word
  rhrs_begun: word
  slope_type: word
  known_stability_class: number
  slope_angle_deg: deg
  slope_height_m: m
  slope_length_m: m
  slope_surface: word
  ground: word
  overhang: word
outputs:
  site_failure: {label: Failure type, words: [cut_slope, embankment, fall, landslide, debris_flow]}
  on_fill: {label: The slope is a fill, type: yes_no}
  gradient: {label: "Gradient, horizontal to 1 vertical", range: ">= 0"}
  talus: {label: The face is boulder talus, words: [none, loose, oversteepened]}
  face_area_m2: {label: Area of the face, unit: m2, range: "> 0"}

steps:
  failure:
    kind: table
    hit: first
    overrides: yes
    output: site_failure
    citation: Road-disaster manual, Table 8-1
    basis: published
    rules:
      rated_as_rockfall:
        when: {failure_type: blank, rhrs_begun: yes, slope_type: [cut, natural, blank]}
        then: fall
        citation: hazardrules default
        basis: assumed
        because: A slope with RHRS inputs and no failure type is taken to be a rockfall site, unless it is a fill.
      cut_slope: {when: {failure_type: cut_slope}, then: cut_slope}
      embankment: {when: {failure_type: embankment}, then: embankment}
      fall: {when: {failure_type: fall}, then: fall}
      landslide: {when: {failure_type: landslide}, then: landslide}
      debris_flow: {when: {failure_type: debris_flow}, then: debris_flow}
  fill:
    kind: table
    hit: first
    overrides: yes
    output: on_fill
    citation: Road-disaster manual, Table 8-2
    basis: published
    rules:
      fill_failure: {when: {site_failure: embankment, failure_type: given}, then: yes}
      face_in_the_ground:
        when: {slope_type: blank, site_failure: [cut_slope, fall]}
        then: no
        citation: hazardrules default
        basis: assumed
        because: Cut slope failures and falls come from cut or natural faces, unless the sheet says otherwise.
      jointed_rock:
        when: {slope_type: blank, failure_type: blank, known_stability_class: ">= 1"}
        then: no
        citation: hazardrules default
        basis: assumed
        because: A slope with a sliding plane or joints is in rock, unless the sheet says that it is a fill.
      fill: {when: {slope_type: embankment}, then: yes}
      not_fill: {when: any, then: no}
  gradient:
    kind: formula
    output: gradient
    formula: 1 / tan(max(slope_angle_deg, 0.01))
    citation: Road-disaster manual, 8.1.3
    basis: published
    because: The manual's gradients are horizontal:vertical, so a smaller number is steeper.
  talus:
    kind: table
    hit: first
    overrides: yes
    output: talus
    rules:
      other_surface: {when: {slope_surface: [smooth_hard_rock, rough_soft_rock, soil_or_talus, blank]}, then: none}
      other_failure: {when: {site_failure: [embankment, landslide, debris_flow]}, then: none}
      fill: {when: {on_fill: yes}, then: none}
      rock_above:
        when: {ground: [soft_rock, hard_rock, quick_weathering_rock]}
        then: none
        because: The rock comes from a face of bedrock, and only rolls over the talus below it.
      at_rest:
        when: {gradient: ">= 1", overhang: [no, blank]}
        then: loose
        because: Loose boulders lie at 1:1 or flatter.
      standing:
        when: any
        then: oversteepened
        because: Talus that overhangs or is steeper than 1:1 has been cut or undermined, and has a face.
  area:
    kind: formula
    output: face_area_m2
    formula: slope_length_m * slope_height_m / sin(max(slope_angle_deg, 0.01))
    because: The face is taken as a plane.

tests:
  - {given: {rhrs_begun: yes, slope_type: embankment}, expect: {site_failure: blank, on_fill: yes}}
  - {given: {rhrs_begun: yes}, expect: {site_failure: fall, on_fill: no}}
  - {given: {rhrs_begun: no}, expect: {site_failure: blank, on_fill: blank}}
  - {given: {rhrs_begun: no, known_stability_class: 1}, expect: {site_failure: blank, on_fill: no}}
  - {given: {rhrs_begun: no, known_stability_class: 0}, expect: {on_fill: blank}}
  - {given: {rhrs_begun: no, slope_type: cut}, expect: {on_fill: no}}
  - {given: {failure_type: cut_slope, rhrs_begun: yes}, expect: {site_failure: cut_slope, on_fill: no}}
  - {given: {failure_type: embankment}, expect: {site_failure: embankment, on_fill: yes}}
  - {given: {failure_type: fall, slope_type: embankment}, expect: {site_failure: fall, on_fill: yes}}
  - {given: {failure_type: landslide}, expect: {site_failure: landslide, on_fill: blank}}
  - {given: {failure_type: debris_flow, slope_type: natural}, expect: {site_failure: debris_flow, on_fill: no}}
  - {given: {slope_angle_deg: 51.34}, expect: {gradient: 0.8}, tolerance: 0.0001}
  - {given: {slope_angle_deg: 30, slope_height_m: 10, slope_length_m: 50}, expect: {face_area_m2: 1000}}
  - {given: {failure_type: fall, ground: gravelly_sediment, slope_angle_deg: 36}, expect: {talus: none}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, ground: gravelly_sediment, slope_angle_deg: 45}, expect: {talus: loose}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, ground: gravelly_sediment, slope_angle_deg: 46}, expect: {talus: oversteepened}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, ground: sandy_soil, slope_angle_deg: 36, overhang: yes}, expect: {talus: oversteepened}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, ground: hard_rock, slope_angle_deg: 36}, expect: {talus: none}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, slope_angle_deg: 36}, expect: {talus: [none, loose]}}
  - {given: {failure_type: fall, slope_surface: boulder_talus, slope_type: embankment}, expect: {talus: none}}
  - {given: {failure_type: landslide, slope_surface: boulder_talus}, expect: {talus: none}}
