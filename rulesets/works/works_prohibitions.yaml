format: 1
title: What may not be built
order: 59
about: >-
  Applied after selection, to every measure from any table. A measure that a blank might forbid is held
  back until the blank is filled.
basis: published

inputs:
  spring_water: word
  ground: word
  on_fill: word
  talus: word
  gradient: number
  retained_height_m: m
  wall_height_m: m
  foundation: word
  bearing_ground: word
  slope_height_m: m
  small_earth_pressure: word
  light_wall_room: word
  gabions_shaken_down: word
  gravity_wall_check: word
  supported_wall_check: word
  cantilever_wall_check: word
  room: word
  roadside_space_m: m
  fence_height_m: m
outputs:
  spraying_forbidden:
    label: Shotcrete, forbidden
    role: forbidden
    type: words
    words: [mortar_spraying, concrete_spraying]
  no_planting_forbidden:
    label: Where plants fail, forbidden
    role: forbidden
    type: words
    words: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing,
      vegetation_block, vegetation_sack, vegetation_digging]
  cut_or_fill_forbidden:
    label: Cut or fill, forbidden
    role: forbidden
    type: words
    words: [concrete_spraying, sprayed_concrete_crib, vegetation_block, vegetation_sack,
      vegetation_digging, recutting]
  steepness_forbidden:
    label: Steepness, forbidden
    role: forbidden
    type: words
    words: [stone_pitching, block_pitching, seed_spraying, sodding, sodding_mat,
      vegetation_terracing, vegetation_block, vegetation_digging, wicker, concrete_block_crib,
      concrete_pitching]
  height_forbidden:
    label: Height of a wall, forbidden
    role: forbidden
    type: words
    words: [gravity_wall, gabion_wall, stone_masonry_wall, supported_wall, cantilever_wall,
      counterfort_wall]
  bearing_forbidden:
    label: Bearing ground, forbidden
    role: forbidden
    type: words
    words: [gravity_wall, stone_masonry_wall]
  pressure_forbidden:
    label: Earth pressure, forbidden
    role: forbidden
    type: words
    words: [stone_masonry_wall, gabion_wall]
  checks_forbidden:
    label: Stability and width of a wall, forbidden
    role: forbidden
    type: words
    words: [gravity_wall, supported_wall, cantilever_wall, counterfort_wall, stone_masonry_wall,
      gabion_wall]
  rubble_forbidden:
    label: Size of a pitched face, forbidden
    role: forbidden
    type: words
    words: [stone_pitching]
  space_forbidden:
    label: Roadside space, forbidden
    role: forbidden
    type: words
    words: [catch_ditch, catch_wall, catch_fence]
  energy_forbidden:
    label: Jump of the rock, forbidden
    role: forbidden
    type: words
    words: [catch_fence, catch_wire_net]
  erosion_forbidden:
    label: Ground that erodes, forbidden
    role: forbidden
    type: words
    words: [catch_wire_net, anchor_wire_net]

steps:
  spraying:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: spraying_forbidden
    rules:
      mortar:
        when: any
        then: [mortar_spraying]
        citation: Road-disaster manual, 10.2 (3) and 8.3
        because: Sprayed mortar is not a permanent measure.
      on_springs:
        when: {spring_water: extensive}
        then: [concrete_spraying]
        citation: Road-disaster manual, 8.3 and Table 10-1
        basis: assumed
        because: >-
          Shotcrete is for a dry or drained face, and we take extensive springs as beyond draining.
  no_planting:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: no_planting_forbidden
    rules:
      springs:
        when: {spring_water: extensive}
        then: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]
        citation: Road-disaster manual, 10.2 (3) and 8.2.3 (2)
        because: Plants cannot hold a face with extensive spring water.
      hard_rock:
        when: {ground: hard_rock, on_fill: no}
        then: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]
        citation: Road-disaster manual, 10.2 (3)
        because: Plants do not grow on hard rock.
      boulders:
        when: {talus: [loose, oversteepened]}
        then: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]
        citation: hazardrules default
        basis: assumed
        because: Plants do not take on boulder talus.
  cut_or_fill:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: cut_or_fill_forbidden
    rules:
      on_a_fill:
        when: {on_fill: yes}
        then: [concrete_spraying, sprayed_concrete_crib, vegetation_block, vegetation_sack, vegetation_digging, recutting]
        citation: Road-disaster manual, Tables 8-1 and 8-2
        because: These measures are for cuts, and not for fills.
  steepness:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: steepness_forbidden
    rules:
      pitching:
        when: {gradient: "< 1"}
        then: [stone_pitching, block_pitching]
        citation: Road-disaster manual, 8.4.1
        because: Stone and block pitching are for slopes no steeper than 45°.
      plants:
        when: {gradient: "< 0.8"}
        then: [seed_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_digging]
        citation: Road-disaster manual, 10.2 (3) and Table 10-1
        because: Grass does not hold on a face steeper than 0.8:1.
      wicker:
        when: {gradient: "< 0.8"}
        then: [wicker]
        citation: Road-disaster manual, 8.6.1
        basis: assumed
        because: Wattle fences only aid planting, so we give them the same limit of 0.8:1.
      block_crib:
        when: {gradient: "< 0.8"}
        then: [concrete_block_crib]
        citation: Road-disaster manual, 8.5.1
        because: A precast crib is for slopes no steeper than 0.8:1.
      slab:
        when: {gradient: "< 0.5"}
        then: [concrete_pitching]
        citation: Road-disaster manual, 8.4.2
        basis: assumed
        because: A reinforced concrete facing can be as steep as about 0.5:1, which we take as its limit.
  height:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: height_forbidden
    rules:
      gravity:
        when: {retained_height_m: ">= 5"}
        then: [gravity_wall]
        citation: Road-disaster manual, 9.4.2 and Table 10-1
        because: A gravity wall must be under 5 m high.
      gabion:
        when: {retained_height_m: ">= 5"}
        then: [gabion_wall]
        citation: Road-disaster manual, 9.4.6
        basis: assumed
        because: A gabion wall takes only small earth pressure, which we take as under 5 m.
      masonry:
        when: {retained_height_m: ">= 7"}
        then: [stone_masonry_wall]
        citation: Road-disaster manual, Tables 9-5 and 10-1
        because: A masonry wall must be under 7 m high.
      supported_face:
        when: {retained_height_m: ">= 8", wall_height_m: blank}
        then: [supported_wall]
        citation: Road-disaster manual, Table 10-1
        because: >-
          Table 10-1 keeps a supported wall under 8 m; give a wall height to have a higher one
          checked.
      supported:
        when: {retained_height_m: "> 13"}
        then: [supported_wall]
        citation: Road-disaster manual, 9.4.3
        because: A supported wall is generally no more than 13 m high.
      cantilever:
        when: {retained_height_m: ["< 3", "> 8"]}
        then: [cantilever_wall]
        citation: Road-disaster manual, 9.4.4
        because: A cantilever wall must be from 3 to 8 m high.
      counterfort:
        when: {retained_height_m: "<= 6"}
        then: [counterfort_wall]
        citation: Road-disaster manual, 9.4.5
        because: Counterforts are for walls over 6 m.
      any_wall:
        when: {retained_height_m: "> 15"}
        then: [counterfort_wall]
        citation: Road-disaster manual, Table 9-1
        basis: assumed
        because: The manual describes no wall over 14 m high, and we offer none over 15 m.
  bearing:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: bearing_forbidden
    rules:
      gravity:
        when: {foundation: [firm, poor]}
        then: [gravity_wall]
        citation: Road-disaster manual, 9.4.2
        because: A gravity wall needs strong bearing ground.
      masonry:
        when: {foundation: poor, bearing_ground: given}
        then: [stone_masonry_wall]
        citation: Road-disaster manual, 9.4.1 and 8.1.3 (2) type 1 (b)
        because: Masonry needs a firm foundation.
  pressure:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: pressure_forbidden
    rules:
      not_small:
        when: {small_earth_pressure: no}
        then: [stone_masonry_wall, gabion_wall]
        citation: Road-disaster manual, 9.4.1 and 9.4.6
        because: Masonry and gabions resist only small earth pressure.
  checks:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: checks_forbidden
    rules:
      gravity_fails:
        when: {gravity_wall_check: fails}
        then: [gravity_wall]
        citation: Road-disaster manual, 9.3
        basis: assumed
        because: No base of a practical width lets a gravity wall pass in sliding, overturning and bearing.
      gravity_too_wide:
        when: {gravity_wall_check: too_wide}
        then: [gravity_wall]
        citation: hazardrules default
        basis: assumed
        because: The narrowest base on which a gravity wall stands is wider than the roadside space.
      supported_fails:
        when: {supported_wall_check: fails}
        then: [supported_wall]
        citation: Road-disaster manual, 9.3
        basis: assumed
        because: No base of a practical width lets a supported wall pass in sliding, overturning and bearing.
      supported_too_wide:
        when: {supported_wall_check: too_wide}
        then: [supported_wall]
        citation: hazardrules default
        basis: assumed
        because: The narrowest base on which a supported wall stands is wider than the roadside space.
      cantilever_fails:
        when: {cantilever_wall_check: fails}
        then: [cantilever_wall, counterfort_wall]
        citation: Road-disaster manual, 9.3
        basis: assumed
        because: No base of a practical width lets a cantilever or counterfort wall pass in sliding, overturning and bearing.
      cantilever_too_wide:
        when: {cantilever_wall_check: too_wide}
        then: [cantilever_wall, counterfort_wall]
        citation: hazardrules default
        basis: assumed
        because: The narrowest base on which a cantilever or counterfort wall stands is wider than the roadside space.
      masonry_fails:
        when: {supported_wall_check: fails}
        then: [stone_masonry_wall]
        citation: hazardrules default
        basis: assumed
        because: Masonry is not offered where a solid concrete wall that leans on the ground would fail.
      gabions_fail:
        when: {foundation: [strong, firm], supported_wall_check: fails}
        then: [gabion_wall]
        citation: hazardrules default
        basis: assumed
        because: Gabions are not offered on firm ground where a solid concrete wall would fail.
      gabions_shaken:
        when: {gabions_shaken_down: yes}
        then: [gabion_wall]
        citation: hazardrules default
        basis: assumed
        because: Gabions are not offered on a site that shakes, where a solid concrete wall would fail.
      gabions_on_poor:
        when: {foundation: poor, wall_height_m: ">= 3", supported_wall_check: [too_wide, fails]}
        then: [gabion_wall]
        citation: hazardrules default
        basis: assumed
        because: On poor ground, gabions of 3 m or more are offered only where a concrete wall would stand and fit.
      masonry_too_wide:
        when: {light_wall_room: none}
        then: [stone_masonry_wall]
        citation: Road-disaster manual, Table 9-5
        basis: assumed
        because: The roadside space is less than the thickness of masonry.
      gabions_too_wide:
        when: {light_wall_room: [none, for_masonry]}
        then: [gabion_wall]
        citation: hazardrules default
        basis: assumed
        because: A gabion wall needs a base of half its height.
  rubble:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: rubble_forbidden
    citation: Road-disaster manual, 8.4.1 (3)
    basis: assumed
    because: >-
      Pitching with stones of mixed sizes is no steeper than 1.5:1 and under 5 m high. We hold all
      stone pitching to that.
    rules:
      steep: {when: {gradient: "< 1.5"}, then: [stone_pitching]}
      high: {when: {slope_height_m: ">= 5"}, then: [stone_pitching]}
  space:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: space_forbidden
    rules:
      ditch:
        when: {room: [none, for_fence, for_wall]}
        then: [catch_ditch]
        citation: Road-disaster manual, 12.5.1 and Table 12-3
        basis: assumed
        because: The roadside is narrower than the ditch that this slope needs.
      wall:
        when: {room: [none, for_fence]}
        then: [catch_wall]
        citation: Road-disaster manual, 12.5.2 and Table 12-3
        basis: assumed
        because: The roadside has no room for a wall and its pocket.
      fence:
        when: {room: none}
        then: [catch_fence]
        citation: Road-disaster manual, 12.5.3 and Table 12-3
        basis: assumed
        because: The roadside has no room for a fence.
  energy:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: energy_forbidden
    rules:
      jump:
        when: {roadside_space_m: given, fence_height_m: "> 5"}
        then: [catch_fence]
        citation: Road-disaster manual, 12.5.3 and 12.6
        basis: assumed
        because: Rocks would jump a fence of 5 m, which we take as the tallest that is practical.
  erosion:
    kind: table
    hit: collect
    may_match_nothing: yes
    output: erosion_forbidden
    rules:
      nets:
        when: {ground: [collapsible_soil, sandy_soil]}
        then: [catch_wire_net, anchor_wire_net]
        citation: Road-disaster manual, Table 12-3 and 12.5.5
        basis: assumed
        because: Loose soil erodes from behind mesh, and holds no anchors.
      hanging_net:
        when: {ground: [hard_soil, quick_weathering_rock]}
        then: [catch_wire_net]
        citation: Road-disaster manual, Table 12-3
        because: Draped mesh does not suit soil, or rock that weathers easily.
      pinned_to_fill:
        when: {on_fill: yes, ground: [hard_soil, quick_weathering_rock]}
        then: [anchor_wire_net]
        citation: Road-disaster manual, 12.5.5
        basis: assumed
        because: A fill of this ground erodes from behind mesh, and holds no anchors.

tests:
  - given: {spring_water: extensive}
    expect: {no_planting_forbidden: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]}
  - given: {ground: hard_rock, on_fill: no}
    expect: {no_planting_forbidden: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]}
  - {given: {ground: soft_rock, spring_water: little}, expect: {no_planting_forbidden: []}}
  - {given: {roadside_space_m: 1, fence_height_m: 5}, expect: {energy_forbidden: []}}
  - given: {roadside_space_m: 1, fence_height_m: 5.1}
    expect: {energy_forbidden: [catch_fence]}
  - {given: {spring_water: little}, expect: {spraying_forbidden: [mortar_spraying]}}
  - given: {spring_water: extensive}
    expect: {spraying_forbidden: [mortar_spraying, concrete_spraying]}
  - given: {on_fill: yes}
    expect: {cut_or_fill_forbidden: [concrete_spraying, sprayed_concrete_crib, vegetation_block, vegetation_sack, vegetation_digging, recutting]}
  - {given: {on_fill: no}, expect: {cut_or_fill_forbidden: []}}
  - {given: {slope_angle_deg: 45}, expect: {steepness_forbidden: []}}
  - given: {slope_angle_deg: 45.1}
    expect: {steepness_forbidden: [stone_pitching, block_pitching]}
  - {given: {gradient: 0.8}, expect: {steepness_forbidden: [stone_pitching, block_pitching]}}
  - given: {gradient: 0.79}
    expect: {steepness_forbidden: [stone_pitching, block_pitching, seed_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_digging, wicker, concrete_block_crib]}
  - given: {gradient: 0.5}
    expect: {steepness_forbidden: [stone_pitching, block_pitching, seed_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_digging, wicker, concrete_block_crib]}
  - given: {gradient: 0.49}
    expect: {steepness_forbidden: [stone_pitching, block_pitching, seed_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_digging, wicker, concrete_block_crib, concrete_pitching]}
  - {given: {wall_height_m: 2.9}, expect: {height_forbidden: [cantilever_wall, counterfort_wall]}}
  - {given: {wall_height_m: 3}, expect: {height_forbidden: [counterfort_wall]}}
  - {given: {wall_height_m: 4.9}, expect: {height_forbidden: [counterfort_wall]}}
  - given: {wall_height_m: 5}
    expect: {height_forbidden: [gravity_wall, gabion_wall, counterfort_wall]}
  - given: {wall_height_m: 6}
    expect: {height_forbidden: [gravity_wall, gabion_wall, counterfort_wall]}
  - {given: {wall_height_m: 6.1}, expect: {height_forbidden: [gravity_wall, gabion_wall]}}
  - {given: {wall_height_m: 6.9}, expect: {height_forbidden: [gravity_wall, gabion_wall]}}
  - given: {wall_height_m: 7}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall]}
  - given: {wall_height_m: 8}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall]}
  - given: {wall_height_m: 8.1}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, cantilever_wall]}
  - given: {wall_height_m: 13}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, cantilever_wall]}
  - given: {wall_height_m: 13.1}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, cantilever_wall, supported_wall]}
  - given: {wall_height_m: 15}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, cantilever_wall, supported_wall]}
  - given: {wall_height_m: 15.1}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, cantilever_wall, supported_wall, counterfort_wall]}
  - given: {slope_height_m: 7.9}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall]}
  - given: {slope_height_m: 8}
    expect: {height_forbidden: [gravity_wall, gabion_wall, stone_masonry_wall, supported_wall]}
  - {given: {gravity_wall_check: fails}, expect: {checks_forbidden: [gravity_wall]}}
  - {given: {gravity_wall_check: too_wide}, expect: {checks_forbidden: [gravity_wall]}}
  - {given: {supported_wall_check: fails}, expect: {checks_forbidden: [supported_wall, stone_masonry_wall]}}
  - {given: {supported_wall_check: too_wide}, expect: {checks_forbidden: [supported_wall]}}
  - {given: {cantilever_wall_check: fails}, expect: {checks_forbidden: [cantilever_wall, counterfort_wall]}}
  - {given: {cantilever_wall_check: too_wide}, expect: {checks_forbidden: [cantilever_wall, counterfort_wall]}}
  - given: {foundation: firm, supported_wall_check: fails}
    expect: {checks_forbidden: [supported_wall, stone_masonry_wall, gabion_wall]}
  - given: {foundation: poor, wall_height_m: 3, supported_wall_check: too_wide}
    expect: {checks_forbidden: [supported_wall, gabion_wall]}
  - {given: {gabions_shaken_down: yes}, expect: {checks_forbidden: [gabion_wall]}}
  - {given: {light_wall_room: none}, expect: {checks_forbidden: [stone_masonry_wall, gabion_wall]}}
  - {given: {light_wall_room: for_masonry}, expect: {checks_forbidden: [gabion_wall]}}
  - {given: {small_earth_pressure: no}, expect: {pressure_forbidden: [stone_masonry_wall, gabion_wall]}}
  - {given: {gradient: 1.5, slope_height_m: 4.9}, expect: {rubble_forbidden: []}}
  - {given: {gradient: 1.49, slope_height_m: 4.9}, expect: {rubble_forbidden: [stone_pitching]}}
  - {given: {gradient: 1.5, slope_height_m: 5}, expect: {rubble_forbidden: [stone_pitching]}}
  - {given: {bearing_ground: soft_rock}, expect: {bearing_forbidden: []}}
  - {given: {bearing_ground: medium_sand}, expect: {bearing_forbidden: [gravity_wall]}}
  - given: {bearing_ground: firm_clay}
    expect: {bearing_forbidden: [gravity_wall, stone_masonry_wall]}
  - {given: {room: for_ditch}, expect: {space_forbidden: []}}
  - {given: {room: for_wall}, expect: {space_forbidden: [catch_ditch]}}
  - {given: {room: for_fence}, expect: {space_forbidden: [catch_ditch, catch_wall]}}
  - {given: {room: none}, expect: {space_forbidden: [catch_ditch, catch_wall, catch_fence]}}
  - {given: {ground: quick_weathering_rock, on_fill: no}, expect: {erosion_forbidden: [catch_wire_net]}}
  - {given: {ground: hard_soil, on_fill: yes}, expect: {erosion_forbidden: [catch_wire_net, anchor_wire_net]}}
  - given: {ground: sandy_soil}
    expect: {erosion_forbidden: [catch_wire_net, anchor_wire_net]}
  - {given: {ground: gravelly_sediment}, expect: {erosion_forbidden: []}}
  - given: {talus: oversteepened, spring_water: none, ground: gravelly_sediment}
    expect: {no_planting_forbidden: [seed_spraying, seed_mud_spraying, sodding, sodding_mat, vegetation_terracing, vegetation_block, vegetation_sack, vegetation_digging]}
