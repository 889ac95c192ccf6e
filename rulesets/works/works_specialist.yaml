format: 1
title: Where nothing in the catalogue will do
order: 60
about: >-
  Every rule that fires sends the slope to a specialist, and its "because" is the reason that the
  reader sees. Any rule set can add reasons, by a table whose output is named specialist_for_...
citation: hazardrules default
basis: assumed

inputs:
  site_failure: word
  rock_falls: word
  volume_beyond_capacity: word
  energy_beyond_capacity: word
  rock_left_unstopped: word
  known_stability_class: number
  block_is_stabilised: word
  doubtful_joint_fails: word
  holding_force_kn_m: kn_m
  no_wall_stands: word
  event_volume_m3: m3
  demand_volume_m3: m3
  shed_leads: word
  protection_applies: word
  on_fill: word
  ground: word
  gradient: number
  slope_height_m: m
  movement_history: word
  movement_noted: word
  slide_effects: word
  sspc_p_stable: number
outputs:
  may_fail_deep: {label: The slope is too high and steep for a cover, type: yes_no}
  mass_moves: {label: The ground is moving as a mass, type: yes_no}
  weak_mass: {label: The rock mass is not shown to stand, type: yes_no}
  heavy_anchors: {label: A failing mass is beyond ordinary anchors, type: yes_no}
  specialist_for_site:
    label: Reasons for a specialist
    type: words
    words: [landslide, debris_flow, mass_fall, huge_rock, unstopped_rock, unstable_block, no_wall,
      large_slide, large_failure, high_soil_slope, shed_for_debris, doubtful_joint, moving_ground,
      weak_rock_mass]

steps:
  anchors:
    kind: table
    hit: first
    overrides: yes
    output: heavy_anchors
    rules:
      not_sized: {when: {holding_force_kn_m: blank}, then: no}
      heavy:
        when: {known_stability_class: ">= 3", holding_force_kn_m: "> 5000"}
        then: yes
        because: That is more than ten rows of 1,000 kN anchors, 2 m apart along the road.
      ordinary: {when: any, then: no}
  deep:
    kind: table
    hit: first
    overrides: yes
    output: may_fail_deep
    citation: Road-disaster manual, 8.1.3 (1) and 10.2 (4)
    because: The manual's covers resist no earth pressure. The limits of height and gradient are assumed.
    rules:
      other_failure: {when: {site_failure: [fall, landslide, debris_flow]}, then: no}
      walled: {when: {protection_applies: no}, then: no}
      low: {when: {slope_height_m: "<= 15"}, then: no}
      fill: {when: {on_fill: yes, gradient: "<= 1"}, then: yes}
      loose_soil: {when: {ground: [collapsible_soil, sandy_soil], gradient: "<= 1"}, then: yes}
      firm_soil: {when: {ground: [hard_soil, gravelly_sediment], gradient: "< 0.8"}, then: yes}
      stands: {when: any, then: no}
  moves:
    kind: table
    hit: first
    overrides: yes
    output: mass_moves
    rules:
      referred_anyway: {when: {site_failure: [landslide, debris_flow]}, then: no}
      no_sign: {when: {movement_history: blank, movement_noted: [no, blank], slide_effects: [crack, slight_offset, moderate_offset, blank]}, then: no}
      unmeasured: {when: {movement_history: blank}, then: yes, because: "Movement is noted or the road is severely displaced, and nobody has recorded the rate."}
      slow: {when: {movement_history: minor, slide_effects: [crack, slight_offset, moderate_offset, blank]}, then: no}
      recorded:
        when: any
        then: yes
        because: It creeps steadily or moves faster, or has severely displaced the road.
  mass:
    kind: table
    hit: first
    overrides: yes
    output: weak_mass
    rules:
      not_found: {when: {sspc_p_stable: [">= 0.5", blank]}, then: no}
      stabilised: {when: {block_is_stabilised: yes}, then: no, because: A remedy is sized for the rock that would fail.}
      likelier_to_fail: {when: any, then: yes}
  specialist:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: specialist_for_site
    rules:
      doubtful_joint:
        when: {doubtful_joint_fails: yes}
        then: [doubtful_joint]
        because: >-
          The stability class does not count this, so the jointing must be traced on the face, and
          the rock secured if it is free to move.
      landslide:
        when: {site_failure: landslide}
        then: [landslide]
        because: >-
          This is a landslide: its slip surface and groundwater must be investigated before any
          measure is chosen.
      debris_flow:
        when: {site_failure: debris_flow}
        then: [debris_flow]
        because: >-
          This is a debris flow: its catchment and likely volume must be studied before any measure
          is chosen.
      mass_fall:
        when: {rock_falls: yes, volume_beyond_capacity: yes}
        then: [mass_fall]
        because: >-
          More rock falls at once than any ditch, fence, mesh or shed can take, so the mass must be
          investigated and then removed, anchored or avoided.
      huge_rock:
        when: {rock_falls: yes, energy_beyond_capacity: yes, volume_beyond_capacity: no}
        then: [huge_rock]
        because: >-
          No ditch, fence or ordinary shed stops a rock of this energy, so each loose block must be
          found and removed or anchored, or an embankment or gallery specially designed.
      unstopped_rock:
        when: {rock_left_unstopped: yes, energy_beyond_capacity: no, volume_beyond_capacity: no}
        then: [unstopped_rock]
        because: Every measure that could hold or stop the falling rock is ruled out at this site.
      shed_for_debris:
        when: {shed_leads: yes, event_volume_m3: given, demand_volume_m3: "> 10"}
        then: [shed_for_debris]
        because: >-
          Only a shed could take this much at once, and the shed here is sized for one block, so the source
          must be investigated for a cheaper cure, or the shed designed for the debris.
      unstable_block:
        when: {known_stability_class: ">= 3", block_is_stabilised: no}
        then: [unstable_block]
        because: >-
          The slope is unstable or at the point of failure, and no measure that can be used here is shown to stabilise it.
      large_slide:
        when: {heavy_anchors: yes}
        then: [large_slide]
        because: >-
          The sliding mass is too large for ordinary anchors, so it must be investigated and its
          remedy specially designed.
      large_failure:
        when: {site_failure: [cut_slope, embankment], rock_falls: no, event_volume_m3: given, volume_beyond_capacity: yes}
        then: [large_failure]
        because: >-
          More ground fails at once than a cover or a standard wall is meant for, so its slip
          surface and groundwater must be investigated.
      high_soil_slope:
        when: {may_fail_deep: yes}
        then: [high_soil_slope]
        because: >-
          Soil this high and steep may fail below any cover or toe wall, so the stability of the
          whole slope must be analysed.
      moving_ground:
        when: {mass_moves: yes}
        then: [moving_ground]
        citation: Road-disaster manual, 8.1.3 (1) and Table 11-1
        because: >-
          The ground is moving, and no cover or catchment holds a moving mass, so its slip surface
          and groundwater must be found before a buttress, wall or anchors are designed.
      weak_rock_mass:
        when: {weak_mass: yes}
        then: [weak_rock_mass]
        because: >-
          The slope is likelier to fail than to stand, and the measures treat only loose rock, so
          its flattening or support must be specially designed.
      no_wall:
        when: {no_wall_stands: yes}
        then: [no_wall]
        because: The ground needs a retaining wall, and no standard wall stands or fits here.

tests:
  - {given: {doubtful_joint_fails: yes}, expect: {specialist_for_site: [doubtful_joint]}}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: []}
  - given: {site_failure: landslide, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: [landslide]}
  - given: {site_failure: debris_flow, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: [debris_flow]}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: yes, energy_beyond_capacity: yes, rock_left_unstopped: yes, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: [mass_fall]}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: yes, rock_left_unstopped: no, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: [huge_rock]}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: yes, known_stability_class: 2, block_is_stabilised: no}
    expect: {specialist_for_site: [unstopped_rock]}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 3, block_is_stabilised: no}
    expect: {specialist_for_site: [unstable_block]}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 4, block_is_stabilised: yes}
    expect: {specialist_for_site: []}
  - given: {site_failure: fall, rock_falls: yes, volume_beyond_capacity: no, energy_beyond_capacity: no, rock_left_unstopped: no, known_stability_class: 2, block_is_stabilised: no, no_wall_stands: yes}
    expect: {specialist_for_site: [no_wall]}
  - {given: {known_stability_class: 3, holding_force_kn_m: 5000}, expect: {heavy_anchors: no}}
  - {given: {known_stability_class: 2, holding_force_kn_m: 5001}, expect: {heavy_anchors: no}}
  - {given: {known_stability_class: 3, holding_force_kn_m: 5001, block_is_stabilised: yes}, expect: {specialist_for_site: [large_slide]}}
  - {given: {known_stability_class: 4}, expect: {heavy_anchors: no}}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: yes, gradient: 1, slope_height_m: 15}
    expect: {may_fail_deep: no}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: yes, gradient: 1, slope_height_m: 15.1}
    expect: {may_fail_deep: yes}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: yes, ground: sandy_soil, gradient: 1.01, slope_height_m: 40}
    expect: {may_fail_deep: no}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: no, ground: sandy_soil, gradient: 1, slope_height_m: 16}
    expect: {may_fail_deep: yes}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: no, ground: hard_soil, gradient: 0.8, slope_height_m: 16}
    expect: {may_fail_deep: no}
  - given: {site_failure: cut_slope, protection_applies: yes, on_fill: no, ground: hard_soil, gradient: 0.79, slope_height_m: 16}
    expect: {may_fail_deep: yes}
  - {given: {site_failure: cut_slope, protection_applies: no}, expect: {may_fail_deep: no}}
  - {given: {may_fail_deep: yes}, expect: {specialist_for_site: [high_soil_slope]}}
  - given: {site_failure: embankment, rock_falls: no, event_volume_m3: 500, volume_beyond_capacity: yes}
    expect: {specialist_for_site: [large_failure]}
  - {given: {site_failure: fall}, expect: {may_fail_deep: no}}
  - {given: {shed_leads: yes, event_volume_m3: 11, demand_volume_m3: 11}, expect: {specialist_for_site: [shed_for_debris]}}
  - {given: {site_failure: embankment}, expect: {mass_moves: no, weak_mass: no}}
  - {given: {site_failure: embankment, movement_history: minor, movement_noted: yes}, expect: {mass_moves: no}}
  - {given: {site_failure: embankment, movement_history: steady_creep}, expect: {mass_moves: yes}}
  - {given: {site_failure: embankment, movement_history: rapid}, expect: {specialist_for_site: [moving_ground]}}
  - {given: {site_failure: embankment, slide_effects: severe_offset}, expect: {mass_moves: yes}}
  - {given: {site_failure: fall, movement_noted: yes}, expect: {mass_moves: yes}}
  - {given: {site_failure: landslide, movement_history: rapid}, expect: {mass_moves: no}}
  - {given: {sspc_p_stable: 0.49, block_is_stabilised: no}, expect: {specialist_for_site: [weak_rock_mass]}}
  - {given: {sspc_p_stable: 0.49, block_is_stabilised: yes}, expect: {weak_mass: no}}
  - {given: {sspc_p_stable: 0.5, block_is_stabilised: no}, expect: {weak_mass: no}}
